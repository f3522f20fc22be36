// Glyph patterns as people write them.
import { InputError, invalid, isBlank, formatChoices } from '../settings/errors';
import { decodeText } from './decode';
import { MAX_TEXT_BYTES, tooLong } from './limit';
import { isList, readBytes } from './message-data';
import { FEWEST_ROWS, findRowsInText } from './pattern-text';

const WIDTH = 5;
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
  [/^(\d{1,2})(?:\.0+)?$/, 10],
];

const PATTERN_FORMS = 'rows of dots or numbers: an array, a Buffer or text';
const ROW_FORMS = 'five dots (.#.#. or 01010) or a number from 0 to 31 (10, 0x0A, B01010)';

const formatBits = (row: number): string => row.toString(2).padStart(WIDTH, '0');
const artToBits = (art: string): string => art.replace(LIT, '1').replace(DARK, '0');

function listEntries(value: unknown): ArrayLike<unknown> {
  const buffer = readBytes(value, 'pattern');
  const contents = buffer ?? value;
  if (typeof contents !== 'string' && !isList(contents))
    throw invalid('pattern', value, PATTERN_FORMS, { key: 'pattern' });
  if (contents.length > MAX_TEXT_BYTES) throw tooLong('pattern');
  if (isBlank(contents)) throw invalid('pattern', value, PATTERN_FORMS, { key: 'pattern' });
  if (typeof contents === 'string') return findRowsInText(contents);
  if (!buffer) return contents;
  // No text that spells seven rows is as short as a Buffer with one byte a row.
  return buffer.length > TALLEST && buffer.some((byte) => byte > FULL_ROW)
    ? findRowsInText(decodeText(buffer))
    : contents;
}

/** Art and arrays of dots as 0s and 1s; other text trimmed. */
function normalizeRow(entry: unknown): string | undefined {
  if (Array.isArray(entry)) {
    const dots = entry.length === WIDTH ? Array.from(entry, readDot).join('') : '';
    return BITS.test(dots) ? dots : undefined;
  }
  if (typeof entry !== 'string' || entry.length > LONGEST_ROW) return undefined;
  const forms = [entry, entry.trim(), entry.replace(/\s/g, '')].map((form) => form.replaceAll('…', '...'));
  const art = forms.filter((form) => !/\d/.test(form)).map(artToBits);
  return art.find((bits) => BITS.test(bits)) ?? entry.trim().replace(/(?<=\b[01]) (?=[01]\b)|,$/g, '');
}

function readDot(dot: unknown): string {
  if (typeof dot === 'boolean' || typeof dot === 'number') return String(Number(dot));
  return typeof dot === 'string' && dot.length === 1 ? artToBits(dot) : '?';
}

function parseRow(spelling: string): number | undefined {
  for (const [pattern, radix] of NOTATIONS) {
    const digits = pattern.exec(spelling)?.[1];
    if (digits !== undefined) return parseInt(digits, radix);
  }
  return undefined;
}

function parseRows(entries: unknown[]): number[] {
  const spellings = entries.map(normalizeRow);
  // `04 0E 1F` is hex and `4 14 31` is decimal, but `04 10 11` could be either.
  const isDump = spellings.every((spelling) => HEX_PAIR.test(spelling ?? ''));
  const isHexDump = isDump && spellings.some((spelling) => /[a-f]/i.test(spelling ?? ''));
  const mayBeHexDump = isDump && !isHexDump && spellings.some((spelling) => spelling?.startsWith('0'));
  const isArt = spellings.filter((spelling) => BITS.test(spelling ?? '')).length > entries.length / 2;

  return entries.map((entry, index) => {
    const name = `pattern row ${index + 1}`;
    const spelling = spellings[index] ?? '';
    const row = typeof entry === 'number' ? entry : isHexDump ? parseInt(spelling, 16) : parseRow(spelling);
    if (row === undefined || row !== (row & FULL_ROW))
      throw invalid(name, entry, ROW_FORMS, { key: 'patternRow', values: { row: index + 1 } });
    if (mayBeHexDump && row > 9)
      throw invalid(name, entry, `written as 0x${spelling} if it is hex, or else as B${formatBits(row)}`, {
        key: 'hexRow',
        values: { row: index + 1, hex: spelling, bits: formatBits(row) },
      });
    if (isArt && /^(1|[01]{2})$/.test(spelling))
      throw invalid(name, entry, 'five dots, like the other rows', { key: 'shortRow', values: { row: index + 1 } });
    return row & FULL_ROW;
  });
}

/** Always `height` rows of five bits, bit 4 on the left; rows that were not given are dark. */
export function parsePattern(value: unknown, height: 8 | 11): number[] {
  const entries = listEntries(value);
  const rows = parseRows(Array.from({ length: Math.min(entries.length, height) }, (_, index) => entries[index]));
  const counts = height === 8 ? [FEWEST_ROWS, 8] : [FEWEST_ROWS, 8, 10, 11];
  if (!counts.includes(entries.length)) {
    const fault =
      entries.length > height ? `row ${height + 1} is one too many` : `row ${entries.length + 1} is missing`;
    throw new InputError(`pattern ${fault}: it has ${entries.length}, but it must have ${formatChoices(counts)} rows`, {
      key: 'rowCount',
      values: { rows: entries.length, wanted: counts.join(' / ') },
    });
  }
  return Array.from({ length: height }, (_, index) => rows[index] ?? 0);
}
