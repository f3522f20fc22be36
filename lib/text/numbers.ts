// Numbers and dates as a display shows them.
import { numberOf } from '../settings/values';

/** What an instrument shows when it has no reading. */
const NO_VALUE = '--';
/** Digits beyond these are the noise of arithmetic, and too many for a display. */
const KEPT_DIGITS = 12;
const KEPT_DECIMALS = { least: 3, most: 10 };
const FLOAT32_DIGITS = [6, 7];
const GROUPED_NUMBER = /^[+-]?\d{1,3}((,\d{3})+(\.\d+)?|(\.\d{3})+,\d+)$/;

function withoutTail(number: number): number {
  if (Number.isInteger(number) || Number(number.toPrecision(KEPT_DIGITS)) === number) return number;
  const wholeDigits = Math.floor(Math.log10(Math.abs(number))) + 1;
  const decimals = Math.min(Math.max(KEPT_DIGITS - wholeDigits, KEPT_DECIMALS.least), KEPT_DECIMALS.most);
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

export function isNumeric(text: string): boolean {
  return numberOf(text) !== undefined || GROUPED_NUMBER.test(text.trim());
}

/** Applies `decimals` to text that spells a decimal number, and keeps its decimal comma. Other text stays as it is. */
export function roundNumericText(text: string, decimals?: number): string {
  if (decimals === undefined) return text;
  const number = numberOf(text);
  if (number === undefined || Math.abs(number) > Number.MAX_SAFE_INTEGER || /x/i.test(text)) return text;
  return formatNumber(number, decimals).replace('.', text.includes(',') ? ',' : '.');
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
