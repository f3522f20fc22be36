// A line of text at any dot: in our fonts, or as a label in one of the module's.
import { borrowFont, openFont } from '../fonts/catalogue';
import type { Font } from '../fonts/font';
import { FONT_CELLS, FONT_NAMES } from '../fonts/table';
import { spaceLetter } from '../fonts/text';
import { areaAt, type Bitmap, blankBitmap, covers, createBitmap, isLitAt, joinBitmaps, reframe } from '../panel/bitmap';
import type { Label } from '../panel/frame';
import { measureGlass, type Panel } from '../panel/panel';
import { type Align, type Cell, CELL_WIDTH, isPicture, WIDE_TAIL } from '../scene/cell';
import { findGlyph } from '../scene/glyphs';
import type { DotPlace, DotStyle } from '../scene/live';
import type { Alphabet } from './alphabet';
import { measureIndent } from './cell-line';
import { findLetter, findPattern, letter, type Lettering } from './lettering';
import { CAPITAL_HEIGHT, isTrueFont, PATTERN_ROWS, placePattern } from './typeface';

interface PatternFont {
  /** How our 5×7 letters are enlarged to draw it, or to stand in for it. */
  scaleX: number;
  scaleY: number;
  /** The size of a font of the module's, and its dot doubling. */
  module?: { width: number; height: number; doubling: number };
}

const OWN_FONT: PatternFont = { scaleX: 1, scaleY: 1 };

const inModule = (scaleX: number, scaleY: number, width: number, height: number, doubling = 1): PatternFont => ({
  scaleX,
  scaleY,
  module: { width, height, doubling },
});

const PATTERN_FONTS: Record<string, PatternFont> = {
  '5x7': OWN_FONT,
  '10x14': { scaleX: 2, scaleY: 2 },
  '20x28': { scaleX: 4, scaleY: 4 },
  'module-mini': inModule(1, 1, 5, 5),
  'module-5x7': inModule(1, 1, 5, 7),
  'module-7x7': inModule(1, 1, 7, 7),
  'module-7x15': inModule(1, 2, 7, 15),
  'module-10x14': inModule(2, 2, 10, 14),
  'module-20x28': inModule(4, 4, 20, 28, 2),
};

const MODULE_FONT_NAMES = Object.keys(PATTERN_FONTS).filter((name) => PATTERN_FONTS[name]?.module);

export const ALL_FONT_NAMES: [string, ...string[]] = [...FONT_NAMES, ...MODULE_FONT_NAMES];

/** The fonts that are worth offering for a panel. Where it is not known, all. */
export function listFontNames(panel?: Panel): string[] {
  const dots = panel?.dots;
  if (!dots) return ALL_FONT_NAMES;
  const own = FONT_NAMES.filter((name) =>
    name === 'file' ? dots.fontFile : FONT_CELLS[name].height <= dots.height + 4,
  );
  return dots.encodeLabel ? [...own, ...MODULE_FONT_NAMES] : own;
}

/** With `encoded` the module draws it, and `bitmap` is only our guess. */
export type DotLine = Omit<Label, 'encoded'> & Partial<Label>;

const findPatternFont = ({ font }: DotStyle): PatternFont => PATTERN_FONTS[font] ?? OWN_FONT;

/** The dots that one letter and one line take: at most, or in a true font, for a digit. */
export function measurePitch({ dots }: Panel, style: DotStyle): { advance: number; lineHeight: number } {
  if (isTrueFont(style.font)) {
    const { width, height } = openFont(style.font, dots?.file?.font);
    return { advance: width + style.gap - 1, lineHeight: height };
  }
  const { scaleX, scaleY, module } = findPatternFont(style);
  if (!module) return { advance: (CELL_WIDTH + style.gap) * scaleX, lineHeight: PATTERN_ROWS * scaleY };
  return {
    advance: module.width + style.gap * module.doubling,
    lineHeight: Math.max(PATTERN_ROWS, module.height + module.doubling),
  };
}

/** What the style has beyond the 5×7 patterns: an `Alphabet`'s `font`. */
export function findStyleFont(panel: Panel, style: DotStyle): Font | null {
  const file = panel.dots?.file?.font;
  if (isTrueFont(style.font)) return openFont(style.font, file);
  if (!file) return null;
  const { advance, lineHeight } = measurePitch(panel, { ...style, gap: 1 });
  return borrowFont(file, {
    width: advance,
    height: lineHeight,
    baseline: CAPITAL_HEIGHT * findPatternFont(style).scaleY,
  });
}

const enlarged = new WeakMap<readonly number[], Map<string, Bitmap>>();

/** Shared: never draw on it. */
function enlarge(pattern: readonly number[], lettering: Lettering): Bitmap {
  const sizes = enlarged.get(pattern) ?? new Map<string, Bitmap>();
  const key = `${lettering.scaleX} ${lettering.scaleY} ${lettering.gap} ${lettering.proportional}`;
  const bitmap = sizes.get(key) ?? letter([pattern], lettering);
  enlarged.set(pattern, sizes.set(key, bitmap));
  return bitmap;
}

