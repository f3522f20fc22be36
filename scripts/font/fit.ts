import type { Bitmap } from '../../lib/panel/bitmap';

const HEIGHT = 8;
/** The ROM's letters stand on the seventh row. */
const ASCENT = 7;

/** A misc-fixed glyph in a 5×8 cell, as near to the ROM's baseline as it will go; undefined if it is too large. */
export function fit({ width, height, dots }: Bitmap, baseline: number): number[] | undefined {
  const all = Array.from({ length: height }, (_, y) =>
    dots.subarray(y * width, (y + 1) * width).reduce((row, dot, x) => row | (dot << (7 - x)), 0),
  );
  if (all.some((row) => row & 0b111)) return undefined;
  const first = all.findIndex(Boolean);
  const rows = all.slice(first, all.findLastIndex(Boolean) + 1).map((row) => row >> 3);
  let top = ASCENT - (baseline - first);

  const gap = rows.indexOf(0);
  const repeated = (): number => rows.findIndex((row, y) => y > Math.max(gap, 1) && row === rows[y - 1]);

  // To keep an accented small letter on the baseline, it gives up a row that it repeats, or else the gap.
  if (top < 0 && gap > 0) {
    rows.splice(repeated() > 0 ? repeated() : gap, 1);
    top++;
  }
  // A descender has only one row here.
  if (Math.max(top, 0) + rows.length > HEIGHT && repeated() > 0) rows.splice(repeated(), 1);

  if (rows.length > HEIGHT) return undefined;
  top = Math.min(Math.max(top, 0), HEIGHT - rows.length);
  return Array.from({ length: HEIGHT }, (_, y) => rows[y - top] ?? 0);
}
