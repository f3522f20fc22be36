import { formatLines } from './formatter';
import { findNumber } from './numbers';

export function textOf(payload: unknown, decimals?: number): { lines: (string | null)[]; numeric: boolean[] } {
  const lines = formatLines(payload, decimals).map((line) => line && line.text);
  return { lines, numeric: lines.map((line) => line !== null && findNumber(line) !== undefined) };
}