/** Gives the function that draws one cell, with the room that it takes in a line. */
export function createSetter(alphabet: Alphabet, style: DotStyle): (cell: Cell) => Bitmap {
  const font = findStyleFont(alphabet.panel, style);
  const { scaleX, scaleY } = findPatternFont(style);
  const gap = measurePitch(alphabet.panel, style).advance - CELL_WIDTH * scaleX;
  return (cell) => {
    if (cell === WIDE_TAIL) return blankBitmap({ width: 0, height: 0 });
    const char = typeof cell === 'string' ? cell : '';
    const found = findLetter(alphabet, font, cell);
    if (font && found) return spaceLetter(char, found, font, style);
    const pattern = findPattern(alphabet, cell);
    if (!font || !isTrueFont(style.font))
      return enlarge(pattern, { scaleX, scaleY, gap, proportional: style.proportional });
    const { scale, left, top } = placePattern(font);
    const small = enlarge(pattern, { scaleX: scale, scaleY: scale, gap: 0, proportional: false });
    return spaceLetter(char, reframe(small, font, left, top), font, style);
  };
}

function drawLetters(alphabet: Alphabet, cells: readonly Cell[], style: DotStyle): Bitmap {
  const { lineHeight } = measurePitch(alphabet.panel, style);
  const height = isTrueFont(style.font) ? lineHeight : CAPITAL_HEIGHT * findPatternFont(style).scaleY;
  return joinBitmaps([blankBitmap({ width: 0, height }), ...cells.map(createSetter(alphabet, style))]);
}

/** The dark dots at the end of a letter, which may hang over the edge. */
function measureGap(panel: Panel, style: DotStyle): number {
  if (isTrueFont(style.font)) return style.gap - 1;
  const { module, scaleX } = findPatternFont(style);
  return measurePitch(panel, style).advance - (module?.width ?? CELL_WIDTH * scaleX);
}

/** How many of the cells from `start` on fit in `room` dots, gaps included. */
export function countFitting(
  alphabet: Alphabet,
  cells: readonly Cell[],
  room: number,
  style: DotStyle,
  start = 0,
): number {
  const set = createSetter(alphabet, style);
  let end = start;
  for (let used = 0; end < cells.length; end++) {
    used += set(cells[end] ?? WIDE_TAIL).width;
    if (used > room) break;
  }
  return end - start;
}

/** Which cells of a line that starts at `x` are wholly on the glass. */
export function findWholeCells(alphabet: Alphabet, cells: readonly Cell[], x: number, style: DotStyle) {
  const room = measureGlass(alphabet.panel).width - x + measureGap(alphabet.panel, style);
  const from = x < 0 ? countFitting(alphabet, cells, -x - 1, style) + 1 : 0;
  return { from, to: countFitting(alphabet, cells, room, style) };
}

/** A module font falls back to ours for a line with a character or position that the module cannot take. */
function drawAt(alphabet: Alphabet, cells: readonly Cell[], x: number, y: number, style: DotStyle): DotLine {
  const { panel, scene } = alphabet;
  const ours = { x, y, bitmap: drawLetters(alphabet, cells, style) };
  const { module } = findPatternFont(style);
  if (!module || cells.length === 0) return ours;
  const width = cells.length * measurePitch(panel, style).advance;
  const inked = areaAt(x, y, { width: width - style.gap * module.doubling, height: module.height });
  const text = cells.flatMap<string | number>((cell) => {
    if (typeof cell === 'string') return findGlyph(scene.glyphs, cell) ? [] : cell;
    return isPicture(cell) ? [] : cell.code;
  });
  const canAsk = text.length === cells.length && covers(areaAt(0, 0, measureGlass(panel)), inked);
  const encoded = canAsk ? panel.dots?.encodeLabel?.({ ...style, text, x, y }) : undefined;
  if (!encoded) return ours;
  // The mini font is lower than ours, whose second and sixth rows carry the least.
  const pickRow = (row: number): number => (module.height < 7 ? ([0, 2, 3, 4, 6][row] ?? 0) : row);
  return {
    x,
    y,
    encoded,
    bitmap: createBitmap(width, module.height, (dx, dy) => isLitAt(ours.bitmap, dx, pickRow(dy))),
  };
}

export function drawTextLine(alphabet: Alphabet, cells: readonly Cell[], place: DotPlace, align: Align): DotLine {
  const { x, y, room, style } = place;
  const left = drawAt(alphabet, cells, x, y, style);
  // A line that scrolls has a fixed number of cells in view, whose letters may be wide.
  if (place.isCropped && left.bitmap.width > room)
    return { x, y, bitmap: reframe(left.bitmap, { ...left.bitmap, width: room }, 0, 0) };
  const indent = measureIndent(room - left.bitmap.width, align);
  return indent ? drawAt(alphabet, cells, x + indent, y, style) : left;
}
