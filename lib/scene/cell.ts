/** A ROM code, as `encoding: raw` gives it. */
export interface RawCell {
  code: number;
}

/** A cell given as dots: a piece of a widget or an image. */
interface Picture {
  /** Equal for equal patterns, and never a character. */
  key: string;
  pattern: readonly number[];
  /** An image is the user's own, and keeps its slot before any widget or letter. */
  isOwn: boolean;
  /** What to show when no slot is free, best first. The last is a character. */
  standIns: readonly Cell[];
}

/** A string is one character: the user's own glyph, a pinned slot (U+0000–U+0007), or one of the ROM or the font. */
export type Cell = string | RawCell | Picture;

export const BLANK = ' ';
export const BLOCK = '█';
/** Follows a character that takes two cells. */
export const WIDE_TAIL = '';
export const CELL_WIDTH = 5;

export const picture = (pattern: readonly number[], standIns: readonly Cell[], isOwn = false): Picture => ({
  key: `dots ${pattern.join()}`,
  pattern,
  isOwn,
  standIns,
});

export const isPicture = (cell: Cell): cell is Picture => typeof cell !== 'string' && 'pattern' in cell;

export const repeat = (cell: Cell, count: number): Cell[] => new Array<Cell>(Math.max(0, count)).fill(cell);

export const ALIGNMENTS = ['left', 'center', 'right'] as const;
export type Align = (typeof ALIGNMENTS)[number];
