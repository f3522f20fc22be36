// Fits cells into a width. A number is never cut to another number: what is seen of a cut one is `#`.
import { type Align, BLANK, type Cell, repeat, WIDE_TAIL } from '../scene/cell';

export interface CellLine {
  cells: readonly Cell[];
  /** Where the numbers stand, in order. */
  numbers: readonly (readonly [start: number, end: number])[];
}

const CUT_DIGIT = '#';

export const plainCells = (cells: readonly Cell[]): CellLine => ({ cells, numbers: [] });

export const overflowMark = (width: number): Cell[] => repeat(CUT_DIGIT, width);

export const measureIndent = (spare: number, align: Align): number =>
  align === 'left' || spare <= 0 ? 0 : align === 'right' ? spare : spare >> 1;

/** Exactly `width` cells: padded, or cut off at the end. */
export function fit(cells: readonly Cell[], width: number, align: Align): Cell[] {
  const indent = measureIndent(width - cells.length, align);
  return repeat(BLANK, width).map((blank, n) => (n < indent ? blank : (cells[n - indent] ?? blank)));
}

/** The first `length` cells, of which those from `from` to `to` will be seen whole. */
export function clip({ cells, numbers }: CellLine, length: number, from = 0, to = length): Cell[] {
  const clipped = cells.slice(0, length);
  for (const [start, end] of numbers) if (start < from || end > to) clipped.fill(CUT_DIGIT, start, end);
  return clipped;
}

/** The cells that a row holds. Where letters differ in width, that depends on the cell that it starts with. */
export type RowWidth = number | ((cells: readonly Cell[], start: number) => number);

/** Breaks at spaces, before a number, and inside a word that is wider than a row. Stops after `maxRows`. */
export function wrap({ cells, numbers }: CellLine, rowWidth: RowWidth, maxRows = Infinity): CellLine[] {
  const rows: CellLine[] = [];
  let [start, nextNumber] = [0, 0];
  do {
    const width = typeof rowWidth === 'number' ? rowWidth : rowWidth(cells, start);
    let end = Math.min(start + width, cells.length);
    if (cells[end] === WIDE_TAIL && end > start + 1) end--;
    if (end < cells.length) {
      let space = end;
      while (space > start && cells[space] !== BLANK) space--;
      while (space > start && cells[space - 1] === BLANK) space--;
      if (space > start) end = space;
    }
    const spans: [number, number][] = [];
    let resumeAt = end;
    for (let span = numbers[nextNumber]; span && span[0] < end; span = numbers[++nextNumber]) {
      const [first, last] = span;
      if (last > end && last - first <= width && first > start) {
        resumeAt = end = first;
        break;
      }
      spans.push([first - start, last - start]);
      resumeAt = Math.max(end, last);
    }
    const row = { cells: cells.slice(start, end), numbers: spans };
    rows.push({ ...row, cells: clip(row, end - start) });
    for (start = resumeAt; cells[start] === BLANK;) start++;
  } while (start < cells.length && rows.length < maxRows);
  return rows;
}
