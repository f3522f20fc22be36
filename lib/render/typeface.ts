// The letters of a graphic panel's cells, beyond the 5×7 patterns that every display has.
import { borrowFont, openCellFont } from '../fonts/catalogue';
import type { Font, Metrics } from '../fonts/font';
import { type FontName, isFontName } from '../fonts/table';
import { clamp } from '../panel/arithmetic';
import type { Panel } from '../panel/panel';
import { CELL_WIDTH } from '../scene/cell';

export const PATTERN_ROWS = 8;
export const CAPITAL_HEIGHT = 7;

/** These are the 5×7 patterns, enlarged. The others have letters of their own. */
const PATTERN_FONTS: readonly string[] = ['5x7', '10x14', '20x28'] satisfies FontName[];

export const isTrueFont = (name: string): name is FontName => isFontName(name) && !PATTERN_FONTS.includes(name);

/** Where a pattern stands in a cell: as large as fits, in the middle, or on the baseline of the cell's font. */
export function placePattern({ width, height, baseline }: Omit<Metrics, 'baseline'> & Partial<Metrics>) {
  const scale = Math.max(1, Math.floor(Math.min(width / CELL_WIDTH, height / PATTERN_ROWS)));
  const spare = height - PATTERN_ROWS * scale;
  const top = baseline === undefined ? spare >> 1 : clamp(baseline - CAPITAL_HEIGHT * scale, 0, spare);
  return { scale, left: Math.floor((width - CELL_WIDTH * scale) / 2 / scale) * scale, top };
}

/** Undefined where the patterns are all there is. */
export function findCellFont({ dots, cell }: Panel): Font | undefined {
  const file = dots?.file?.font;
  if (dots && isTrueFont(dots.cellFont)) return openCellFont(dots.cellFont, file);
  if (!file) return undefined;
  const { scale, top } = placePattern(cell);
  return borrowFont(file, { ...cell, baseline: top + CAPITAL_HEIGHT * scale });
}
