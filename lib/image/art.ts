// Pictures typed as rows of # and .
import { type Bitmap, blankBitmap } from '../panel/bitmap';
import { InputError, invalid, quote } from '../settings/errors';
import { readJson, readText } from '../text/message-data';
import type { ImageOptions } from './options';
import { place, rasterise } from './rasterise';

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
export function parseRows(entries: readonly unknown[]): Bitmap {
  const { rows, stray } = withoutIndentation(checkRows(entries));
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (width === 0) throw new InputError('the image has no dots: it needs at least one row of # and .');
  if (width * rows.length > MOST_DOTS) throw tooLarge();
  const dots = new Uint8Array(width * rows.length);
  rows.forEach((row, y) => {
    const found = stray.exec(row)?.[0];
    if (found) throw new InputError(`row ${y + 1} of the image has ${quote(found)}, but it may only have # and .`);
    for (let x = row.indexOf('#'); x >= 0; x = row.indexOf('#', x + 1)) dots[y * width + x] = 1;
  });
  return { width, height: rows.length, dots };
}

/** Lines of text, or a JSON array of them as MQTT and files deliver it. */
export function parseArt(text: string): Bitmap {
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

/** A `#` sets a dot, be that light or dark. Art that is not scaled takes a short way: animations send it many times a second. */
export function fitArt(art: Bitmap, options: ImageOptions): Bitmap {
  if (options.fit === 'none') {
    const { width, height, dots } = blankBitmap(place(art, options).size);
    for (let y = 0; y < height; y++) dots.set(art.dots.subarray(y * art.width, y * art.width + width), y * width);
    return { width, height, dots: options.invert ? dots.map((dot) => dot ^ 1) : dots };
  }
  const data = new Uint8Array(4 * art.dots.length).map((_, at) => (at % 4 === 3 || art.dots[at >> 2] ? 255 : 0));
  return rasterise({ width: art.width, height: art.height, data }, { ...options, lightDots: true });
}
