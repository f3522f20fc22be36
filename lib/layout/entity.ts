// Home Assistant's nodes send an entity beside its state, each in another place.
import type { Naming } from '../scene/feed';
import { ownValue } from '../text/message-data';
import { LIMITS } from './limits';

const ENTITY_ID = /^[a-z_]+\.[a-z\d_]+$/;

export interface Address {
  topic: string;
  naming: Naming;
}

const readShort = (value: unknown): string | undefined =>
  typeof value === 'string' && value.length <= LIMITS.heard.text ? value : undefined;

/**
 * The topic of a message; empty where it has none. An entity's id wins, since some of those nodes leave the topic of
 * an earlier one in place, unless the flow has given it a topic of its own that `isTaken`.
 */
export function readAddress(given: unknown, data: unknown, isTaken: (topic: string) => boolean): Address {
  const topic = (typeof given === 'number' ? String(given) : readShort(given))?.trim() ?? '';
  if (typeof data !== 'object' || data === null) return { topic, naming: {} };
  const holder = ownValue(data, 'event') ?? data;
  const entity = ownValue(data, 'new_state') ?? ownValue(holder, 'new_state') ?? holder;
  const id = readShort(ownValue(entity, 'entity_id'));
  if (id === undefined) return { topic, naming: {} };
  const attributes = ownValue(entity, 'attributes');
  const label = readShort(ownValue(attributes, 'friendly_name'));
  const unit = readShort(ownValue(attributes, 'unit_of_measurement'));
  const isRenamed = topic !== '' && !ENTITY_ID.test(topic) && isTaken(topic) && !isTaken(id);
  return { topic: isRenamed ? topic : id, naming: { label, unit } };
}

/** A message without an entity leaves the name and unit as they were. */
export const mergeNaming = (before: Naming | undefined, naming: Naming): Naming =>
  before && (naming.label ?? naming.unit) === undefined ? before : naming;
