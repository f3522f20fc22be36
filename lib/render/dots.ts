// The whole glass of a graphic panel: its cells as dots, and the page's canvas over them.
import { type Bitmap, blankBitmap, fillArea, invertArea, pasteBitmap } from '../panel/bitmap';
import type { Frame } from '../panel/frame';
import { measureGlass, type Panel, toArea } from '../panel/panel';
import { CLEAR, LIT, locateLabel } from '../scene/canvas';
import { BLANK, CELL_WIDTH, WIDE_TAIL } from '../scene/cell';
import type { Alphabet } from './alphabet';
import { findLetter, findPattern } from './lettering';
import type { Painting } from './live';
import { findCellFont, isTrueFont, PATTERN_ROWS, placePattern } from './typeface';
import type { View } from './view';

/** Each pattern in the middle of its cell, and on the `baseline` of the letters beside it. */
export function drawPatterns(
  panel: Panel,
  patterns: readonly (readonly (readonly number[])[])[],
  baseline?: number,
): Bitmap {
  const bitmap = blankBitmap(measureGlass(panel));
  const { cell } = panel;
  const { scale, left, top } = placePattern({ ...cell, baseline });
  const [width, height] = [CELL_WIDTH * scale, PATTERN_ROWS * scale];
  patterns.forEach((line, row) =>
    line.forEach((pattern, column) => {
      const corner = (row * cell.height + top) * bitmap.width + column * cell.width + left;
      for (let y = 0; y < height; y++) {
        const bits = pattern[Math.floor(y / scale)];
        if (!bits) continue;
        const last = corner + y * bitmap.width + width - 1;
        for (let x = 0; x < width; x++) bitmap.dots[last - x] = (bits >> Math.floor(x / scale)) & 1;
      }
    }),
  );
  return bitmap;
}

function drawCells(alphabet: Alphabet, { cells }: View): Bitmap {
  const { panel } = alphabet;
  const font = findCellFont(panel);
  const letters = cells.map((row) => row.map((cell) => findLetter(alphabet, font, cell)));
  const patterns = cells.map((row, y) => row.map((cell, x) => (letters[y]?.[x] ? [] : findPattern(alphabet, cell))));
  const bitmap = drawPatterns(panel, patterns, isTrueFont(panel.dots?.cellFont ?? '') ? font?.baseline : undefined);
  const { width, height } = panel.cell;
  letters.forEach((row, y) =>
    row.forEach((letter, x) => {
      if (!letter || cells[y]?.[x] === BLANK) return;
      // Half of a Chinese character can be another one.
      if (letter.width <= width || cells[y]?.[x + 1] === WIDE_TAIL) pasteBitmap(bitmap, x * width, y * height, letter);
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
export function drawPageDots(alphabet: Alphabet, view: View, canvas: Painting['canvas']) {
  const bitmap = drawCells(alphabet, view);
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
