// Rectangles of dots. Whatever is drawn outside a bitmap is discarded.

export interface Size {
  width: number;
  height: number;
}

/** Row by row, 1 where lit. */
export interface Bitmap extends Size {
  dots: Uint8Array;
}

/** From 0, corners included. */
export interface Area {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

export const blankBitmap = ({ width, height }: Size): Bitmap => ({
  width,
  height,
  dots: new Uint8Array(width * height),
});

export function createBitmap(width: number, height: number, isLit: (x: number, y: number) => boolean): Bitmap {
  const bitmap = blankBitmap({ width, height });
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) bitmap.dots[y * width + x] = Number(isLit(x, y));
  return bitmap;
}

export const isLitAt = ({ width, dots }: Bitmap, x: number, y: number): boolean =>
  x >= 0 && x < width && dots[y * width + x] === 1;

export const areaAt = (x: number, y: number, { width, height }: Size): Area => ({
  x1: x,
  y1: y,
  x2: x + width - 1,
  y2: y + height - 1,
});

export const measure = ({ x1, y1, x2, y2 }: Area): Size => ({ width: x2 - x1 + 1, height: y2 - y1 + 1 });

/** The part that two areas share, if any. */
export function overlap(a: Area, b: Area): Area | undefined {
  const [x1, y1] = [Math.max(a.x1, b.x1), Math.max(a.y1, b.y1)];
  const [x2, y2] = [Math.min(a.x2, b.x2), Math.min(a.y2, b.y2)];
  return x1 <= x2 && y1 <= y2 ? { x1, y1, x2, y2 } : undefined;
}

export const covers = (outer: Area, inner: Area): boolean =>
  outer.x1 <= inner.x1 && outer.y1 <= inner.y1 && outer.x2 >= inner.x2 && outer.y2 >= inner.y2;

/** Top, bottom, left and right. */
export const listEdges = (area: Area): Area[] => [
  { ...area, y2: area.y1 },
  { ...area, y1: area.y2 },
  { ...area, x2: area.x1 },
  { ...area, x1: area.x2 },
];

/** Visits the dots of `area` that lie on a field of this size. `index` counts row by row. */
export function eachDot(
  { width, height }: Size,
  area: Area,
  visit: (index: number, x: number, y: number) => void,
): void {
  const [left, right] = [Math.max(0, area.x1), Math.min(width - 1, area.x2)];
  for (let y = Math.max(0, area.y1); y <= Math.min(height - 1, area.y2); y++) {
    for (let x = left; x <= right; x++) visit(y * width + x, x, y);
  }
}

export function fillArea(target: Bitmap, area: Area, isLit: boolean): void {
  eachDot(target, area, (index) => (target.dots[index] = Number(isLit)));
}

export function invertArea(target: Bitmap, area: Area): void {
  eachDot(target, area, (index) => (target.dots[index] = Number(!target.dots[index])));
}

/** Replaces the dots under `source`, the dark ones too. */
export function pasteBitmap(target: Bitmap, left: number, top: number, source: Bitmap): void {
  const [from, to] = [Math.max(0, -left), Math.min(source.width, target.width - left)];
  const bottom = Math.min(source.height, target.height - top);
  for (let y = Math.max(0, -top); y < bottom; y++) {
    const [sourceRow, targetRow] = [y * source.width, (top + y) * target.width + left];
    for (let x = from; x < to; x++) target.dots[targetRow + x] = source.dots[sourceRow + x] ?? 0;
  }
}

/** The least area that holds all lit dots; undefined for a blank. */
export function findInk({ width, height, dots }: Bitmap): Area | undefined {
  const ink = { x1: width, y1: height, x2: -1, y2: -1 };
  for (let index = dots.indexOf(1); index >= 0; index = dots.indexOf(1, index + 1)) {
    const [x, y] = [index % width, Math.floor(index / width)];
    ink.x1 = Math.min(ink.x1, x);
    ink.x2 = Math.max(ink.x2, x);
    ink.y1 = Math.min(ink.y1, y);
    ink.y2 = y;
  }
  return ink.x2 < 0 ? undefined : ink;
}

/** `source` on a blank of another size, with its top left dot at `left`, `top`. */
export function reframe(source: Bitmap, size: Size, left: number, top: number): Bitmap {
  const framed = blankBitmap(size);
  pasteBitmap(framed, left, top, source);
  return framed;
}

/** Side by side, as high as the highest. */
export function joinBitmaps(parts: readonly Bitmap[]): Bitmap {
  const width = parts.reduce((sum, part) => sum + part.width, 0);
  const joined = blankBitmap({ width, height: parts.reduce((most, part) => Math.max(most, part.height), 0) });
  let left = 0;
  for (const part of parts) {
    pasteBitmap(joined, left, 0, part);
    left += part.width;
  }
  return joined;
}
