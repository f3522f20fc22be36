// Our fonts by name. Each borrows the characters that it lacks from the user's font and from its smaller relatives.
import { clamp } from '../panel/arithmetic';
import { type Bitmap, createBitmap, findInk, measure, reframe } from '../panel/bitmap';
import { findFontGlyph } from '../text/font';
import { memoize } from '../text/memoize';
import { foldPunctuation } from '../text/transliterate';
import { findDigit, measureDigitGap } from './digits';
import type { Font, Metrics } from './font';
import { type PackedFont, unpackFont } from './packed';
import { FONT_CELLS, type FontName } from './table';

/* eslint-disable @typescript-eslint/no-require-imports -- Node reads each on first use, and a bundler follows them. */
const PACKED = {
  '6x13': (): unknown => require('./data/6x13'),
  '9x15': (): unknown => require('./data/9x15'),
  '10x20': (): unknown => require('./data/10x20'),
  'icons-16': (): unknown => require('./data/icons-16'),
};
/* eslint-enable @typescript-eslint/no-require-imports */

type PackedName = keyof typeof PACKED;

const unpackOnce = memoize((name) => unpackFont((PACKED[name as PackedName]() as { FONT: PackedFont }).FONT));
const unpack = (name: PackedName): Font => unpackOnce(name);

const SMALL = { width: 5, capitals: 7 };
const MOST_CELLS = 2;

/** Five dots a row, bit 4 on the left, in a cell with the gap on its right. */
const enlargePattern = (pattern: readonly number[], scale: number): Bitmap =>
  createBitmap(FONT_CELLS['5x7'].width * scale, FONT_CELLS['5x7'].height * scale, (x, y) => {
    const [column, row] = [Math.floor(x / scale), Math.floor(y / scale)];
    return column < SMALL.width && (((pattern[row] ?? 0) >> (SMALL.width - 1 - column)) & 1) === 1;
  });

function createSmallFont(scale: number): Font {
  const { width, height } = FONT_CELLS['5x7'];
  const find = memoize((char) => {
    const pattern = findFontGlyph(char);
    return pattern && enlargePattern(pattern, scale);
  });
  return { width: width * scale, height: height * scale, baseline: SMALL.capitals * scale, find };
}

function createDigitFont(name: FontName, inkHeight: number): Font {
  const cell = FONT_CELLS[name];
  const ink = { width: cell.width - measureDigitGap({ width: cell.width, height: inkHeight }), height: inkHeight };
  const find: Font['find'] = (char) => {
    const digit = findDigit(char, ink);
    return digit && reframe(digit, { width: digit.width, height: cell.height }, 0, 0);
  };
  return { ...cell, baseline: inkHeight, find };
}

/** A letter of another font, as near to the baseline as it will go, and with `isTiled` in one or two whole cells. */
function borrowLetter(letter: Bitmap, baseline: number, into: Metrics, isTiled: boolean): Bitmap | undefined {
  const ink = findInk(letter) ?? { x1: 0, y1: 0, x2: 0, y2: 0 };
  const size = measure(ink);
  // Chinese is wide even where a character has little ink, so that its columns line up.
  const cells = Math.max(
    Math.ceil(size.width / into.width),
    Math.min(MOST_CELLS, Math.round(letter.width / into.width)),
    1,
  );
  if (size.height > into.height || (isTiled && cells > MOST_CELLS)) return undefined;
  const width = isTiled ? cells * into.width : letter.width;
  const left = clamp((width - letter.width) >> 1, -ink.x1, width - 1 - ink.x2);
  // A line that fits is moved as a whole, so that its letters stay level.
  const [y1, y2] = letter.height <= into.height ? [0, letter.height - 1] : [ink.y1, ink.y2];
  const top = clamp(into.baseline - baseline, -y1, into.height - 1 - y2);
  return reframe(letter, { width, height: into.height }, left, top);
}

/** Each letter comes from the first of `sources` that has it in a size that fits. */
function combine(metrics: Metrics, sources: (Font | undefined)[], isTiled = true): Font {
  const find = memoize((char) => {
    // A control character names a glyph's slot, whatever a font has there.
    for (const source of char < ' ' ? [] : sources) {
      const letter = source?.find(char);
      const fitted = source && letter && borrowLetter(letter, source.baseline, metrics, isTiled);
      if (fitted) return fitted;
    }
    return undefined;
  });
  return { width: metrics.width, height: metrics.height, baseline: metrics.baseline, find };
}

/** A line of this height is filled best by these. */
const listLenders = (height: number): Font[] => [
  unpack('icons-16'),
  ...(['10x20', '9x15', '6x13'] as const).filter((name) => FONT_CELLS[name].height <= height).map(unpack),
  createSmallFont(1),
];

function createFont(name: FontName | 'file-cells', file: Font | undefined): Font {
  const extendDigits = (own: Font): Font => combine(own, [own, ...listLenders(own.height).slice(0, 2), file], false);
  switch (name) {
    case '5x7':
      return createSmallFont(1);
    case '10x14':
      return createSmallFont(2);
    case '20x28':
      return createSmallFont(4);
    case '6x13':
      return combine(unpack(name), [unpack(name), createSmallFont(1), file]);
    case '9x15':
      return combine(unpack(name), [unpack(name), unpack('icons-16'), file, createSmallFont(1)]);
    case '10x20':
      return combine(unpack(name), [unpack(name), unpack('icons-16'), file, createSmallFont(2)]);
    case 'digits-24':
      return extendDigits(createDigitFont(name, 24));
    case 'digits-32':
      return extendDigits(createDigitFont(name, 32));
    case 'digits-48':
      return extendDigits(createDigitFont(name, 48));
    case 'file':
      return file ? combine(file, [file, ...listLenders(file.height)], false) : createFont('file-cells', file);
    case 'file-cells':
      return combine({ ...FONT_CELLS.file, baseline: 14 }, [
        file,
        unpack('icons-16'),
        unpack('6x13'),
        createSmallFont(1),
      ]);
  }
}

const NO_FILE = {};
const opened = new WeakMap<object, (name: string) => Font>();

function open(name: FontName | 'file-cells', file: Font | undefined): Font {
  const byName = opened.get(file ?? NO_FILE) ?? memoize((key) => createFont(key as typeof name, file));
  opened.set(file ?? NO_FILE, byName);
  return byName(name);
}

/** `file` is the user's font, if there is one. The 5×7 and its enlargements take nothing from it: see `borrowFont`. */
export const openFont = (name: FontName, file?: Font): Font => open(name, file);

/** Every letter of it is one or two cells of `FONT_CELLS[name]`. */
export const openCellFont = (name: FontName, file?: Font): Font => open(name === 'file' ? 'file-cells' : name, file);

const borrowed = new WeakMap<Font, Map<string, Font>>();

/** Those letters of the user's font that the 5×7 lacks, and has no twin for, in cells of this size. */
export function borrowFont(file: Font, metrics: Metrics): Font {
  const fonts = borrowed.get(file) ?? new Map<string, Font>();
  const key = `${metrics.width} ${metrics.height} ${metrics.baseline}`;
  const find: Font['find'] = (char) => ((findFontGlyph(char) ?? foldPunctuation(char)) ? undefined : file.find(char));
  const font = fonts.get(key) ?? combine(metrics, [{ ...file, find }]);
  borrowed.set(file, fonts.set(key, font));
  return font;
}
