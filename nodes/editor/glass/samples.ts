// Glass that no running display has sent.
import type { Panel } from '../../../lib/panel/panel';
import { drawGlass, type Glass } from '../../../lib/preview/glass';
import { CELL_WIDTH } from '../../../lib/scene/cell';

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

export const blankGlass = (panel: Panel): Glass => drawGlass(panel, () => false);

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
