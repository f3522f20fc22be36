// The topics that a panel has heard. Every message of a broker may come by, so noting one is cheap and bounded.
import type { Feed, Heard, Naming, Reading, ReadingValue } from '../scene/feed';
import { classify, countBytes, ownValue, peekText, readJson } from '../text/message-data';
import { formatDate } from '../text/numbers';
import { mergeNaming } from './entity';
import { LIMITS } from './limits';

export interface HeardTopic extends Naming {
  topic: string;
  ageMs: number;
  /** `property` is as an element takes it, and empty for a payload that is one value. */
  properties: { property: string; value: ReadingValue }[];
}

/** What the charts have collected, by their elements' `source`. */
export type Histories = Partial<Record<string, Pick<Reading, 'samples' | 'isList'>>>;

const MOST = LIMITS.heard;

/** The first members of an object. Long text is left out: a part of it would be a wrong value. */
function prune(value: unknown, budget: { left: number }, depth = 0): unknown {
  if (typeof value === 'string') return value.length <= MOST.text ? value : undefined;
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return value;
  if (typeof value !== 'object' || depth >= MOST.depth || ArrayBuffer.isView(value)) return undefined;
  const isList = Array.isArray(value);
  const keys = isList
    ? Array.from({ length: Math.min(value.length, budget.left) }, (_, n) => String(n))
    : Object.keys(value);
  if (keys.length === 0 && classify(value) === 'Date') return formatDate(value as Date);
  const copy = (isList ? [] : {}) as Record<string, unknown>;
  for (const key of keys) {
    if (budget.left-- <= 0) break;
    const member =
      key.length > MOST.text || key === '__proto__' ? undefined : prune(ownValue(value, key), budget, depth + 1);
    if (member !== undefined) copy[key] = member;
  }
  return copy;
}

function copyPayload(payload: unknown): unknown {
  const length = typeof payload === 'string' ? payload.length : countBytes(payload);
  if (length === undefined) return prune(payload, { left: MOST.properties });
  return length <= MOST.json ? peekText(payload, length) : undefined;
}

/** Past the limit the least recent topic that no element takes is forgotten. */
export function noteHeard(
  { heard, bindings }: Feed,
  topic: string,
  payload: unknown,
  naming: Naming,
  at: number,
): void {
  const { label, unit } = mergeNaming(heard.get(topic), naming);
  heard.delete(topic);
  heard.set(topic, { payload: copyPayload(payload), at, label, unit });
  if (heard.size <= MOST.topics + bindings.size) return;
  for (const old of heard.keys()) if (!bindings.has(old) && heard.delete(old)) return;
}

function formatStep(key: string, isFirst: boolean): string {
  if (/^[^\s.[\]]([^.[\]]*[^\s.[\]])?$/.test(key)) return isFirst ? key : `.${key}`;
  return key.includes('"') ? `['${key}']` : `["${key}"]`;
}

function listProperties(value: unknown, property = ''): HeardTopic['properties'] {
  if (value === undefined) return [];
  if (typeof value !== 'object' || value === null) return [{ property, value: value as ReadingValue }];
  return Object.entries(value).flatMap(([key, member]) =>
    listProperties(member, property + formatStep(key, !property)),
  );
}

function describeTopic(topic: string, { payload, at, label, unit }: Heard, now: number): HeardTopic {
  const properties = listProperties(prune(readJson(payload), { left: MOST.properties }));
  return { topic, ageMs: Math.round(now - at), label, unit, properties };
}

/** In the order of their names. */
export const listHeard = ({ heard }: Feed, now: number): HeardTopic[] =>
  [...heard].map(([topic, entry]) => describeTopic(topic, entry, now)).sort((a, b) => (a.topic < b.topic ? -1 : 1));

export const listHistories = ({ readings }: Feed): Histories =>
  Object.fromEntries(
    [...readings].flatMap(([source, { samples, isList }]) => (samples?.length ? [[source, { samples, isList }]] : [])),
  );
