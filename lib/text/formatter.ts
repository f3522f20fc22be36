// Any value of a message as lines of text.
import { InputError, invalid } from '../settings/errors';
import { Allowance, MAX_TEXT_BYTES, tooLong } from './limit';
import { classify, countBytes, isList, ownValue, readText, trimPadding } from './message-data';
import { findNumber, formatDate, formatNumber, roundNumericText } from './numbers';

export interface TextLine {
  text: string;
  /** Where values that are wholly a number stand, which must not be cut short: UTF-16 offsets, in order. */
  numbers: [start: number, end: number][];
  /** On the last line of a text that ended with a line end. */
  hasLineEnd?: true;
}

/** One member of an array or Set (without a key), or of an object or Map. */
type Entry = [value: unknown, key?: string];

const MAX_DEPTH = 16;
const LINE_END = /\r\n?|\n/g;
const PRINTABLE = 'text, a number, a boolean, a date, a Buffer, an array or an object';

export const plainLine = (text: string): TextLine => ({ text, numbers: [] });

export function joinLines(parts: readonly TextLine[], separator = ''): TextLine {
  const joined = plainLine('');
  parts.forEach(({ text, numbers }, index) => {
    if (index > 0) joined.text += separator;
    const offset = joined.text.length;
    for (const [start, end] of numbers) joined.numbers.push([offset + start, offset + end]);
    joined.text += text;
  });
  return joined;
}

/** Cuts text at its line ends. A line that is wholly a number is rounded, and marked as one. */
export function splitLines({ text, numbers }: TextLine, decimals?: number): TextLine[] {
  const lines: TextLine[] = [];
  let start = 0;
  let next = 0;
  const addLine = (end: number): TextLine => {
    const line = plainLine(text.slice(start, end));
    for (let span = numbers[next]; span && span[0] < end; span = numbers[++next]) {
      line.numbers.push([span[0] - start, span[1] - start]);
    }
    const rounded = roundNumericText(line.text, decimals);
    const whole = findNumber(rounded);
    const result = whole || rounded !== line.text ? { text: rounded, numbers: whole ? [whole] : [] } : line;
    lines.push(result);
    return result;
  };
  for (const { index, 0: lineEnd } of text.matchAll(LINE_END)) {
    const line = addLine(index);
    start = index + lineEnd.length;
    if (start === text.length) line.hasLineEnd = true;
  }
  if (start < text.length || lines.length === 0) addLine(text.length);
  return lines;
}

export class Formatter {
  constructor(
    private readonly allowance: Allowance,
    private readonly decimals?: number,
  ) {}

  /** A row for each line of text and each member; null for a member of an array that is missing. */
  formatRows(value: unknown): (TextLine | null)[] {
    return this.formatSingle(value) ?? this.formatMemberRows(value as object);
  }

  /** A value amid other text, with `\n` between its rows. */
  formatEmbedded(value: unknown): TextLine {
    const rows = this.formatTrimmed(value) ?? this.formatMemberRows(value as object);
    return joinLines(
      rows.map((row) => row ?? plainLine('')),
      '\n',
    );
  }

  private formatMemberRows(owner: object): (TextLine | null)[] {
    const rows: (TextLine | null)[] = [];
    for (const [member, key] of this.listEntries(owner)) {
      if (rows.length > 0) this.allowance.spend(1);
      if (key !== undefined) rows.push(this.formatInline([member, key], [owner]));
      else if (member === undefined || member === null) rows.push(null);
      else {
        const lines = this.formatSingle(member) ?? [this.formatMembers(member, [owner])];
        for (const { text, numbers } of lines) rows.push({ text, numbers });
      }
    }
    return rows.length > 0 ? rows : [plainLine('')];
  }

