// The cells of a page that are on the glass, once its shift is applied.
import type { Grid } from '../panel/panel';
import { BLANK, type Cell } from '../scene/cell';
import type { Page } from '../scene/page';
import { clip } from './cell-line';

export interface View {
  cells: Cell[][];
  /** Undefined while the cursor is off the glass. */
  cursorAt?: { row: number; column: number };
}

/** A number that was typed across the edge is whole in memory, for a shift to reveal, but not on the glass. */
function clipRow(cells: readonly Cell[], marks: Page['marks'][number] = [], columns: number): Cell[] {
  const beyond = marks[columns];
  const start = beyond?.isNumber ? marks.indexOf(beyond) : columns;
  return clip({ cells, numbers: [[start, columns + 1]] }, columns);
}

/** `cells` are the page's, with its live parts painted in. */
export function viewCells(grid: Grid, { cursor, shift, marks }: Page, cells: readonly (readonly Cell[])[]): View {
  const visible = cells.map((line, y) => clipRow(line, marks[y], grid.columns));
  const { row, column } = cursor;
  if (shift === 0) {
    return { cells: visible, cursorAt: visible[row]?.[column] === undefined ? undefined : { row, column } };
  }
  const memory = new Map(cells.flatMap((line, y) => line.map((cell, x) => [grid.locate(y, x, 0), cell] as const)));
  const cursorKey = cells[row]?.[column] === undefined ? undefined : grid.locate(row, column, 0);
  const view: View = { cells: [] };
  view.cells = visible.map((line, y) =>
    line.map((_, x) => {
      const key = grid.locate(y, x, shift);
      if (key === cursorKey) view.cursorAt = { row: y, column: x };
      return memory.get(key) ?? BLANK;
    }),
  );
  return view;
}
