// The test pattern of a graphic panel. A wrong chip, size, offset or turn each spoil it in their own way.
import { openFont } from '../fonts/catalogue';
import { drawText } from '../fonts/text';
import { areaAt, type Bitmap, createBitmap, fillArea, pasteBitmap, type Size } from '../panel/bitmap';

const TICK = { every: 8, length: 3 };
const SQUARE = { width: 3, height: 3 };
const INSET = 3;

/** A border, a solid triangle at the top left, a square in the other corners, a ruler, and the size. */
export function drawTestPattern({ width, height }: Size): Bitmap {
  const triangle = Math.min(12, height >> 1, width >> 2);
  const pattern = createBitmap(width, height, (x, y) => {
    const isBorder = x === 0 || y === 0 || x === width - 1 || y === height - 1;
    const isTick = (x % TICK.every === 0 && y < TICK.length) || (y % TICK.every === 0 && x < TICK.length);
    return isBorder || isTick || x + y < triangle;
  });
  const [right, bottom] = [width - INSET - SQUARE.width, height - INSET - SQUARE.height];
  for (const corner of [areaAt(right, INSET, SQUARE), areaAt(INSET, bottom, SQUARE), areaAt(right, bottom, SQUARE)]) {
    fillArea(pattern, corner, true);
  }
  const size = `${width}x${height}`;
  const font = openFont(width >= 84 && height >= 32 ? '9x15' : '5x7');
  const isNarrow = size.length * font.width > width - 2 * INSET;
  const lines = (isNarrow ? [String(width), 'x', String(height)] : [size]).map((line) => drawText(line, font));
  const top = (height - lines.length * font.height + 1) >> 1;
  lines.forEach((line, n) => pasteBitmap(pattern, (width - line.width + 1) >> 1, top + n * font.height, line));
  return pattern;
}