  /** Undefined for a value that has members. */
  private formatSingle(value: unknown): TextLine[] | undefined {
    if (typeof value === 'string') return splitLines(plainLine(this.allowance.spendOn(value)), this.decimals);
    if (typeof value === 'number' || typeof value === 'bigint') {
      const digits =
        typeof value === 'number' ? formatNumber(value, this.decimals) : roundNumericText(String(value), this.decimals);
      return [{ text: this.allowance.spendOn(digits), numbers: /\d/.test(digits) ? [[0, digits.length]] : [] }];
    }
    if (typeof value === 'boolean') return this.formatSingle(String(value));
    if (typeof value !== 'object' || value === null) return [plainLine('')];
    const kind = classify(value);
    if (kind === 'Date') return [plainLine(this.allowance.spendOn(formatDate(value as Date)))];
    if (kind === 'Error') {
      const message = ownValue(value, 'message');
      return this.formatSingle(typeof message === 'string' ? message : 'Error');
    }
    const size = countBytes(value);
    if (size === undefined) return undefined;
    this.allowance.spend(size);
    const text = readText(value, this.allowance.name) ?? '';
    // After a number in a Buffer a NUL ends a C string. Anywhere else it is the glyph in slot 0.
    const isCString = text.includes('\0') && findNumber(text) !== undefined;
    return splitLines(plainLine(isCString ? text.slice(0, text.indexOf('\0')) : text), this.decimals);
  }

  /** The blank lines round a number would part it from its label and unit. */
  private formatTrimmed(value: unknown): TextLine[] | undefined {
    const lines = this.formatSingle(value);
    const filled = lines?.filter(({ text }) => trimPadding(text) !== '');
    return filled?.length === 1 && filled[0]?.numbers.length ? filled : lines;
  }

  /** A value inside a row, after its key, with brackets round one that has members. */
  private formatInline([value, key]: Entry, parents: unknown[]): TextLine {
    const label = plainLine(key === undefined ? '' : this.allowance.spendOn(`${key}: `).replace(LINE_END, ' '));
    const lines = this.formatTrimmed(value);
    if (lines) return joinLines([label, joinLines(lines, ' ')]);
    this.allowance.spend(2);
    const [open, close] = isList(value) || classify(value) === 'Set' ? ['[', ']'] : ['{', '}'];
    return joinLines([label, plainLine(open), this.formatMembers(value as object, parents), plainLine(close)]);
  }

  private formatMembers(owner: object, parents: unknown[]): TextLine {
    const { name } = this.allowance;
    if (parents.includes(owner)) throw new InputError(`${name} contains itself; pick the property to show`);
    if (parents.length >= MAX_DEPTH) {
      throw new InputError(`${name} is nested too deeply: the limit is ${MAX_DEPTH} levels`);
    }
    const members: TextLine[] = [];
    for (const entry of this.listEntries(owner)) {
      if (members.length > 0) this.allowance.spend(2);
      members.push(this.formatInline(entry, [...parents, owner]));
    }
    return joinLines(members, ', ');
  }

  private *listEntries(owner: object): Generator<Entry> {
    if (isList(owner)) {
      if (owner.length > MAX_TEXT_BYTES) throw tooLong(this.allowance.name);
      for (let index = 0; index < owner.length; index++) yield [ownValue(owner, String(index))];
    } else if (classify(owner) === 'Set') {
      for (const member of Set.prototype.values.call(owner)) yield [member];
    } else if (classify(owner) === 'Map') {
      for (const [key, member] of Map.prototype.entries.call(owner) as Iterable<[unknown, unknown]>) {
        yield [member, typeof key === 'string' || typeof key === 'number' ? String(key) : '?'];
      }
    } else {
      for (const key of Object.keys(owner)) yield [ownValue(owner, key), key];
    }
  }
}

export const missingPayload = (): InputError => invalid('payload', undefined, PRINTABLE);

/** At least one line. Null leaves its row alone. */
export function formatLines(payload: unknown, decimals?: number): (TextLine | null)[] {
  if (payload === undefined || payload === null) throw missingPayload();
  if (typeof payload === 'function' || typeof payload === 'symbol') throw invalid('payload', payload, PRINTABLE);
  return new Formatter(new Allowance('the text'), decimals).formatRows(payload);
}
