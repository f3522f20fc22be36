// The VFD's field of dots, kept as one 32-bit number a column: bit y is row y.
import { VFD_HEIGHT, VFD_WIDTH } from '../device';
import type { Area } from '../vfd';

export type Columns = Int32Array;

/** Row by row, 1 where lit. */
export interface Bitmap {
  width: number;
  height: number;
  dots: Uint8Array;
}

export const WHOLE_GLASS: Area = { x1: 0, y1: 0, x2: VFD_WIDTH - 1, y2: VFD_HEIGHT - 1 };

export const emptyColumns = (): Columns => new Int32Array(VFD_WIDTH);

export function bitmapOf(width: number, height: number, isLit: (x: number, y: number) => boolean): Bitmap {
  const dots = new Uint8Array(width * height);
  for (let n = 0; n < dots.length; n++) dots[n] = Number(isLit(n % width, Math.floor(n / width)));
  return { width, height, dots };
}

export const areaAt = (x: number, y: number, { width, height }: { width: number; height: number }): Area => ({
  x1: x,
  y1: y,
  x2: x + width - 1,
  y2: y + height - 1,
});

/** The part that two areas share, if any. */
export function overlap(a: Area, b: Area): Area | undefined {
  const [x1, y1] = [Math.max(a.x1, b.x1), Math.max(a.y1, b.y1)];
  const [x2, y2] = [Math.min(a.x2, b.x2), Math.min(a.y2, b.y2)];
  return x1 <= x2 && y1 <= y2 ? { x1, y1, x2, y2 } : undefined;
}

export const covers = (outer: Area, inner: Area): boolean =>
  outer.x1 <= inner.x1 && outer.y1 <= inner.y1 && outer.x2 >= inner.x2 && outer.y2 >= inner.y2;

/** Top, bottom, left and right. */
export const edgesOf = (area: Area): Area[] => [
  { ...area, y2: area.y1 },
  { ...area, y1: area.y2 },
  { ...area, x2: area.x1 },
  { ...area, x1: area.x2 },
];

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
