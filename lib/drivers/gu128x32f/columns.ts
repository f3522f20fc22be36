// The VFD's field of dots, kept as one 32-bit number a column: bit y is row y.
import { VFD_HEIGHT, VFD_WIDTH } from './instructions';
import { type Area, areaAt, type Bitmap, overlap } from '../../panel/bitmap';

export type Columns = Int32Array;

export const WHOLE_GLASS: Area = { x1: 0, y1: 0, x2: VFD_WIDTH - 1, y2: VFD_HEIGHT - 1 };

export const emptyColumns = (): Columns => new Int32Array(VFD_WIDTH);

/** The bits of rows `y1` to `y2`. */
export const rowMask = (y1: number, y2: number): number => (-1 << y1) & (-1 >>> (31 - y2));

/** Replaces the dots of `area`, as far as it is on the glass, with those that `change` gives for their column. */
export function update(columns: Columns, area: Area, change: (column: number, x: number) => number): void {
  const visible = overlap(area, WHOLE_GLASS);
  if (!visible) return;
  const mask = rowMask(visible.y1, visible.y2);
  for (let x = visible.x1; x <= visible.x2; x++) {
    const column = columns[x] ?? 0;
    columns[x] = (column & ~mask) | (change(column, x) & mask);
  }
}

export const fill = (columns: Columns, area: Area, lit: boolean): void => update(columns, area, () => (lit ? -1 : 0));

export function paste(columns: Columns, left: number, top: number, bitmap: Bitmap): void {
  const { width, height, dots } = bitmap;
  update(columns, areaAt(left, top, bitmap), (_, x) => {
    let column = 0;
    for (let y = Math.max(0, top); y < Math.min(VFD_HEIGHT, top + height); y++) {
      column |= (dots[(y - top) * width + x - left] ?? 0) << y;
    }
    return column;
  });
}

export const isLitIn = (columns: Columns, x: number, y: number): boolean => (((columns[x] ?? 0) >> y) & 1) === 1;
