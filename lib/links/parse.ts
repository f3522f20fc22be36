// Addresses, pins and pin maps as people type them. The editor validates with these too.
import { InputError, invalid, isBlank, formatChoices } from '../settings/errors';
import type { Source } from '../settings/source';
import { readWord, toBoolean, toInteger, toKeyword, toList } from '../settings/values';
import { type Backpack, BACKPACK_ADDRESSES, EXPANDER_NAMES } from './expander/backpacks';

const HIGHEST_PIN = 511;
const SIGNALS = ['rs', 'rw', 'e', 'e2', 'd4', 'd5', 'd6', 'd7', 'backlight', 'red', 'green', 'blue'];
const MAP_KEYS = [...SIGNALS, 'data', 'activelow', 'expander'];
const ALIASES = new Map(Object.entries({ en: 'e', e1: 'e', 'r/w': 'rw', bl: 'backlight' }));

export const hex = (byte: number): string => `0x${byte.toString(16).toUpperCase().padStart(2, '0')}`;

function readAddress(name: string, value: unknown, usual: readonly number[]): number {
  if (typeof value === 'number') return value;
  const word = readWord(value) ?? '';
  if (!/^\d+$/.test(word)) return parseInt(/^(?:0x)?([\da-f]+)h?$/.exec(word)?.[1] ?? '', 16);
  const [asHex, asDecimal] = [parseInt(word, 16), Number(word)];
  if (!usual.includes(asDecimal)) return asHex;
  if (!usual.includes(asHex)) return asDecimal;
  throw new InputError(
    `${name} "${word}" could be hex or decimal: write it with 0x, as 0x${word} or ${hex(asDecimal)}`,
    { key: 'hexOrDecimal', values: { word, other: hex(asDecimal) } },
  );
}

/** Bare digits are hex, as i2cdetect prints them, unless only their decimal reading is one of the `usual` addresses. */
export function toAddressAmong(usual: readonly number[], name: string, value: unknown): number {
  const address = readAddress(name, value, usual);
  if (Number.isInteger(address) && address >= 0x03 && address <= 0x77) return address;
  throw invalid(name, value, 'an I2C address from 0x03 to 0x77, such as 0x27', { key: 'address' });
}

export const toAddress = (name: string, value: unknown): number => toAddressAmong(BACKPACK_ADDRESSES, name, value);

export function toPin(name: string, value: unknown): number {
  const digits = /^(?:gpio|bcm)?\s*(\d+)$/.exec(readWord(value) ?? '')?.[1];
  if (digits === undefined || Number(digits) > HIGHEST_PIN)
    throw invalid(name, value, 'a BCM pin number, such as 25', { key: 'pin' });
  return Number(digits);
}

export function toDataPins(name: string, value: unknown): number[] {
  const pins = toList(typeof value === 'string' ? value.replace(/(gpio|bcm)\s+/gi, '') : value);
  if (pins.length !== 4 && pins.length !== 8)
    throw invalid(name, value, 'four BCM pins (D4–D7) or eight (D0–D7)', { key: 'dataPins' });
  return pins.map((pin) => toPin(name, pin));
}

function mapEntries(name: string, value: unknown): [string, unknown][] {
  if (typeof value === 'object' && value !== null) return Object.entries(value);
  const text = typeof value === 'string' ? value.trim() : '';
  if (!text.startsWith('{')) {
    return toList(text.replace(/\s*[=:]\s*/g, '=')).map((pair) => {
      const [key = '', bit = true] = String(pair).split('=');
      return [key, bit];
    });
  }
  try {
    return Object.entries(JSON.parse(text) as Source);
  } catch {
    throw invalid(name, value, 'valid JSON, or pairs such as rs=0, e=2', { key: 'pinMap' });
  }
}

function readMap(name: string, value: unknown): Source {
  const map: Record<string, unknown> = {};
  for (const [typed, bit] of mapEntries(name, value)) {
    const key = ALIASES.get(typed.toLowerCase()) ?? typed.toLowerCase();
    if (!MAP_KEYS.includes(key))
      throw invalid(`a name in ${name}`, typed, formatChoices(MAP_KEYS), {
        key: 'oneOf',
        values: { words: MAP_KEYS.join(', ') },
      });
    if (key === 'data') toList(bit).forEach((dataBit, n) => (map[`d${4 + n}`] = dataBit));
    else map[key] = bit;
  }
  return map;
}

/** `rs=0, rw=1, e=2, d4=4, d5=5, d6=6, d7=7, backlight=3`, or the same as JSON. */
export function toBackpackMap(name: string, value: unknown): Backpack {
  const map = readMap(name, value);
  const expander = isBlank(map.expander) ? 'pcf8574' : toKeyword('expander', map.expander, EXPANDER_NAMES);
  const users = new Map<number, string>();
  const required = (signal: string): number => {
    const bit = toInteger(`${signal} in ${name}`, map[signal], { min: 0, max: expander === 'mcp23017' ? 15 : 7 });
    const other = users.get(bit);
    if (other)
      throw new InputError(`bit ${bit} is listed twice in ${name}, for ${other} and ${signal}`, {
        key: 'bitTwice',
        values: { bit, first: other, second: signal },
      });
    users.set(bit, signal);
    return bit;
  };
  const has = (key: string): boolean => !isBlank(map[key]);
  const optional = (signal: string): number | undefined => (has(signal) ? required(signal) : undefined);
  return {
    expander,
    rs: required('rs'),
    rw: optional('rw'),
    e: required('e'),
    e2: optional('e2'),
    data: ['d4', 'd5', 'd6', 'd7'].map(required),
    lights: (has('red') ? ['red', 'green', 'blue'] : has('backlight') ? ['backlight'] : []).map(required),
    lightsActiveLow: has('activelow') && toBoolean('activelow', map.activelow),
  };
}
