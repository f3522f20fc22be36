// Numbers and dates as a display shows them.
import { clamp } from '../panel/arithmetic';
import { isAmbiguousNumber, isNoReading, readNumber, readWord, refuseNumber } from '../settings/values';
import { readText, trimPadding } from './message-data';

/** What an instrument shows when it has no reading. */
export const NO_VALUE = '--';
/** Digits beyond these are the noise of arithmetic, and too many for a display. */
const KEPT_DIGITS = 12;
const KEPT_DECIMALS = { least: 3, most: 10 };
const FLOAT32_DIGITS = [6, 7];
/** Digits that are no quantity, and wrap like any text: a phone or card number, or more than a number can hold. */
const SERIAL_NUMBER = /^(0\d{9,}|\d{17,})$/;
const BIG_DIGITS = /^[\d:. -]+$/;
/** Still too wide for any glass. */
const LONGEST_BIG_NUMBER = 64;

/** Without the noise of arithmetic, or of a 32-bit float. */
export function withoutTail(number: number): number {
  if (Number.isInteger(number) || Number(number.toPrecision(KEPT_DIGITS)) === number) return number;
  const wholeDigits = Math.floor(Math.log10(Math.abs(number))) + 1;
  const decimals = clamp(KEPT_DIGITS - wholeDigits, KEPT_DECIMALS.least, KEPT_DECIMALS.most);
  // Sensors and Modbus send 32-bit floats, whose 21.7 arrives as 21.700000762939453.
  const asSent = FLOAT32_DIGITS.map((digits) => Number(number.toPrecision(digits)));
  return Number((asSent.find((candidate) => Math.fround(candidate) === number) ?? number).toFixed(decimals));
}

/** Rounds the digits as they are written, halves away from zero: toFixed alone makes 1.00 of 1.005. */
function withDecimals(number: number, decimals: number): string {
  const [digits = '', exponent] = Math.abs(number).toExponential().split('e');
  const units = Math.round(Number(`${digits}e${Number(exponent) + decimals}`));
  return (Number.isSafeInteger(units) ? (Math.sign(number) * units) / 10 ** decimals : number).toFixed(decimals);
}

export function formatNumber(number: number, decimals?: number): string {
  if (Number.isNaN(number)) return NO_VALUE;
  if (!Number.isFinite(number)) return number < 0 ? '-∞' : '∞';
  return decimals === undefined ? String(withoutTail(number)) : withDecimals(withoutTail(number), decimals);
}

/** Where the number stands in a text that is wholly one. */
export function findNumber(text: string): [start: number, end: number] | undefined {
  if (readNumber(text) === undefined && !isAmbiguousNumber(text)) return undefined;
  const digits = trimPadding(text);
  const start = text.indexOf(digits);
  return SERIAL_NUMBER.test(digits) ? undefined : [start, start + digits.length];
}

/** Applies `decimals` to text that spells a decimal number, and keeps its decimal comma. Other text stays as it is. */
export function roundNumericText(text: string, decimals?: number): string {
  if (decimals === undefined) return text;
  const number = readNumber(text);
  if (number === undefined || Math.abs(number) > Number.MAX_SAFE_INTEGER || /x|[.,].*[.,]/i.test(text)) return text;
  const glyphs = text.replace(/[^\0]/g, '');
  return formatNumber(number, decimals).replace('.', text.includes(',') ? ',' : '.') + glyphs;
}

/** What a big number shows: digits, `:`, `.`, `-` and spaces. Digits keep their zeros, and no reading is dashes. */
export function formatBigNumber(payload: unknown, decimals?: number): string {
  if (isNoReading(payload)) return NO_VALUE;
  const number = readNumber(payload);
  const sole: unknown = Array.isArray(payload) && payload.length === 1 ? payload[0] : undefined;
  if (sole !== undefined && !Array.isArray(sole)) return formatBigNumber(sole, decimals);
  const typed = readText(payload) ?? '';
  const forms = [
    number !== undefined && (decimals !== undefined || typed === '') ? formatNumber(number, decimals) : '',
    typed.replace(/\r?\n$|\r$/, ''),
    trimPadding(typed),
    ...(number === undefined
      ? []
      : [readWord(typed)?.replace(/^([^.]*),(\d{1,2})$/, '$1.$2') ?? '', formatNumber(number)]),
  ];
  const digits = forms.find((form) => BIG_DIGITS.test(form));
  if (digits !== undefined) return digits.slice(0, LONGEST_BIG_NUMBER);
  throw refuseNumber('payload', payload, 'a number, or digits with ":", "." and "-"');
}

/** `2026-03-09 07:05:00`, in local time. */
export function formatDate(date: Date): string {
  // A copy, because the original may carry methods of its own.
  const time = new Date(Date.prototype.getTime.call(date));
  if (Number.isNaN(time.getTime())) return NO_VALUE;
  const padded = (parts: number[]): string[] => parts.map((part) => String(part).padStart(2, '0'));
  const day = padded([time.getFullYear(), time.getMonth() + 1, time.getDate()]);
  return `${day.join('-')} ${padded([time.getHours(), time.getMinutes(), time.getSeconds()]).join(':')}`;
}
