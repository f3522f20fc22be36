// What a font is, wherever its dots come from.
import { type Area, type Bitmap, blankBitmap, pasteBitmap, type Size } from '../panel/bitmap';

/** `width` is a digit's, and `height` a line's. */
export interface Metrics extends Size {
  /** The rows from the top of a line to the foot of its capitals. */
  baseline: number;
}

export interface Font extends Metrics {
  /** As high as a line, and as wide as the step to the next letter. Shared: never draw on it. */
  find(char: string): Bitmap | undefined;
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

const MOST_REMEMBERED = 512;

/** Keeps what `draw` gave, a miss too. It starts afresh when full, so its memory is bounded. */
export function remember<Result>(draw: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    if (!results.has(key)) {
      if (results.size >= MOST_REMEMBERED) results.clear();
      results.set(key, draw(key));
    }
    return results.get(key) as Result;
  };
}
