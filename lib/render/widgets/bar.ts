import { BLANK, BLOCK, type Cell, CELL_WIDTH } from '../../scene/cell';
import { type Bitmap, createBitmap } from '../../panel/bitmap';
import { toPatternCell, patternAt } from '../tiles';

/** `share` is from 0 to 1. A frame takes the outermost dots, and the bar runs inside it. */
export function barDots(share: number, width: number, height: number, framed: boolean): Bitmap {
  const border = Number(framed);
  const end = border + Math.round(share * (width - 2 * border));
  return createBitmap(width, height, (x, y) => x < end || (framed && (y === 0 || y === height - 1 || x === width - 1)));
}

/** Without slots, a cell is full or blank, whichever is nearer. */
export function barCells(share: number, width: number, height: number, cellHeight: number, framed: boolean): Cell[][] {
  const bar = barDots(share, width * CELL_WIDTH, height * cellHeight, framed);
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => {
      const pattern = patternAt(bar, column * CELL_WIDTH, row * cellHeight, cellHeight);
      return toPatternCell(pattern, share * width - column >= 0.5 ? BLOCK : BLANK, false);
    }),
  );
}
