// Glass that no running display has sent.
import { type Device, glyphRowsOf, VFD_HEIGHT } from '../../../lib/drivers/device';
import type { Glass } from '../../../lib/preview/glass';
import { CELL_WIDTH } from '../../../lib/scene/cell';
import { describePanel } from '../../../lib/drivers/describe-panel';

const LIT: Pick<Glass, 'text' | 'cursor' | 'brightness' | 'color' | 'approximate'> = {
  text: [],
  cursor: null,
  brightness: 100,
  color: null,
  approximate: false,
};

export const glyphHeightOf = (device: Device | undefined): 8 | 11 => (device ? glyphRowsOf(device) : 8);

/** One row of a glyph as `#` and `.`. */
export const artOf = (bits: number): string =>
  bits.toString(2).padStart(CELL_WIDTH, '0').replaceAll('0', '.').replaceAll('1', '#');

export function blankGlass(device: Device): Glass {
  const { columns, rows } = device.geometry;
  const { width: cellWidth, height: cellHeight } = describePanel(device).cell;
  const dots = Array<string>(device.isVfd ? VFD_HEIGHT : rows * cellHeight).fill('.'.repeat(columns * cellWidth));
  return { ...LIT, kind: device.isVfd ? 'vfd' : 'lcd', columns, rows, cellWidth, cellHeight, dots };
}

/** One row of cells with these glyphs in them. */
export function glyphGlass(glyphs: (readonly number[] | undefined)[], cellHeight = 8): Glass {
  const dots = Array.from({ length: cellHeight }, (_, y) => glyphs.map((glyph) => artOf(glyph?.[y] ?? 0)).join(''));
  return { ...LIT, kind: 'lcd', columns: glyphs.length, rows: 1, cellWidth: CELL_WIDTH, cellHeight, dots };
}
