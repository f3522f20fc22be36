// Text at a dot position on the VFD: in our fonts, or as a label in one of the module's.
import type { ShownLabel } from '../drivers/appearance';
import { isReserved } from '../drivers/vfd';
import { vfdCharset } from '../text/roms';
import type { DotLine } from './canvas';
import { type Cell, CELL_WIDTH, isPicture } from './cell';
import { areaAt, bitmapOf, covers, WHOLE_GLASS } from '../drivers/gu128x32f/columns';
import { letter, patternOf } from '../render/lettering';
import type { Screen } from './screen';

interface Font {
  /** How our 5×7 letters are enlarged to draw it, or to stand in for it. */
  scaleX: number;
  scaleY: number;
  /** The module's: its F2h letter (Katakana; International is the small one), its size, and its dot doubling. */
  own?: { letter: string; width: number; height: number; doubling: number };
}

const own = (letter: string, width: number, height: number, doubling = 1): Font['own'] => ({
  letter,
  width,
  height,
  doubling,
});

const FONTS = {
  '5x7': { scaleX: 1, scaleY: 1 },
  '10x14': { scaleX: 2, scaleY: 2 },
  '20x28': { scaleX: 4, scaleY: 4 },
  'module-mini': { scaleX: 1, scaleY: 1, own: own('A', 5, 5) },
  'module-5x7': { scaleX: 1, scaleY: 1, own: own('B', 5, 7) },
  'module-7x7': { scaleX: 1, scaleY: 1, own: own('D', 7, 7) },
  'module-7x15': { scaleX: 1, scaleY: 2, own: own('E', 7, 15) },
  'module-10x14': { scaleX: 2, scaleY: 2, own: own('C', 10, 14) },
  'module-20x28': { scaleX: 4, scaleY: 4, own: own('F', 20, 28, 2) },
} satisfies Record<string, Font>;

export type FontName = keyof typeof FONTS;
export const FONT_NAMES = Object.keys(FONTS) as [FontName, ...FontName[]];
export const CHARSETS = ['auto', 'international', 'katakana'] as const;

export interface TextStyle {
  font: FontName;
  proportional: boolean;
  gap: 1 | 2;
  charset: (typeof CHARSETS)[number];
  /** The line cannot carry 0Fh, FEh or FFh. */
  isSerial: boolean;
}

/** The dots that one letter and one line take, at most. */
export function pitchOf({ font, gap }: TextStyle): { advance: number; lineHeight: number } {
  const { scaleX, scaleY, own }: Font = FONTS[font];
  if (!own) return { advance: (CELL_WIDTH + gap) * scaleX, lineHeight: 8 * scaleY };
  return { advance: own.width + gap * own.doubling, lineHeight: Math.max(8, own.height + own.doubling) };
}

function encode(screen: Screen, cells: readonly Cell[], letter: string, wanted: TextStyle['charset']) {
  const isMini = letter === 'A';
  for (const charset of wanted === 'auto' ? CHARSETS.slice(1) : [wanted]) {
    const table = vfdCharset(isMini ? 'mini' : charset === 'katakana' ? charset : 'international');
    const codes = cells.map((cell) => {
      if (typeof cell === 'string') return screen.glyphs.get(cell) ? undefined : table.codeOf(cell);
      return isPicture(cell) || cell.code < 16 ? undefined : cell.code; // the graphic mode has no custom characters
    });
    if (codes.every((code) => code !== undefined)) {
      return { codes, font: charset === 'katakana' ? letter : letter.toLowerCase() };
    }
  }
  return undefined;
}

function labelOf(screen: Screen, cells: readonly Cell[], x: number, top: number, style: TextStyle) {
  const { own }: Font = FONTS[style.font];
  if (!own || cells.length === 0) return undefined;
  const size = { width: cells.length * pitchOf(style).advance, height: own.height };
  const inked = { ...size, width: size.width - style.gap * own.doubling };
  const encoded = covers(WHOLE_GLASS, areaAt(x, top, inked)) && encode(screen, cells, own.letter, style.charset);
  const y = top + own.height;
  if (!encoded || (style.isSerial && [x, y, ...encoded.codes].some(isReserved))) return undefined;
  const label: ShownLabel = { x, y, pitch: style.proportional ? 'P' : 'M', gap: style.gap, ...encoded };
  return { label, size };
}

/** A module font falls back to ours for a line with a character or position that the module cannot take. */
export function dotLine(screen: Screen, cells: readonly Cell[], x: number, y: number, style: TextStyle): DotLine {
  const { scaleX, scaleY, own }: Font = FONTS[style.font];
  const gap = pitchOf(style).advance - CELL_WIDTH * scaleX;
  const patterns = cells.map((cell) => patternOf(screen, cell));
  const ours = letter(patterns, { scaleX, scaleY, gap, proportional: style.proportional });
  const { label, size } = labelOf(screen, cells, x, y, style) ?? {};
  if (!own || !size) return { x, y, bitmap: ours };
  // The mini font is lower than ours, whose second and sixth rows carry the least.
  const rowOf = (row: number): number => (own.height < 7 ? ([0, 2, 3, 4, 6][row] ?? 0) : row);
  const isLit = (dx: number, dy: number): boolean => dx < ours.width && ours.dots[rowOf(dy) * ours.width + dx] === 1;
  return { x, y, label, bitmap: bitmapOf(size.width, size.height, isLit) };
}
