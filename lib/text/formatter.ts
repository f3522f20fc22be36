// Any value of a message as lines of text.
import { types } from 'node:util';
import { InputError } from '../settings/errors';
import type { Allowance } from './allowance';
import { decodeText } from './decode';
import { MAX_TEXT_BYTES, tooLong } from './limit';
import { bufferContents, ownValue } from './message-data';
import { formatDate, formatNumber, roundNumericText } from './numbers';

const MAX_DEPTH = 16;
const LINE_END = /\r\n?|\n/;

/** One member of an array or Set (without a key), or of an object or Map. */
type Entry = [value: unknown, key?: string];

function linesIn(text: string): string[] {
  const lines = text.split(LINE_END);
  if (lines.length > 1 && lines.at(-1) === '') lines.pop();
  return lines;
}

const isList = (value: object): value is ArrayLike<unknown> => Array.isArray(value) || types.isTypedArray(value);

export class Formatter {
  constructor(
    private readonly allowance: Allowance,
    private readonly decimals?: number,
  ) {}

  /** A row for each line of text and each member; null for a member of an array that is missing. */
  rowsOf(value: unknown): (string | null)[] {
    const lines = this.linesOfSingle(value);
    if (lines) return lines;
    const rows: (string | null)[] = [];
    for (const [member, key] of this.entriesOf(value as object)) {
      if (rows.length > 0) this.allowance.spend(1);
      if (key !== undefined) rows.push(this.label(key) + this.inline(member, [value]));
      else if (member === undefined || member === null) rows.push(null);
      else for (const line of this.linesOfSingle(member) ?? [this.members(member, [value])]) rows.push(line);
    }
    return rows.length > 0 ? rows : [''];
  }

  /** Undefined for a value that has members. */
  private linesOfSingle(value: unknown): string[] | undefined {
    if (typeof value === 'string') return this.linesOfText(this.allowance.spendOn(value));
    if (typeof value === 'number') return [this.allowance.spendOn(formatNumber(value, this.decimals))];
    if (typeof value === 'boolean' || typeof value === 'bigint') return this.linesOfSingle(String(value));
    if (typeof value !== 'object' || value === null) return [''];
    if (types.isDate(value)) return [this.allowance.spendOn(formatDate(value))];
    if (types.isNativeError(value)) {
      const message = ownValue(value, 'message');
      return this.linesOfSingle(typeof message === 'string' ? message : 'Error');
    }
    const bytes = types.isAnyArrayBuffer(value) ? new Uint8Array(value) : bufferContents(value);
    if (!bytes) return undefined;
    this.allowance.spend(bytes.length);
    return this.linesOfText(decodeText(Array.isArray(bytes) ? this.toBytes(bytes) : bytes));
  }

  private linesOfText(text: string): string[] {
    return linesIn(text).map((line) => roundNumericText(line, this.decimals));
  }

  private toBytes(data: unknown[]): Uint8Array {
    if (data.every((byte): byte is number => typeof byte === 'number' && byte === (byte & 0xff))) {
      return Uint8Array.from(data);
    }
    throw new InputError(`${this.allowance.name} holds a Buffer as JSON, whose data must be numbers from 0 to 255`);
  }

  private label(key: string): string {
    return linesIn(this.allowance.spendOn(`${key}: `)).join(' ');
  }

  /** A value inside a row, with brackets round one that has members. */
  private inline(value: unknown, parents: unknown[]): string {
    const lines = this.linesOfSingle(value);
    if (lines) return lines.join(' ');
    this.allowance.spend(2);
    const members = this.members(value as object, parents);
    return isList(value as object) || types.isSet(value) ? `[${members}]` : `{${members}}`;
  }

  private members(owner: object, parents: unknown[]): string {
    const { name } = this.allowance;
    if (parents.includes(owner)) throw new InputError(`${name} contains itself; pick the property to show`);
    if (parents.length >= MAX_DEPTH) {
      throw new InputError(`${name} is nested too deeply: the limit is ${MAX_DEPTH} levels`);
    }
    const texts: string[] = [];
    for (const [member, key] of this.entriesOf(owner)) {
      if (texts.length > 0) this.allowance.spend(2);
      texts.push((key === undefined ? '' : this.label(key)) + this.inline(member, [...parents, owner]));
    }
    return texts.join(', ');
  }

  private *entriesOf(owner: object): Generator<Entry> {
    if (isList(owner)) {
      if (owner.length > MAX_TEXT_BYTES) throw tooLong(this.allowance.name);
      for (let index = 0; index < owner.length; index++) yield [ownValue(owner, String(index))];
    } else if (types.isSet(owner)) {
      for (const member of Set.prototype.values.call(owner)) yield [member];
    } else if (types.isMap(owner)) {
      for (const [key, member] of Map.prototype.entries.call(owner) as Iterable<[unknown, unknown]>) {
        yield [member, typeof key === 'string' || typeof key === 'number' ? String(key) : '?'];
      }
    } else {
      for (const key of Object.keys(owner)) yield [ownValue(owner, key), key];
    }
  }
}
