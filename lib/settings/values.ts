// Turns values as people type them into clean ones, or throws an InputError that says what is allowed.
import { MAX_TEXT_BYTES, tooLong } from '../text/limit';
import { countBytes, peekText, readText, trimPadding } from '../text/message-data';
import { InputError, invalid, formatChoices, type Phrase, quote } from './errors';

export interface Range {
  min?: number;
  max?: number;
}

const LONGEST_WORD = 256;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/;
/** "21,5" is a decimal comma; "1,500" could also be fifteen hundred, and is left out. */
const DECIMAL_COMMA = /^[+-]?(0,\d+|\d+,(\d{1,2}|\d{4,}))$/;
const COMMA_OR_THOUSANDS = /^[+-]?[1-9]\d*,\d{3}$/;
const THOUSANDS_WITH_COMMAS = /^[+-]?\d{1,3}((,\d{3})+\.\d+|(,\d{3}){2,})$/;
const THOUSANDS_WITH_POINTS = /^[+-]?\d{1,3}(\.\d{3})+,\d+$/;
const HEX = /^0x[\da-f]+$/;
const TRUE_WORDS = ['true', 'on', 'yes', '1'];
const FALSE_WORDS = ['false', 'off', 'no', '0'];
/** Home Assistant's words for a dead sensor, and NaN as JavaScript and C print it. */
const NO_READING_WORDS = ['unavailable', 'unknown', 'nan', '-nan'];

/** A short value as trimmed lower-case text. MQTT and serial nodes deliver words as Buffers. */
export function readWord(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint')
    return String(value).toLowerCase();
  const length = typeof value === 'string' ? value.length : countBytes(value);
  const text = length !== undefined && length <= LONGEST_WORD ? peekText(value, length) : undefined;
  return text && trimPadding(text).toLowerCase();
}

const readDigits = (value: unknown): string => readWord(value)?.replace('−', '-') ?? '';

function parseDigits(word: string): number {
  if (DECIMAL.test(word) || HEX.test(word)) return Number(word);
  if (THOUSANDS_WITH_COMMAS.test(word)) return Number(word.replaceAll(',', ''));
  const hasDecimalComma = DECIMAL_COMMA.test(word) || THOUSANDS_WITH_POINTS.test(word);
  return hasDecimalComma ? Number(word.replaceAll('.', '').replace(',', '.')) : NaN;
}

/** The finite number that a value spells, if it spells one. Every node reads its numbers with this. */
export function readNumber(value: unknown): number | undefined {
  const number = typeof value === 'number' ? value : parseDigits(readDigits(value));
  return Number.isFinite(number) ? number : undefined;
}

/** `1,234` is a number, but which one depends on the country. */
export const isAmbiguousNumber = (value: unknown): boolean => COMMA_OR_THOUSANDS.test(readDigits(value));

export const isNoReading = (value: unknown): boolean => NO_READING_WORDS.includes(readWord(value) ?? '');

export function readBoolean(value: unknown): boolean | undefined {
  const word = readWord(value) ?? '';
  return TRUE_WORDS.includes(word) || (FALSE_WORDS.includes(word) ? false : undefined);
}

/** The error for a value that is not the number that is `allowed`. */
export function refuseNumber(name: string, value: unknown, allowed: string, phrase?: Phrase): InputError {
  if (!isAmbiguousNumber(value))
    return invalid(
      name,
      readWord(value) === undefined ? value : (peekText(value, LONGEST_WORD) ?? value),
      allowed,
      phrase,
    );
  const word = readDigits(value);
  const readings = `${word.replace(',', '')} or ${word.replace(',', '.')}`;
  return new InputError(
    `${name} is ${quote(word)}, which could mean ${readings}: it must be ${allowed}, written without the comma`,
    { key: 'comma', values: { word } },
  );
}

function describeRange(kind: 'number' | 'integer', { min, max }: Range): [allowed: string, phrase: Phrase] {
  const noun = kind === 'number' ? 'a number' : 'a whole number';
  if (min === undefined) {
    return max === undefined
      ? [noun, { key: `${kind}Any` }]
      : [`${noun} up to ${max}`, { key: `${kind}UpTo`, values: { max } }];
  }
  if (max === undefined) return [`${noun} from ${min} up`, { key: `${kind}From`, values: { min } }];
  return [`${noun} from ${min} to ${max}`, { key: `${kind}Between`, values: { min, max } }];
}

const isWithin = (number: number, { min = -Infinity, max = Infinity }: Range): boolean =>
  number >= min && number <= max;

export function toNumber(name: string, value: unknown, range: Range = {}): number {
  const number = readNumber(value);
  if (number === undefined || !isWithin(number, range))
    throw refuseNumber(name, value, ...describeRange('number', range));
  return number;
}

export function toInteger(name: string, value: unknown, range: Range = {}): number {
  const number = readNumber(value);
  if (number !== undefined && Number.isInteger(number) && isWithin(number, range)) return number;
  throw refuseNumber(name, value, ...describeRange('integer', range));
}

export function toBoolean(name: string, value: unknown): boolean {
  const result = readBoolean(value);
  if (result === undefined) throw invalid(name, value, 'true or false', { key: 'flag' });
  return result;
}

export function toKeyword<Word extends string | number>(name: string, value: unknown, words: readonly Word[]): Word {
  const typed = readWord(value)?.replace('×', 'x').replace('centre', 'center');
  const word = words.find((candidate) => String(candidate).toLowerCase() === typed);
  if (word === undefined)
    throw invalid(name, value, formatChoices(words), { key: 'oneOf', values: { words: words.join(', ') } });
  return word;
}

/** An array, or text with commas, semicolons or spaces between its entries. */
export function toList(value: unknown, name = 'the list'): unknown[] {
  if (!Array.isArray(value))
    return (
      readText(value, name)
        ?.split(/[\s\0,;[\]"]+/)
        .filter(Boolean) ?? [value]
    );
  if (value.length > MAX_TEXT_BYTES) throw tooLong(name);
  return value as unknown[];
}
