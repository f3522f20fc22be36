// Glass that no running display has sent.
import type { Panel } from '../../../lib/panel/panel';
import { drawGlass, type Glass } from '../../../lib/preview/glass';
import { CELL_WIDTH } from '../../../lib/scene/cell';
import { findFontGlyph } from '../../../lib/text/font';

const SAMPLE_ROWS = ['Hello!', '21.5°C  48%', 'Door  closed', 'Tank  73%'];

const LIT: Pick<Glass, 'text' | 'cursor' | 'brightness' | 'color' | 'approximate'> = {
  text: [],
  cursor: null,
  brightness: 100,
  color: null,
  approximate: false,
};

export const countGlyphRows = (panel: Panel | undefined): 8 | 11 => panel?.glyphs.rows ?? 8;

/** One row of a glyph as `#` and `.`. */
export const formatRow = (bits: number): string =>
  bits.toString(2).padStart(CELL_WIDTH, '0').replaceAll('0', '.').replaceAll('1', '#');

/** A few words, and on a tall field of dots, in double size above a curve. */
export function sampleGlass(panel: Panel): Glass {
  const { cell, dots } = panel;
  const isLetter = (x: number, y: number): boolean => {
    const glyph = findFontGlyph(SAMPLE_ROWS[Math.floor(y / cell.height)]?.[Math.floor(x / cell.width)] ?? ' ');
    return formatRow(glyph?.[y % cell.height] ?? 0)[x % cell.width] === '#';
  };
  if (!dots?.isDetailed) return drawGlass(panel, isLetter);
  const isUnderCurve = (x: number, y: number): boolean => y > dots.height * (0.75 + 0.12 * Math.sin(x / 9) - x / 900);
  return drawGlass(panel, (x, y) => (y < 2 * cell.height ? isLetter(x >> 1, y >> 1) : isUnderCurve(x, y)));
}

/** One row of cells with these glyphs in them. */
export function glyphGlass(glyphs: (readonly number[] | undefined)[], cellHeight = 8): Glass {
  const dots = Array.from({ length: cellHeight }, (_, y) => glyphs.map((glyph) => formatRow(glyph?.[y] ?? 0)).join(''));
  return {
    ...LIT,
    kind: 'lcd',
    isGraphic: false,
    columns: glyphs.length,
    rows: 1,
    cellWidth: CELL_WIDTH,
    cellHeight,
    dots,
  };
}
