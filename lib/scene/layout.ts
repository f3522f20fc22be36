// Fits cells into a width.
import { BLANK, type Cell, repeat } from './cell';

export const ALIGNMENTS = ['left', 'center', 'right'] as const;
export type Align = (typeof ALIGNMENTS)[number];

export const indentOf = (spare: number, align: Align): number =>
  align === 'left' || spare <= 0 ? 0 : align === 'right' ? spare : spare >> 1;

/** Exactly `width` cells: padded, or cut off at the end. */
export function fit(cells: readonly Cell[], width: number, align: Align): Cell[] {
  const indent = indentOf(width - cells.length, align);
  return repeat(BLANK, width).map((blank, n) => (n < indent ? blank : (cells[n - indent] ?? blank)));
}

/** Breaks at spaces, and inside a word that is wider than a row. Stops after `maxRows`. */
export function wrap(cells: readonly Cell[], width: number, maxRows = Infinity): Cell[][] {
  const rows: Cell[][] = [];
  let start = 0;
  do {
    let end = Math.min(start + width, cells.length);
    if (end < cells.length) {
      let space = end;
      while (space > start && cells[space] !== BLANK) space--;
      while (space > start && cells[space - 1] === BLANK) space--;
      if (space > start) end = space;
    }
    rows.push(cells.slice(start, end));
    for (start = end; cells[start] === BLANK;) start++;
  } while (start < cells.length && rows.length < maxRows);
  return rows;
}

/** A number that does not fit: part of it would be another number. */
export const overflowMark = (width: number): Cell[] => repeat('#', width);
