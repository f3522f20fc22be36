// The whole glass of a graphic panel: its cells as dots, and the page's canvas over them.
import { type Bitmap, blankBitmap, fillArea, invertArea } from '../panel/bitmap';
import type { Frame } from '../panel/frame';
import { measureGlass, type Panel, toArea } from '../panel/panel';
import { CLEAR, LIT, locateLabel } from '../scene/canvas';
import { CELL_WIDTH } from '../scene/cell';
import type { Alphabet } from './alphabet';
import { findPattern, isDotAt } from './lettering';
import type { Painting } from './live';
import type { View } from './view';

const PATTERN_ROWS = 8;

/** Each pattern in the middle of its cell. */
export function cellDots(panel: Panel, patterns: readonly (readonly (readonly number[])[])[]): Bitmap {
  const bitmap = blankBitmap(measureGlass(panel));
  const { cell } = panel;
  const [left, top] = [(cell.width - CELL_WIDTH) >> 1, (cell.height - PATTERN_ROWS) >> 1];
  patterns.forEach((line, row) =>
    line.forEach((pattern, column) => {
      const corner = (row * cell.height + top) * bitmap.width + column * cell.width + left;
      for (let y = 0; y < PATTERN_ROWS; y++) {
        if (!pattern[y]) continue;
        for (let x = 0; x < CELL_WIDTH; x++)
          bitmap.dots[corner + y * bitmap.width + x] = Number(isDotAt(pattern, x, y));
      }
    }),
  );
  return bitmap;
}

/** Returns whether the canvas changed any dot. */
function overlay({ dots }: Bitmap, { ink, inversions }: NonNullable<Painting['canvas']>): boolean {
  let changes = 0;
  for (let index = 0; index < dots.length; index++) {
    const inked = ink[index] === CLEAR ? (dots[index] ?? 0) : Number(ink[index] === LIT);
    const dot = inversions?.[index] ? 1 - inked : inked;
    changes |= dot ^ (dots[index] ?? 0);
    dots[index] = dot;
  }
  return changes !== 0;
}

/** `isPlain` says that the cells alone would look the same. */
export function drawGlass(alphabet: Alphabet, view: View, canvas: Painting['canvas']) {
  const patterns = view.cells.map((row) => row.map((cell) => findPattern(alphabet, cell)));
  const bitmap = cellDots(alphabet.panel, patterns);
  const labels = canvas?.labels.map(({ label }) => label) ?? [];
  const isPlain = !(canvas && overlay(bitmap, canvas)) && labels.length === 0;
  return { bitmap, labels, isPlain };
}

/** The cursor keeps out of labels, whose dots are not known. */
export function finishGlass(panel: Panel, { bitmap, labels }: NonNullable<Frame['graphics']>, cursor: Frame['cursor']) {
  if (cursor) {
    const cell = toArea(panel, { ...cursor, width: 1, height: 1 });
    if (cursor.underline) fillArea(bitmap, { ...cell, y1: cell.y2 }, true);
    if (cursor.blink) invertArea(bitmap, cell);
  }
  for (const label of labels) fillArea(bitmap, locateLabel(label), false);
  return { bitmap, labels };
}
