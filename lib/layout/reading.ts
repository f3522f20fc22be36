// From a value in a message to a reading, and from a reading to what an element shows of it.
import type { Naming, Reading, ReadingValue } from '../scene/feed';
import { InputError } from '../settings/errors';
import { isAmbiguousNumber, isNoReading, readNumber, readWord, toNumber } from '../settings/values';
import { MAX_TEXT_BYTES } from '../text/limit';
import { classify, ownValue, readJson, readText, trimPadding } from '../text/message-data';
import { findNumber, formatDate, formatNumber, roundNumericText } from '../text/numbers';
import type { Element } from './elements';
import { mergeNaming } from './entity';
import { LIMITS } from './limits';

const NAME = 'the value';

function toReadingValue(value: unknown): ReadingValue {
  if (typeof value === 'number' || typeof value === 'boolean' || value === null) return value;
  if (typeof value === 'bigint') return String(value);
  const text = readText(value, NAME, LIMITS.text);
  if (text !== undefined) return trimPadding(text);
  if (classify(value) === 'Date') return formatDate(value as Date);
  // Modbus nodes send one register as a list of one.
  const sole = Array.isArray(value) && value.length === 1 ? ownValue(value, '0') : undefined;
  if (typeof sole === 'number' || typeof sole === 'string' || typeof sole === 'boolean') return toReadingValue(sole);
  throw new InputError(`${NAME} is a list or an object: set property to the member that is to be shown`);
}

/** A number is added to the line, and a list replaces it. */
function addSamples(samples: number[] = [], value: unknown): Pick<Reading, 'samples' | 'isList'> {
  const data = readJson(value, NAME, MAX_TEXT_BYTES);
  const isList = Array.isArray(data) && data.length !== 1;
  const given: unknown[] = Array.isArray(data) ? data.slice(-LIMITS.samples) : [data];
  const added = given.flatMap((each) => readNumber(each) ?? []);
  return { samples: isList ? added : [...samples, ...added].slice(-LIMITS.samples), isList };
}

const outline = (value: ReadingValue): string => String(value).replace(/\d+/g, '0');

/** The reading that follows `before`. It keeps a name and unit that this message does not bring. */
export function takeReading(
  before: Reading | undefined,
  given: unknown,
  { at, naming, keepsSamples }: { at: number; naming: Naming; keepsSamples: boolean },
): Reading {
  const { label, unit } = mergeNaming(before, naming);
  const reading: Reading = { value: null, at, changedAt: at, label, unit, samples: before?.samples };
  try {
    if (keepsSamples) Object.assign(reading, addSamples(before?.samples, given));
    reading.value = toReadingValue(given);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reading.problem = error.message;
  }
  if (before && typeof reading.value === 'string' && outline(before.value) === outline(reading.value))
    reading.changedAt = before.changedAt;
  return reading;
}

export const isMissing = (value: ReadingValue): value is null => value === null || isNoReading(value);

/** Throws an InputError for what is no number. */
export const readScaled = (value: ReadingValue, { factor }: { factor: number }): number =>
  toNumber(NAME, value) * factor;

export interface ValueText {
  text: string;
  /** It must not be cut short. */
  isNumber: boolean;
  /** After the factor. */
  number?: number;
}

/** A number that came as text keeps its zeros and its decimal comma. */
export function formatValue(
  value: ReadingValue,
  settings: { factor: number; decimals: number | undefined },
): ValueText {
  const { factor, decimals } = settings;
  if (typeof value === 'number') {
    return { text: formatNumber(value * factor, decimals), isNumber: true, number: value * factor };
  }
  const [text, number] = [String(value), readNumber(value)];
  if (factor === 1) return { text: roundNumericText(text, decimals), isNumber: !!findNumber(text), number };
  if (number === undefined && !isAmbiguousNumber(value)) return { text, isNumber: false };
  const scaled = formatValue(toNumber(NAME, value), settings);
  return /^[^.,]*,[^.,]*$/.test(text) ? { ...scaled, text: scaled.text.replace('.', ',') } : scaled;
}

/** `1`, `"1"` and `"1.0"` are the same value. */
export function findMapped({ map }: Element<'value'>, value: ReadingValue): string | undefined {
  if (!map) return undefined;
  const [word, number] = [readWord(value) ?? String(value).toLowerCase(), readNumber(value)];
  const entry =
    map.find((each) => each.value === word) ??
    (number === undefined ? undefined : map.find((each) => readNumber(each.value) === number));
  return entry?.text;
}
