// The cells of a page that are on the glass, once its shift is applied.
import { type Geometry, shiftedAddress } from '../drivers/geometry';
import { BLANK, type Cell } from '../scene/cell';
import type { Page } from '../scene/page';

export interface View {
  cells: Cell[][];
  /** Undefined while the cursor is off the glass. */
  cursorAt?: { row: number; column: number };
}

function keyOf(geometry: Geometry, row: number, column: number, shift = 0): number {
  const { unit, address } = geometry.placeOf(row, column);
  return unit * 128 + shiftedAddress(geometry, address, shift);
}

export function viewOf({ geometry, cells, cursor, shift }: Page): View {
  const visible = cells.map((row) => row.slice(0, geometry.columns));
  const { row, column } = cursor;
  if (shift === 0)
    return { cells: visible, cursorAt: visible[row]?.[column] === undefined ? undefined : { row, column } };

  const memory = new Map(cells.flatMap((line, y) => line.map((cell, x) => [keyOf(geometry, y, x), cell] as const)));
  const cursorKey = cells[row]?.[column] === undefined ? undefined : keyOf(geometry, row, column);
  const view: View = { cells: [] };
  view.cells = visible.map((line, y) =>
    line.map((_, x) => {
      const key = keyOf(geometry, y, x, shift);
      if (key === cursorKey) view.cursorAt = { row: y, column: x };
      return memory.get(key) ?? BLANK;
    }),
  );
  return view;
}
