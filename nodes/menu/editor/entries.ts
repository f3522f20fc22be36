// A menu's items as they are saved: unchecked, so that the list can hold one that is half written.
import { ITEM_TYPES } from '../../../lib/scene/menu-items';
import { isBlank } from '../../../lib/settings/errors';
import { isRecord } from '../../../lib/settings/source';
import { readNumber, readWord } from '../../../lib/settings/values';
import { parseJson, toText } from '../../editor/saved';

export type Entry = Record<string, unknown>;
export type ItemType = (typeof ITEM_TYPES)[number];

export const readType = (entry: Entry): ItemType =>
  ITEM_TYPES.find((type) => type === readWord(entry.type)) ?? (entry.items ? 'menu' : 'action');

/** Undefined for what the list cannot show, such as an environment variable or broken JSON. */
export function parseEntries(value: unknown): Entry[] | undefined {
  if (isBlank(value)) return [];
  const list = typeof value === 'string' ? parseJson(value) : value;
  const isShown = (entry: unknown): entry is Entry =>
    isRecord(entry) && (readType(entry) !== 'menu' || parseEntries(entry.items) !== undefined);
  return Array.isArray(list) && list.every(isShown) ? list : undefined;
}

export const formatEntries = (entries: Entry[]): string => (entries.length > 0 ? JSON.stringify(entries, null, 2) : '');

/** Typed text as a value: JSON where it is that, so that `5` is a number and `"5"` is text. */
export const parseValue = (text: string): unknown => parseJson(text) ?? text;

export const parseNumber = (text: string): unknown => readNumber(text) ?? text;

export function formatValue(value: unknown): string {
  return typeof value === 'string' && parseValue(value) !== value ? JSON.stringify(value) : toText(value);
}

export function parseOptions(text: string): unknown {
  if (text.trimStart().startsWith('[')) return parseValue(text);
  return text
    .split(',')
    .map((option) => option.trim())
    .filter(Boolean)
    .map(parseValue);
}

/** With commas between them, unless that would lose something. */
export function formatOptions(options: unknown): string {
  if (!Array.isArray(options)) return toText(options);
  const plain = options.map(formatValue).join(', ');
  return JSON.stringify(parseOptions(plain)) === JSON.stringify(options) ? plain : JSON.stringify(options);
}
