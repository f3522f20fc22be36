// From a picture as it is seen to the bytes of a controller's memory. Turning it here works on every controller.
import type { Size } from '../../panel/bitmap';

/** The glass's own size, and how it is put up. A mirror flips the glass's own axis. */
export interface Mounting extends Size {
  rotation: 0 | 90 | 180 | 270;
  mirrorX: boolean;
  mirrorY: boolean;
}

/** The glass's dot at x, y is the picture's `dots[origin + x * across + y * down]`. */
export interface DotOrder {
  origin: number;
  across: number;
  down: number;
}

/** A controller's memory, as lines that are each written from left to right. */
export interface MemoryLayout {
  lines: number;
  lineBytes: number;
  /** A write starts and ends on a multiple of this. */
  wordBytes: 1 | 2;
  pack(dots: Uint8Array, scan: DotOrder): Uint8Array;
}

export const measureMounted = ({ width, height, rotation }: Mounting): Size =>
  rotation % 180 === 0 ? { width, height } : { width: height, height: width };

export function createScan({ width, height, rotation, mirrorX, mirrorY }: Mounting): DotOrder {
  const last = width * height - 1;
  let { origin, across, down } = {
    0: { origin: 0, across: 1, down: width },
    90: { origin: (width - 1) * height, across: -height, down: 1 },
    180: { origin: last, across: -1, down: -width },
    270: { origin: height - 1, across: height, down: -1 },
  }[rotation];
  if (mirrorX) [origin, across] = [origin + (width - 1) * across, -across];
  if (mirrorY) [origin, down] = [origin + (height - 1) * down, -down];
  return { origin, across, down };
}

/** Pages of eight rows, a byte for each column, bit 0 on top. */
export const layOutPages = ({ width, height }: Size): MemoryLayout => ({
  lines: height / 8,
  lineBytes: width,
  wordBytes: 1,
  pack(dots, { origin, across, down }) {
    const bytes = new Uint8Array((width * height) / 8);
    for (let index = 0; index < bytes.length; index++) {
      const top = origin + (index % width) * across + 8 * Math.floor(index / width) * down;
      let byte = 0;
      for (let bit = 0; bit < 8; bit++) byte |= (dots[top + bit * down] ?? 0) << bit;
      bytes[index] = byte;
    }
    return bytes;
  },
});
