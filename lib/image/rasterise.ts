// From a picture's pixels to the dots of a box.
import type { Bitmap } from '../panel/bitmap';
import type { ImageOptions, Pixels, Size } from './bitmap';

interface Rectangle extends Size {
  x: number;
  y: number;
}

/** A picture the right way up. */
interface View extends Size {
  /** From 0 to 255. What is transparent is dark. */
  brightness: (x: number, y: number) => number;
}

function viewOf({ width, height, data, orientation = 1 }: Pixels, invert: boolean): View {
  const isTurned = orientation > 4;
  const columnsReversed = [2, 3, 7, 8].includes(orientation);
  const rowsReversed = [3, 4, 6, 7].includes(orientation);
  const origin = (columnsReversed ? width - 1 : 0) + (rowsReversed ? (height - 1) * width : 0);
  const columnStep = columnsReversed ? -1 : 1;
  const rowStep = rowsReversed ? -width : width;
  const [xStep, yStep] = isTurned ? [rowStep, columnStep] : [columnStep, rowStep];
  return {
    width: isTurned ? height : width,
    height: isTurned ? width : height,
    brightness: (x, y) => {
      const at = 4 * (origin + x * xStep + y * yStep);
      const luma = 0.299 * (data[at] ?? 0) + 0.587 * (data[at + 1] ?? 0) + 0.114 * (data[at + 2] ?? 0);
      return ((invert ? 255 - luma : luma) * (data[at + 3] ?? 0)) / 255;
    },
  };
}

function centred(width: number, height: number, within: Size): Rectangle {
  return { x: (within.width - width) / 2, y: (within.height - height) / 2, width, height };
}

/** The size of the result, and which part of the picture goes to which part of it. */
function layOut(picture: Size, { width, height, fit }: ImageOptions): { size: Size; from: Rectangle; to: Rectangle } {
  const whole = (size: Size): Rectangle => centred(size.width, size.height, size);
  if (fit === 'none') {
    const size = { width: Math.min(width, picture.width), height: Math.min(height, picture.height) };
    return { size, from: whole(size), to: whole(size) };
  }
  const size = { width, height };
  const scale = (fit === 'cover' ? Math.max : Math.min)(width / picture.width, height / picture.height);
  if (fit === 'cover') return { size, from: centred(width / scale, height / scale, picture), to: whole(size) };
  const to = centred(Math.round(picture.width * scale) || 1, Math.round(picture.height * scale) || 1, size);
  return { size, from: whole(picture), to: { ...to, x: Math.floor(to.x), y: Math.floor(to.y) } };
}

/** The mean over an area whose edges may cut through pixels. */
function meanBrightness(view: View, left: number, top: number, width: number, height: number): number {
  const right = Math.min(left + width, view.width);
  const bottom = Math.min(top + height, view.height);
  let sum = 0;
  for (let y = Math.max(Math.floor(top), 0); y < bottom; y++) {
    const rowShare = Math.min(y + 1, bottom) - Math.max(y, top);
    for (let x = Math.max(Math.floor(left), 0); x < right; x++) {
      sum += view.brightness(x, y) * rowShare * (Math.min(x + 1, right) - Math.max(x, left));
    }
  }
  return sum / (width * height);
}

/** Floyd–Steinberg. Pure black and pure white take no part, so that backgrounds and outlines stay clean. */
function dithered(levels: Uint8Array, width: number, threshold: number): Uint8Array {
  const errors = new Float32Array(levels.length);
  const add = (index: number, error: number): void => {
    errors[index] = (errors[index] ?? 0) + error;
  };
  return levels.map((level, index) => {
    if (level === 0 || level === 255) return level & 1;
    const wanted = level + (errors[index] ?? 0);
    const dot = Number(wanted >= threshold);
    const sixteenth = (wanted - 255 * dot) / 16;
    if (index % width > 0) add(index + width - 1, 3 * sixteenth);
    add(index + width, 5 * sixteenth);
    if (index % width < width - 1) {
      add(index + 1, 7 * sixteenth);
      add(index + width + 1, sixteenth);
    }
    return dot;
  });
}

export function rasterise(pixels: Pixels, options: ImageOptions): Bitmap {
  const view = viewOf(pixels, options.invert);
  const { size, from, to } = layOut(view, options);
  const dotWidth = from.width / to.width;
  const dotHeight = from.height / to.height;
  const levels = new Uint8Array(size.width * size.height);
  for (let y = 0; y < to.height; y++) {
    for (let x = 0; x < to.width; x++) {
      const mean = meanBrightness(view, from.x + x * dotWidth, from.y + y * dotHeight, dotWidth, dotHeight);
      levels[(to.y + y) * size.width + to.x + x] = Math.round(mean);
    }
  }
  // Even a threshold of 0 leaves the margins, and what is transparent, dark.
  const threshold = Math.max(options.threshold, 1);
  const dots = options.dither
    ? dithered(levels, size.width, threshold)
    : levels.map((level) => Number(level >= threshold));
  return { ...size, dots };
}
