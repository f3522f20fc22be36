// Turns values as people type them into clean ones, or throws an InputError that says what is allowed.
import { decodeText } from '../text/decode';
import { invalid, oneOf } from './errors';

export interface Range {
  min?: number;
  max?: number;
}

const LONGEST_WORD = 256;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/;
/** "21,5" is a decimal comma; "1,500" could also be fifteen hundred, and is left out. */
const DECIMAL_COMMA = /^[+-]?(0,\d+|\d+,(\d{1,2}|\d{4,}))$/;
const TRUE_WORDS = ['true', 'on', 'yes', '1'];
const FALSE_WORDS = ['false', 'off', 'no', '0'];

/** A short value as trimmed lower-case text. MQTT and serial nodes deliver words as Buffers. */
export function wordOf(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  if (value instanceof Uint8Array && value.length <= LONGEST_WORD) return wordOf(decodeText(value));
  return typeof value === 'string' && value.length <= LONGEST_WORD ? value.trim().toLowerCase() : undefined;
}

/** The finite number that a value spells, if it spells one. */
export function numberOf(value: unknown): number | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  const word = wordOf(value)?.replace('−', '-') ?? '';
  if (!DECIMAL.test(word) && !DECIMAL_COMMA.test(word) && !/^0x[\da-f]+$/.test(word)) return undefined;
  return numberOf(Number(word.replace(',', '.')));
}

export function booleanOf(value: unknown): boolean | undefined {
  const word = wordOf(value) ?? '';
  return TRUE_WORDS.includes(word) || (FALSE_WORDS.includes(word) ? false : undefined);
}

function describe(kind: string, { min, max }: Range): string {
  if (min === undefined) return max === undefined ? kind : `${kind} up to ${max}`;
  return max === undefined ? `${kind} from ${min} up` : `${kind} from ${min} to ${max}`;
}

const isWithin = (number: number, { min = -Infinity, max = Infinity }: Range): boolean =>
  number >= min && number <= max;

export function toNumber(name: string, value: unknown, range: Range = {}): number {
  const number = numberOf(value);
  if (number === undefined || !isWithin(number, range)) throw invalid(name, value, describe('a number', range));
  return number;
}

export function toInteger(name: string, value: unknown, range: Range = {}): number {
  const number = numberOf(value);
  if (number !== undefined && Number.isInteger(number) && isWithin(number, range)) return number;
  throw invalid(name, value, describe('a whole number', range));
}

export function toBoolean(name: string, value: unknown): boolean {
  const result = booleanOf(value);
  if (result === undefined) throw invalid(name, value, 'true or false');
  return result;
}

export function toKeyword<Word extends string | number>(name: string, value: unknown, words: readonly Word[]): Word {
  const typed = wordOf(value)?.replace('×', 'x').replace('centre', 'center');
  const word = words.find((candidate) => String(candidate).toLowerCase() === typed);
  if (word === undefined) throw invalid(name, value, oneOf(words));
  return word;
}

/** An array, or text with commas, semicolons or spaces between its entries. */
export function toList(value: unknown): unknown[] {
  if (Array.isArray(value)) return value as unknown[];
  return typeof value === 'string' ? value.split(/[\s,;[\]]+/).filter(Boolean) : [value];
}
