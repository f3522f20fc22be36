// Looks into the values of a message without running any code that came with them.
import { InputError, invalid } from '../settings/errors';
import { decodeText } from './decode';
import { MAX_TEXT_BYTES, tooLong } from './limit';

const MAX_JSON_BYTES = 2 ** 20;
const LONGEST_PATH = 256;
/** Enough to find a document's first bracket behind a byte-order mark and some blank lines. */
const JSON_HEAD = 256;
/** Tasmota and Python write these for a sensor that failed, though JSON has no such words. */
const BARE_NAN = /([:,[]\s{0,32})-?(?:nan|inf|infinity)(?=\s{0,32}[,}\]])/gi;
const PATH_STEP = /\[\s*(?:"([^"]*)"|'([^']*)'|(\d+))\s*\]|([^.[\]]+)|\./y;

/** A property's value, without running a getter or looking at the prototype. */
export function ownValue(owner: unknown, key: string): unknown {
  if (owner === undefined || owner === null) return undefined;
  const value: unknown = Object.getOwnPropertyDescriptor(owner, key)?.value;
  return value;
}

/** `Date`, `Map`, `Uint8Array` and so on. Unlike instanceof, it knows the values of a Function node's sandbox. */
export const classify = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1);

/** What a Buffer holds, unchecked and not copied. */
function findContents(value: unknown): Uint8Array | unknown[] | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (ArrayBuffer.isView(value)) return classify(value) === 'Uint8Array' ? (value as Uint8Array) : undefined;
  if (ownValue(value, 'type') === 'Buffer') {
    const data = ownValue(value, 'data');
    return Array.isArray(data) ? data : undefined;
  }
  return classify(value).endsWith('ArrayBuffer') ? new Uint8Array(value as ArrayBuffer) : undefined;
}

const isByte = (value: unknown): boolean => typeof value === 'number' && value === (value & 0xff);

function checkBytes(contents: Uint8Array | unknown[]): Uint8Array | undefined {
  if (!Array.isArray(contents)) return contents;
  return contents.findIndex((byte) => !isByte(byte)) < 0 ? Uint8Array.from(contents as number[]) : undefined;
}

/** The length of a Buffer in any of its forms, without reading it. Undefined for any other value. */
export const countBytes = (value: unknown): number | undefined => findContents(value)?.length;

/** The bytes of a Buffer, a Uint8Array, an ArrayBuffer or a Buffer's JSON form. Undefined for any other value. */
export function readBytes(value: unknown, name = 'payload', limit = MAX_TEXT_BYTES): Uint8Array | undefined {
  const contents = findContents(value);
  if (!contents) return undefined;
  if (contents.length > limit) throw tooLong(name, limit);
  const bytes = checkBytes(contents);
  if (!bytes) throw new InputError(`${name} holds a Buffer as JSON, whose data must be numbers from 0 to 255`);
  return bytes;
}

/** Text, or the text in a Buffer. Undefined for any other value. */
export function readText(value: unknown, name = 'payload', limit = MAX_TEXT_BYTES): string | undefined {
  if (typeof value === 'string') {
    if (value.length > limit) throw tooLong(name, limit);
    return value;
  }
  const bytes = readBytes(value, name, limit);
  return bytes && decodeText(bytes);
}

/** The first characters of text or of a Buffer, whatever its size. Never throws. */
export function peekText(value: unknown, length: number): string | undefined {
  if (typeof value === 'string') return value.slice(0, length);
  const head = findContents(value)?.slice(0, length);
  const bytes = head && checkBytes(head);
  return bytes && decodeText(bytes);
}

/** Without blanks, line ends and a byte-order mark round it, or the NULs that end a C string. */
export function trimPadding(text: string): string {
  let end = text.length;
  while (end > 0 && /[\s\0]/.test(text.charAt(end - 1))) end--;
  return text.slice(0, end).trimStart();
}

const reviveNaN = (_key: string, value: unknown): unknown => (value === 'NaN' ? NaN : value);

function parseOrSkip(json: string, revive?: typeof reviveNaN): unknown {
  try {
    return JSON.parse(json, revive);
  } catch {
    return undefined;
  }
}

/** An object or array that came as JSON, in text or a Buffer, parsed. Any other value, broken JSON included, as it is. */
export function readJson(value: unknown, name = 'payload', limit = MAX_JSON_BYTES): unknown {
  if (!/^\s*[{[]/.test(peekText(value, JSON_HEAD) ?? '')) return value;
  const json = trimPadding(readText(value, name, limit) ?? '');
  return parseOrSkip(json) ?? parseOrSkip(json.replace(BARE_NAN, '$1"NaN"'), reviveNaN) ?? value;
}

/** The keys of `ENERGY.Power.0`, `ENERGY.Power[0]` or `values["PM2.5"]`. */
export function toPath(name: string, value: unknown): string[] {
  const refusal = (): InputError =>
    invalid(name, value, 'a path such as temperature or ENERGY.Power.0', { key: 'path' });
  const text = typeof value === 'number' ? String(value) : value;
  if (typeof text !== 'string' || text.length > LONGEST_PATH) throw refusal();
  const path = text.trim();
  const keys: string[] = [];
  for (PATH_STEP.lastIndex = 0; PATH_STEP.lastIndex < path.length;) {
    const step = PATH_STEP.exec(path);
    if (!step) throw refusal();
    const key = step[1] ?? step[2] ?? step[3] ?? step[4];
    if (key !== undefined) keys.push(key);
  }
  return keys;
}

/** What a path leads to in parsed data, or undefined. A key with dots in it, such as `PM2.5`, needs no quotes. */
export function readProperty(data: unknown, path: readonly string[]): unknown {
  let value = data;
  for (let next = 0; next < path.length;) {
    if (typeof value !== 'object' || value === null || countBytes(value) !== undefined) return undefined;
    const owner = value;
    let key = path[next++] ?? '';
    while (next < path.length && !Object.hasOwn(owner, key)) key += `.${path[next++] ?? ''}`;
    value = ownValue(owner, key);
  }
  return typeof value === 'function' ? undefined : value;
}

/** An array, or a typed one. */
export const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
