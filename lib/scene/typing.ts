// Writing at a page's cursor.
import { modulo } from '../drivers/geometry';
import type { Cell } from './cell';
import type { Page } from './page';

/** One cell along the glass: past the end of a row onto the next, and past the last row onto the first. */
export function stepCursor(page: Page, step: number): void {
  const { columns, rows } = page.geometry;
  const { row, column } = page.cursor;
  const next = modulo(row * columns + Math.min(column, columns - Math.max(0, step)) + step, rows * columns);
  page.moveCursor(Math.floor(next / columns), next % columns);
}

function breakLine(page: Page, rows = 1): void {
  const { cursor, geometry } = page;
  page.moveCursor((cursor.row + rows) % geometry.rows, cursor.step > 0 ? 0 : geometry.columns - 1);
}

/** With autoShift, on through the line of memory, as the controller goes: the rows of a 20x4 share two lines. */
function followLine(page: Page): void {
  const { cursor, geometry } = page;
  const next = cursor.column + cursor.step;
  const sharesLine = geometry.rows > 2 && geometry.rowLength < geometry.lineLength;
  const leavesRow = next < 0 || next >= geometry.rowLength;
  const partner = sharesLine && leavesRow && (cursor.row ^ 2) < geometry.rows ? cursor.row ^ 2 : cursor.row;
  page.moveCursor(partner, modulo(next, geometry.rowLength));
  page.shiftBy(cursor.step);
}

function typeCell(page: Page, cell: Cell, wraps: boolean): void {
  const { cursor, geometry } = page;
  if (cursor.column < 0 || cursor.column >= geometry.rowLength) return;
  page.write(cursor.row, cursor.column, [cell]);
  if (cursor.autoShift) {
    followLine(page);
    return;
  }
  const next = cursor.column + cursor.step;
  if (!wraps || (next >= 0 && next !== geometry.columns && next < geometry.rowLength)) {
    page.moveCursor(cursor.row, next);
    return;
  }
  breakLine(page);
  cursor.hasWrapped = true;
}

/** Without `wraps` a line runs on beyond the glass, as far as the module has memory for it. */
export function typeLines(page: Page, lines: readonly (readonly Cell[])[], wraps: boolean): void {
  lines.forEach((cells, n) => {
    if (n > 0) breakLine(page, page.cursor.hasWrapped ? 0 : 1);
    for (const cell of cells) typeCell(page, cell, wraps);
  });
}
