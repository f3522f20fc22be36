// The names and sizes of our fonts, without their dots: a driver or a form can ask, and load nothing.
import type { Size } from '../panel/bitmap';

/** The dots from one letter to the next, and from one line to the next. */
export const FONT_CELLS = {
  '5x7': { width: 6, height: 8 },
  '6x13': { width: 6, height: 13 },
  // One row more than its name says, for icons and Chinese, and to keep a line within two bytes of a panel's memory.
  '9x15': { width: 9, height: 16 },
  '10x20': { width: 10, height: 20 },
  '10x14': { width: 12, height: 16 },
  '20x28': { width: 24, height: 32 },
  'digits-24': { width: 17, height: 28 },
  'digits-32': { width: 22, height: 36 },
  'digits-48': { width: 33, height: 52 },
  // The grid must be known before the file is read, so as a cell font it has Unifont's size. Placed text has the file's.
  file: { width: 8, height: 16 },
} as const satisfies Record<string, Size>;

export type FontName = keyof typeof FONT_CELLS;

export const FONT_NAMES = Object.keys(FONT_CELLS) as [FontName, ...FontName[]];

/** What `cellFont` may be. The first is the default. */
export const CELL_FONT_NAMES = ['5x7', '6x13', '9x15', '10x20', '10x14', 'file'] as const satisfies FontName[];

export const isFontName = (name: string): name is FontName => Object.hasOwn(FONT_CELLS, name);
