// Dots on a character LCD: a bitmap cut into cells.
import { BLANK, BLOCK, type Cell, CELL_WIDTH, picture } from '../scene/cell';
import type { Bitmap } from '../panel/bitmap';

const FULL_ROW = (1 << CELL_WIDTH) - 1;

/** The cell whose top left dot is at `left`, `top` of the bitmap. Dots outside the bitmap are those of `beneath`. */
export function patternAt(bitmap: Bitmap, left: number, top: number, rows: number, beneath: readonly number[] = []) {
  const { width, height, dots } = bitmap;
  return Array.from({ length: rows }, (_, row) => {
    let bits = beneath[row] ?? 0;
    const y = top + row;
    for (let x = Math.max(0, left); y >= 0 && y < height && x < Math.min(width, left + CELL_WIDTH); x++) {
      const bit = 1 << (CELL_WIDTH - 1 - (x - left));
      bits = dots[y * width + x] ? bits | bit : bits & ~bit;
    }
    return bits;
  });
}

/** An empty cell needs no glyph, nor does a full one of a widget. */
export function toPatternCell(pattern: readonly number[], standIn: Cell, isOwn: boolean): Cell {
  if (!isOwn && pattern.every((bits) => bits === FULL_ROW)) return BLOCK;
  return pattern.some(Boolean) ? picture(pattern, [standIn], isOwn) : BLANK;
}

/** Without a slot, it is full or blank, whichever is nearer. */
export function toImageCell(pattern: readonly number[]): Cell {
  const lit = pattern.reduce((sum, bits) => sum + bits.toString(2).replaceAll('0', '').length, 0);
  return toPatternCell(pattern, 2 * lit >= CELL_WIDTH * pattern.length ? BLOCK : BLANK, true);
}
