// A menu's items as they are saved: unchecked, so that the list can hold one that is half written.
import { isBlank } from '../../../lib/settings/errors';
import { readNumber } from '../../../lib/settings/values';
import { toText } from '../../editor/saved';

export type Entry = Record<string, unknown>;

const isEntry = (value: unknown): value is Entry =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Undefined for what the list cannot show, such as an environment variable or broken JSON. */
export function entriesOf(value: unknown): Entry[] | undefined {
  if (isBlank(value)) return [];
  const list = typeof value === 'string' ? parseJson(value) : value;
  return Array.isArray(list) && list.every(isEntry) ? list : undefined;
}

export const jsonOf = (entries: Entry[]): string => (entries.length > 0 ? JSON.stringify(entries, null, 2) : '');

/** Typed text as a value: JSON where it is that, so that `5` is a number and `"5"` is text. */
export const valueFrom = (text: string): unknown => parseJson(text) ?? text;

export const numberFrom = (text: string): unknown => readNumber(text) ?? text;

export function valueText(value: unknown): string {
  return typeof value === 'string' && valueFrom(value) !== value ? JSON.stringify(value) : toText(value);
}

export function optionsFrom(text: string): unknown {
  if (text.trimStart().startsWith('[')) return valueFrom(text);
  return text
    .split(',')
    .map((option) => option.trim())
    .filter(Boolean)
    .map(valueFrom);
}

/** With commas between them, unless that would lose something. */
export function optionsText(options: unknown): string {
  if (!Array.isArray(options)) return toText(options);
  const plain = options.map(valueText).join(', ');
  return JSON.stringify(optionsFrom(plain)) === JSON.stringify(options) ? plain : JSON.stringify(options);
}
