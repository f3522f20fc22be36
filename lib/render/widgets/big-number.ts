// Digits, `:`, `.`, `-` and spaces, over several rows. What is too wide for that is shown smaller, never cut.
import { findFontGlyph } from '../../text/font';
import { type Align, BLANK, BLOCK, type Cell, picture } from '../../scene/cell';
import { type Bitmap, createBitmap } from '../../panel/bitmap';
import { fit, measureIndent, overflowMark } from '../cell-line';
import { letter } from '../lettering';

/** Seven segments, clockwise from a at the top; g is the middle. */
const SEGMENTS = ['abcdef', 'bc', 'abdeg', 'abcdg', 'bcfg', 'acdfg', 'acdefg', 'abc', 'abcdefg', 'abcdfg'];

const TOP = picture([31, 31, 0, 0, 0, 0, 0, 0], ['-']);
const MIDDLE = picture([0, 0, 0, 31, 31, 0, 0, 0], ['-']);
const BOTTOM = picture([0, 0, 0, 0, 0, 0, 31, 31], ['_']);
const BOTH = picture([31, 31, 0, 0, 0, 0, 31, 31], ['=']);
const DOT = picture([0, 0, 0, 14, 14, 14, 0, 0], ['.']);
const POINT = picture([0, 0, 0, 0, 0, 14, 14, 14], ['.']);

function segmentCells(segments: string, row: number, height: number): Cell[] {
  const has = (segment: string): boolean => segments.includes(segment);
  const middleRow = (height - 1) >> 1;
  const middle = has('g') && row === middleRow;
  const top = has('a') && row === 0;
  const bottom = (has('d') && row === height - 1) || (middle && height % 2 === 0);
  const stroke = top && bottom ? BOTH : top ? TOP : bottom ? BOTTOM : middle ? MIDDLE : BLANK;
  const side = (upper: string, lower: string): Cell =>
    (has(upper) && row <= middleRow) || (has(lower) && row >= height >> 1) ? BLOCK : stroke;
  return [side('f', 'e'), stroke, side('b', 'c')];
}

function charCells(char: string, row: number, height: number): Cell[] {
  if (char === '-') return segmentCells('g', row, height).slice(1);
  if (char === '.') return [row === height - 1 ? POINT : BLANK];
  if (char === ':') return [(height === 3 ? [0, 2] : [height / 2 - 1, height / 2]).includes(row) ? DOT : BLANK];
  return char === ' ' ? [BLANK] : segmentCells(SEGMENTS[Number(char)] ?? '', row, height);
}

const needsGap = (before: string | undefined, char: string): boolean => /^[\d-]{2}$/.test(`${before ?? ''}${char}`);

export function bigNumberCells(text: string, width: number, height: number, align: Align): Cell[][] {
  const chars = Array.from(text);
  const big = Array.from({ length: height }, (_, row) =>
    chars.flatMap((char, n) => [...(needsGap(chars[n - 1], char) ? [BLANK] : []), ...charCells(char, row, height)]),
  );
  const isBig = height > 1 && big.every((cells) => cells.length <= width);
  const plain = chars.length > width ? overflowMark(width) : chars;
  return big.map((cells, row) => fit(isBig ? cells : row === (height - 1) >> 1 ? plain : [], width, align));
}

function digitsAt(text: string, scale: number): Bitmap {
  // Digits keep their width so that a clock stands still; the marks between them are narrow.
  const parts = Array.from(text, (char) =>
    letter([findFontGlyph(char) ?? []], {
      scaleX: scale,
      scaleY: scale,
      gap: scale,
      proportional: ':. '.includes(char),
    }),
  );
  const columns = parts.flatMap((part) => Array.from({ length: part.width }, (_, x) => ({ part, x })));
  return createBitmap(columns.length - scale, 7 * scale, (x, y) => {
    const column = columns[x];
    return column?.part.dots[y * column.part.width + column.x] === 1;
  });
}

export function bigNumberDots(text: string, width: number, height: number, align: Align): Bitmap {
  let scale = Math.max(1, Math.floor(height / 7));
  while (scale > 1 && digitsAt(text, scale).width > width) scale--;
  const whole = digitsAt(text, scale);
  const digits = whole.width > width ? digitsAt('#'.repeat(Math.floor(width / 6)), 1) : whole;
  const [left, top] = [measureIndent(width - digits.width, align), measureIndent(height - digits.height, 'center')];
  return createBitmap(
    width,
    height,
    (x, y) => x >= left && x - left < digits.width && digits.dots[(y - top) * digits.width + x - left] === 1,
  );
}
