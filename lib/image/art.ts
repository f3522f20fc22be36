// Pictures typed as rows of # and .
import { InputError, invalid, quote } from '../settings/errors';
import { readJson, readText } from '../text/message-data';
import type { Pixels } from './pixels';

const MOST_DOTS = 65_536;
/** Leaves room for indentation and line ends. */
const LONGEST_TEXT = 2 * MOST_DOTS;

const tooLarge = (): InputError =>
  new InputError(`the rows of # and . are too large: they may have at most ${MOST_DOTS} dots; send a PNG instead`);

function checkRows(entries: readonly unknown[]): string[] {
  if (entries.length > MOST_DOTS) throw tooLarge();
  let length = 0;
  return Array.from(entries, (entry, index) => {
    const row = typeof entry === 'string' ? entry : readText(entry, 'a row of the image');
    if (row === undefined) throw invalid(`row ${index + 1} of the image`, entry, 'text made of # and .');
    if ((length += row.length) > LONGEST_TEXT) throw tooLarge();
    return row.trimEnd();
  });
}

/** Where there are dots, blanks before them are indentation. Where there are none, blanks are what is dark. */
function withoutIndentation(rows: string[]): { rows: string[]; stray: RegExp } {
  if (rows.some((row) => row.includes('.'))) return { rows: rows.map((row) => row.trimStart()), stray: /[^#.]/u };
  const indent = rows.reduce((least, row) => (row ? Math.min(least, row.search(/\S/)) : least), Infinity);
  return { rows: rows.map((row) => row.slice(indent)), stray: /[^# ]/u };
}

/** Short rows are dark to their right. */
export function parseRows(entries: readonly unknown[]): Pixels {
  const { rows, stray } = withoutIndentation(checkRows(entries));
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (width === 0) throw new InputError('the image has no dots: it needs at least one row of # and .');
  if (width * rows.length > MOST_DOTS) throw tooLarge();
  const data = new Uint8Array(4 * width * rows.length);
  rows.forEach((row, y) => {
    const found = stray.exec(row)?.[0];
    if (found) throw new InputError(`row ${y + 1} of the image has ${quote(found)}, but it may only have # and .`);
    for (let x = 0, at = 4 * y * width; x < width; x++, at += 4) {
      data[at] = data[at + 1] = data[at + 2] = row[x] === '#' ? 255 : 0;
      data[at + 3] = 255;
    }
  });
  return { width, height: rows.length, data };
}

/** Lines of text, or a JSON array of them as MQTT and files deliver it. */
export function parseArt(text: string): Pixels {
  if (text.length > LONGEST_TEXT) throw tooLarge();
  if (text.trimStart().startsWith('[')) return parseRows(parseArray(text));
  const lines = text.trimEnd().split(/\r\n?|\n/);
  return parseRows(lines.slice(lines.findIndex((line) => line.trim() !== '')));
}

function parseArray(text: string): unknown[] {
  const rows = readJson(text);
  if (Array.isArray(rows)) return rows;
  throw invalid('the image', text, 'valid JSON if it starts with [, as in ["#.", ".#"]');
}
