// Writing at a page's cursor.
import { modulo } from '../panel/arithmetic';
import type { Cell } from './cell';
import { moveCursor, type Pen, shiftPage, writeCells } from './page';

/** One cell along the glass: past the end of a row onto the next, and past the last row onto the first. */
export function stepCursor({ page, panel }: Pen, step: number): void {
  const { columns, rows } = panel.grid;
  const { row, column } = page.cursor;
  const next = modulo(row * columns + Math.min(column, columns - Math.max(0, step)) + step, rows * columns);
  moveCursor(page, Math.floor(next / columns), next % columns);
}

function moveDown({ page, panel: { grid } }: Pen, rows: number): void {
  const { cursor } = page;
  moveCursor(page, (cursor.row + rows) % grid.rows, cursor.step > 0 ? 0 : grid.columns - 1);
}

export const breakLine = (pen: Pen): void => moveDown(pen, pen.page.cursor.hasWrapped ? 0 : 1);

/** With autoShift, on through the line of memory, as the controller goes: the rows of a 20x4 share two lines. */
function followLine({ page, panel: { grid } }: Pen): void {
  const { cursor } = page;
  const next = cursor.column + cursor.step;
  const sharesLine = grid.rows > 2 && grid.rowLength < grid.lineLength;
  const leavesRow = next < 0 || next >= grid.rowLength;
  const partner = sharesLine && leavesRow && (cursor.row ^ 2) < grid.rows ? cursor.row ^ 2 : cursor.row;
  moveCursor(page, partner, modulo(next, grid.rowLength));
  shiftPage(page, grid, cursor.step);
}

/** Without `wraps` a line runs on beyond the glass, as far as the module has memory for it. */
export function typeCell(pen: Pen, cell: Cell, wraps: boolean): void {
  const { page, panel } = pen;
  const { cursor } = page;
  const { rowLength, columns } = panel.grid;
  if (cursor.column < 0 || cursor.column >= rowLength) return;
  writeCells(pen, cursor.row, cursor.column, [cell]);
  const next = cursor.column + cursor.step;
  if (cursor.autoShift) followLine(pen);
  else if (!wraps || (next >= 0 && next !== columns && next < rowLength)) moveCursor(page, cursor.row, next);
  else {
    moveDown(pen, 1);
    cursor.hasWrapped = true;
  }
}
