import { invalid } from './errors';
import { booleanOf, numberOf, wordOf } from './values';

export function levelIn(value: unknown): number | undefined {
  const switched = booleanOf(value);
  return numberOf(wordOf(value)?.replace(/\s*%$/, '')) ?? (switched === undefined ? undefined : switched ? 100 : 0);
}

export function toLevel(name: string, value: unknown): number {
  const level = levelIn(value);
  if (level !== undefined && level >= 0 && level <= 100) return level;
  throw invalid(name, value, 'a level from 0 to 100, on or off');
}
