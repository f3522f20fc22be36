// A line of text at any dot: in our fonts, or as a label in one of the module's.
import { areaAt, type Bitmap, covers, createBitmap, isLitAt } from '../panel/bitmap';
import type { Label } from '../panel/frame';
import { measureGlass } from '../panel/panel';
import { type Align, type Cell, CELL_WIDTH, isPicture } from '../scene/cell';
import { findGlyph } from '../scene/glyphs';
import type { DotPlace, DotStyle } from '../scene/live';
import type { Alphabet } from './alphabet';
import { measureIndent } from './layout';
import { findPattern, letter } from './lettering';

interface Font {
  /** How our 5×7 letters are enlarged to draw it, or to stand in for it. */
  scaleX: number;
  scaleY: number;
  /** The size of a font of the module's, and its dot doubling. */
  module?: { width: number; height: number; doubling: number };
}

const OWN_FONT: Font = { scaleX: 1, scaleY: 1 };

const inModule = (scaleX: number, scaleY: number, width: number, height: number, doubling = 1): Font => ({
  scaleX,
  scaleY,
  module: { width, height, doubling },
});

const FONTS: Record<string, Font> = {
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

export const FONT_NAMES = Object.keys(FONTS) as [string, ...string[]];
export const CHARSETS = ['auto', 'international', 'katakana'] as const;

/** With `encoded` the module draws it, and `bitmap` is only our guess. */
export type DotLine = Omit<Label, 'encoded'> & Partial<Label>;

const findFont = ({ font }: DotStyle): Font => FONTS[font] ?? OWN_FONT;

/** The dots that one letter and one line take, at most. */
export function measurePitch(style: DotStyle): { advance: number; lineHeight: number } {
  const { scaleX, scaleY, module } = findFont(style);
  if (!module) return { advance: (CELL_WIDTH + style.gap) * scaleX, lineHeight: 8 * scaleY };
  return {
    advance: module.width + style.gap * module.doubling,
    lineHeight: Math.max(8, module.height + module.doubling),
  };
}

function drawLetters(alphabet: Alphabet, cells: readonly Cell[], style: DotStyle): Bitmap {
  const { scaleX, scaleY } = findFont(style);
  const gap = measurePitch(style).advance - CELL_WIDTH * scaleX;
  const patterns = cells.map((cell) => findPattern(alphabet, cell));
  return letter(patterns, { scaleX, scaleY, gap, proportional: style.proportional });
}

/** Which cells of a line that starts at `x` are wholly on the glass. */
export function findWholeCells(alphabet: Alphabet, cells: readonly Cell[], x: number, style: DotStyle) {
  const { advance } = measurePitch(style);
  const gap = advance - (findFont(style).module?.width ?? CELL_WIDTH * findFont(style).scaleX);
  const right = measureGlass(alphabet.panel).width;
  let [from, to, left] = [0, 0, x];
  for (const cell of cells) {
    if (left < 0) from = to + 1;
    left += style.proportional ? drawLetters(alphabet, [cell], style).width : advance;
    if (left - gap > right) break;
    to++;
  }
  return { from, to };
}

/** A module font falls back to ours for a line with a character or position that the module cannot take. */
function drawAt(alphabet: Alphabet, cells: readonly Cell[], x: number, y: number, style: DotStyle): DotLine {
  const { panel, scene } = alphabet;
  const ours = { x, y, bitmap: drawLetters(alphabet, cells, style) };
  const { module } = findFont(style);
  if (!module || cells.length === 0) return ours;
  const width = cells.length * measurePitch(style).advance;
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

export function drawLine(alphabet: Alphabet, cells: readonly Cell[], place: DotPlace, align: Align): DotLine {
  const { x, y, room, style } = place;
  const left = drawAt(alphabet, cells, x, y, style);
  const indent = measureIndent(room - left.bitmap.width, align);
  return indent ? drawAt(alphabet, cells, x + indent, y, style) : left;
}
