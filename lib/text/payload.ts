// Payloads as they really come.
import { type InputError, invalid } from '../settings/errors';
import { Allowance } from './allowance';
import { Formatter } from './formatter';
import { isNumeric } from './numbers';

export interface PayloadText {
  /** At least one. Null leaves its row alone. */
  lines: (string | null)[];
  /** True where the line is just a number, which must not be cut short. */
  numeric: boolean[];
}

const PRINTABLE = 'text, a number, a boolean, a date, a Buffer, an array or an object';

export function missingPayload(): InputError {
  return invalid('payload', undefined, PRINTABLE);
}

export function textOf(payload: unknown, decimals?: number): PayloadText {
  if (payload === undefined || payload === null) throw missingPayload();
  if (typeof payload === 'function' || typeof payload === 'symbol') throw invalid('payload', payload, PRINTABLE);
  const lines = new Formatter(new Allowance('the text'), decimals).rowsOf(payload);
  return { lines, numeric: lines.map((line) => line !== null && isNumeric(line)) };
}
