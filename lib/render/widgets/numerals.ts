// A reading as large as its box allows: smooth digits, or a font where the box is low. It is never cut.
import { openFont } from '../../fonts/catalogue';
import { DIGIT_ASPECT, findDigit, measureDigit, measureDigitGap } from '../../fonts/digits';
import { drawText, PROPORTIONAL } from '../../fonts/text';
import { type Bitmap, blankBitmap, findInk, joinBitmaps, measure, reframe, type Size } from '../../panel/bitmap';
import type { Align } from '../../scene/cell';
import { measureIndent } from '../cell-line';

/** Below this, a font's drawn digits look better than the pen's. */
const LOWEST_SMOOTH = 14;
const LOW_FONTS = ['10x20', '9x15', '6x13', '5x7'] as const;

function drawSmooth(chars: string[], room: Size): Bitmap | undefined {
  const measureLine = (digit: Size): number =>
    chars.reduce((sum, char) => sum + measureDigit(char, digit), -measureDigitGap(digit));
  // A margin keeps the digits off the text above and below.
  for (let height = room.height - 2 * Math.floor(room.height / 16); height >= LOWEST_SMOOTH; height--) {
    for (let width = Math.round(height * DIGIT_ASPECT.usual); width >= height * DIGIT_ASPECT.least; width--) {
      const size = { width: measureLine({ width, height }), height };
      if (size.width > room.width) continue;
      const digits = chars.map((char) => findDigit(char, { width, height }));
      return digits.every((digit) => digit !== undefined) ? reframe(joinBitmaps(digits), size, 0, 0) : undefined;
    }
  }
  return undefined;
}

function drawInFont(chars: string[], room: Size): Bitmap | undefined {
  for (const name of LOW_FONTS) {
    const font = openFont(name);
    // A digit is measured too, so that dashes stand where the reading will.
    const { y1 = 0, y2 = 0 } = findInk(drawText(['0', ...chars], font)) ?? {};
    const line = drawText(chars, font, PROPORTIONAL);
    const size = measure({ x1: 0, y1, x2: Math.max(line.width - 2, findInk(line)?.x2 ?? 0), y2 });
    if (size.width <= room.width && size.height <= room.height) return reframe(line, size, 0, -y1);
  }
  return undefined;
}

/** No larger than `room`, and without blank around it. Undefined if the text does not fit. */
export function fitNumerals(text: string, room: Size): Bitmap | undefined {
  const chars = Array.from(text);
  return chars.length > room.width ? undefined : (drawSmooth(chars, room) ?? drawInFont(chars, room));
}

/** What does not fit even in the smallest font is a row of `#`. */
export function drawNumerals(text: string, size: Size, align: Align): Bitmap {
  const marks = '#'.repeat(Math.max(1, Math.floor((size.width + 1) / openFont('5x7').width)));
  const numerals = fitNumerals(text, size) ?? fitNumerals(marks, size);
  if (!numerals) return blankBitmap(size);
  return reframe(
    numerals,
    size,
    measureIndent(size.width - numerals.width, align),
    (size.height - numerals.height) >> 1,
  );
}
