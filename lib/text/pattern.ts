// Glyph patterns as people write them.
import { InputError, invalid, isBlank, oneOf } from '../input/errors';
import { decodeText } from './decode';
import { MAX_TEXT_BYTES, tooLong } from './limit';
import { bufferContents } from './message-data';
import { FEWEST_ROWS, rowsInText, WIDTH } from './pattern-text';

const FULL_ROW = 0b11111;
const TALLEST = 11;
const LONGEST_ROW = 64;

const LIT = /[#x*@█■●]/gi;
const DARK = /[-._ ·░□○]/g;
const BITS = /^[01]{5}$/;
const HEX_PAIR = /^[\da-f]{2}$/i;
const NOTATIONS: [spelling: RegExp, radix: number][] = [
  [/^0?b([01]+)$/i, 2],
  [/^0x([\da-f]+)$/i, 16],
  [/^([\da-f]+)h$/i, 16],
  [/^([01]{5}|[01]{8})$/, 2],
  [/^(\d{1,2})$/, 10],
];

const ROW_FORMS = 'five dots (.#.#. or 01010) or a number from 0 to 31 (10, 0x0A, B01010)';

function entriesOf(value: unknown): ArrayLike<unknown> {
  const contents = bufferContents(value) ?? value;
  if (typeof contents === 'string' && contents.length > MAX_TEXT_BYTES) throw tooLong('pattern');
  if (typeof contents === 'string' && !isBlank(contents)) return rowsInText(contents);
  if (!Array.isArray(contents) && !(ArrayBuffer.isView(contents) && 'length' in contents)) {
    throw invalid('pattern', value, 'rows of dots or numbers: an array, a Buffer or text');
  }
  const entries = contents as ArrayLike<unknown>;
  if (entries.length > MAX_TEXT_BYTES) throw tooLong('pattern');
  // No text that spells seven rows is as short as a Buffer with one byte a row.
  if (contents === value && !bufferContents(value)) return entries;
  const bytes = Array.from(entries, (byte) => (typeof byte === 'number' ? byte : 0));
  const isText = bytes.length > TALLEST + 1 && bytes.some((byte) => byte > FULL_ROW);
  return isText ? rowsInText(decodeText(Uint8Array.from(bytes))) : entries;
}

/** Art and arrays of dots as 0s and 1s; other text trimmed. */
function spellingOf(entry: unknown): string | undefined {
  if (Array.isArray(entry)) {
    const dots = entry.length === WIDTH ? Array.from(entry, (dot: unknown) => dotOf(dot)).join('') : '';
    return BITS.test(dots) ? dots : undefined;
  }
  if (typeof entry !== 'string' || entry.length > LONGEST_ROW) return undefined;
  const forms = [entry, entry.trim(), entry.replace(/\s/g, '')].map((form) => form.replaceAll('…', '...'));
  const art = forms.filter((form) => !/\d/.test(form)).map((form) => form.replace(LIT, '1').replace(DARK, '0'));
  return art.find((bits) => BITS.test(bits)) ?? entry.trim().replace(/(?<=\b[01]) (?=[01]\b)|,$/g, '');
}

function dotOf(dot: unknown): string {
  if (typeof dot === 'boolean' || typeof dot === 'number') return String(Number(dot));
  return typeof dot === 'string' && dot.length === 1 ? dot.replace(LIT, '1').replace(DARK, '0') : '?';
}

function numberIn(spelling: string): number | undefined {
  for (const [pattern, radix] of NOTATIONS) {
    const digits = pattern.exec(spelling)?.[1];
    if (digits !== undefined) return parseInt(digits, radix);
  }
  return undefined;
}

function rowsFrom(entries: unknown[]): number[] {
  const spellings = entries.map(spellingOf);
  const isDump = spellings.every((spelling) => HEX_PAIR.test(spelling ?? ''));
  const isHexDump = isDump && spellings.some((spelling) => /[a-f]/i.test(spelling ?? ''));
  const mayBeHexDump = isDump && !isHexDump && spellings.some((spelling) => spelling?.startsWith('0'));
  const isArt = spellings.filter((spelling) => BITS.test(spelling ?? '')).length > entries.length / 2;

  return entries.map((entry, index) => {
    const name = `pattern row ${index + 1}`;
    const spelling = spellings[index] ?? '';
    const row = typeof entry === 'number' ? entry : isHexDump ? parseInt(spelling, 16) : numberIn(spelling);
    if (row === undefined || row !== (row & FULL_ROW)) throw invalid(name, entry, ROW_FORMS);
    if (mayBeHexDump && row > 9)
      throw invalid(name, entry, `written as 0x${spelling} if it is hex, or else as B${bitsOf(row)}`);
    if (isArt && /^(1|[01]{2})$/.test(spelling)) throw invalid(name, entry, 'five dots, like the other rows');
    return Math.abs(row);
  });
}

const bitsOf = (row: number): string => row.toString(2).padStart(WIDTH, '0');

/** Always `height` rows of five bits, bit 4 on the left; rows that were not given are dark. */
export function parsePattern(value: unknown, height: 8 | 11): number[] {
  const entries = entriesOf(value);
  const rows = rowsFrom(Array.from({ length: Math.min(entries.length, height) }, (_, index) => entries[index]));
  const counts = height === 8 ? [FEWEST_ROWS, 8] : [FEWEST_ROWS, 8, 10, 11];
  if (!counts.includes(entries.length)) {
    const fault =
      entries.length > height ? `row ${height + 1} is one too many` : `row ${entries.length + 1} is missing`;
    throw new InputError(`pattern ${fault}: it has ${entries.length}, but it must have ${oneOf(counts)} rows`);
  }
  return Array.from({ length: height }, (_, index) => rows[index] ?? 0);
}
