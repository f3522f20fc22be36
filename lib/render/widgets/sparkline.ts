// Columns that rise from the bottom, the newest on the right. `shares` are from 0 to 1.
import { clamp } from '../../panel/arithmetic';
import { BLANK, BLOCK, type Cell, picture, repeat } from '../../scene/cell';
import { type Bitmap, createBitmap } from '../../panel/bitmap';

/** The lowest value still shows one row, to tell it from no value. */
const countRows = (share: number, height: number): number => 1 + Math.round(share * (height - 1));

export function sparklineDots(shares: readonly number[], width: number, height: number): Bitmap {
  return createBitmap(width, height, (x, y) => {
    const share = shares[x - width + shares.length];
    return share !== undefined && height - y <= countRows(share, height);
  });
}

function levelCell(rows: number, cellHeight: number, standIns: readonly Cell[]): Cell {
  if (rows <= 0 || rows >= cellHeight) return rows <= 0 ? BLANK : BLOCK;
  return picture(
    Array.from({ length: cellHeight }, (_, y) => (cellHeight - y <= rows ? 31 : 0)),
    standIns,
  );
}

/** Without a slot, a level shows as the nearest one that has one, or else as `_` or a full cell. */
function level(rows: number, cellHeight: number): Cell {
  const plain = rows * 2 > cellHeight ? BLOCK : '_';
  const distanceToPlain = plain === BLOCK ? cellHeight - rows : rows - 1;
  const nearer = Array.from({ length: Math.max(0, distanceToPlain - 1) }, (_, n) => [
    rows - n - 1,
    rows + n + 1,
  ]).flat();
  return levelCell(rows, cellHeight, [...nearer.map((other) => levelCell(other, cellHeight, [plain])), plain]);
}

/** One cell for each value. */
export function sparklineCells(shares: readonly number[], width: number, height: number, cellHeight: number): Cell[][] {
  return Array.from({ length: height }, (_, row) => [
    ...repeat(BLANK, width - shares.length),
    ...shares.map((share) => {
      const rows = countRows(share, height * cellHeight) - (height - 1 - row) * cellHeight;
      return level(clamp(rows, 0, cellHeight), cellHeight);
    }),
  ]);
}
