import { BLANK, BLOCK, type Cell, CELL_WIDTH } from '../../scene/cell';
import { type Bitmap, blankBitmap, createBitmap, fillArea, type Size } from '../../panel/bitmap';
import { drawRoundedBox } from '../shapes';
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

/** For a panel with fine dots. In a frame, a dark dot parts the bar from it where there is room. */
export function drawBar(share: number, size: Size, isFramed = false): Bitmap {
  const bar = blankBitmap(size);
  const whole = { x1: 0, y1: 0, x2: size.width - 1, y2: size.height - 1 };
  const margin = isFramed ? Math.min(2, (Math.min(size.width, size.height) - 1) >> 1) : 0;
  if (margin) drawRoundedBox(bar, whole);
  const length = Math.round(share * (size.width - 2 * margin));
  fillArea(bar, { x1: margin, y1: margin, x2: margin + length - 1, y2: whole.y2 - margin }, true);
  return bar;
}
