import type { Bitmap } from './bdf';

const HEIGHT = 8;
/** The ROM's letters stand on the seventh row. */
const ASCENT = 7;

/** A misc-fixed glyph in a 5×8 cell, as near to the ROM's baseline as it will go; undefined if it is too large. */
export function fit({ rows: all, descent }: Bitmap): number[] | undefined {
  if (all.some((row) => row & 0b111)) return undefined;
  const first = all.findIndex(Boolean);
  const rows = all.slice(first, all.findLastIndex(Boolean) + 1).map((row) => row >> 3);
  let top = ASCENT - (all.length - descent - first);

  // Closing the gap under an accent keeps a small letter on the baseline.
  const gap = rows.indexOf(0);
  if (top < 0 && gap > 0) {
    rows.splice(gap, 1);
    top++;
  }
  // A descender has one row here, so the body gives up a row that it repeats.
  const repeat = rows.findIndex((row, index) => index > 1 && row === rows[index - 1]);
  if (Math.max(top, 0) + rows.length > HEIGHT && repeat > 0) rows.splice(repeat, 1);

  if (rows.length > HEIGHT) return undefined;
  top = Math.min(Math.max(top, 0), HEIGHT - rows.length);
  return Array.from({ length: HEIGHT }, (_, y) => rows[y - top] ?? 0);
}
