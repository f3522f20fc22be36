import { readBoolean, readNumber, readWord, refuseNumber } from './values';

export function readLevel(value: unknown): number | undefined {
  const switched = readBoolean(value);
  return readNumber(readWord(value)?.replace(/\s*%$/, '')) ?? (switched === undefined ? undefined : switched ? 100 : 0);
}

export function toLevel(name: string, value: unknown): number {
  const level = readLevel(value);
  if (level !== undefined && level >= 0 && level <= 100) return level;
  throw refuseNumber(name, value, 'a level from 0 to 100, on or off', { key: 'level' });
}
