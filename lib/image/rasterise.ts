// From a picture's pixels to the dots of a box.
import type { Bitmap, Size } from '../panel/bitmap';
import type { ImageOptions } from './options';
import { findFlips, measureUpright, type Pixels } from './pixels';

interface Rectangle extends Size {
  x: number;
  y: number;
}

/** The size of the result, and which part of the upright picture goes to which part of it. */
export interface Placement {
  size: Size;
  from: Rectangle;
  to: Rectangle;
}

/** How much the pixel whose red byte is at this offset asks for a dot, from 0 to 255. */
type Ink = (at: number) => number;

/** A picture the right way up. */
interface View extends Size {
  inkAt: (x: number, y: number) => number;
}

/** An alpha below this is a transparent ground. */
const FAINTEST_ALPHA = 32;

function viewUpright(pixels: Pixels, ink: Ink): View {
  const { width, height } = pixels;
  const { isTurned, columnsReversed, rowsReversed } = findFlips(pixels);
  const origin = (columnsReversed ? width - 1 : 0) + (rowsReversed ? (height - 1) * width : 0);
  const columnStep = columnsReversed ? -1 : 1;
  const rowStep = rowsReversed ? -width : width;
  const [xStep, yStep] = isTurned ? [rowStep, columnStep] : [columnStep, rowStep];
  return { ...measureUpright(pixels), inkAt: (x, y) => ink(4 * (origin + x * xStep + y * yStep)) };
}

/** What is transparent sets no dot. */
const inkByBrightness =
  (data: Uint8Array, setsDark: boolean): Ink =>
  (at) => {
    const luma = 0.299 * (data[at] ?? 0) + 0.587 * (data[at + 1] ?? 0) + 0.114 * (data[at + 2] ?? 0);
    return ((setsDark ? 255 - luma : luma) * (data[at + 3] ?? 0)) / 255;
  };

/** Undefined unless the picture is something on a transparent ground. */
function inkByShape(data: Uint8Array): Ink | undefined {
  let [least, most] = [255, 0];
  for (let at = 3; at < data.length; at += 4) {
    least = Math.min(least, data[at] ?? 0);
    most = Math.max(most, data[at] ?? 0);
  }
  return least < FAINTEST_ALPHA && most >= FAINTEST_ALPHA ? (at) => ((data[at + 3] ?? 0) * 255) / most : undefined;
}

function centre(width: number, height: number, within: Size): Rectangle {
  return { x: (within.width - width) / 2, y: (within.height - height) / 2, width, height };
}

export function place(picture: Size, { width, height, fit }: ImageOptions): Placement {
  const whole = (size: Size): Rectangle => centre(size.width, size.height, size);
  if (fit === 'none') {
    const size = { width: Math.min(width, picture.width), height: Math.min(height, picture.height) };
    return { size, from: whole(size), to: whole(size) };
  }
  const size = { width, height };
  const scale = (fit === 'cover' ? Math.max : Math.min)(width / picture.width, height / picture.height);
  if (fit === 'cover') return { size, from: centre(width / scale, height / scale, picture), to: whole(size) };
  const to = centre(Math.round(picture.width * scale) || 1, Math.round(picture.height * scale) || 1, size);
  return { size, from: whole(picture), to: { ...to, x: Math.floor(to.x), y: Math.floor(to.y) } };
}

/** The mean over an area whose edges may cut through pixels. */
function averageInk(view: View, left: number, top: number, width: number, height: number): number {
  const right = Math.min(left + width, view.width);
  const bottom = Math.min(top + height, view.height);
  let sum = 0;
  for (let y = Math.max(Math.floor(top), 0); y < bottom; y++) {
    const rowShare = Math.min(y + 1, bottom) - Math.max(y, top);
    for (let x = Math.max(Math.floor(left), 0); x < right; x++) {
      sum += view.inkAt(x, y) * rowShare * (Math.min(x + 1, right) - Math.max(x, left));
    }
  }
  return sum / (width * height);
}

/** Floyd–Steinberg. Pure black and pure white take no part, so that backgrounds and outlines stay clean. */
function dither(levels: Uint8Array, width: number, threshold: number): Uint8Array {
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

function sampleDots(view: View, { size, from, to }: Placement, options: ImageOptions): Uint8Array {
  const dotWidth = from.width / to.width;
  const dotHeight = from.height / to.height;
  const isDotForPixel = dotWidth === 1 && dotHeight === 1 && from.x === 0 && from.y === 0;
  const levels = new Uint8Array(size.width * size.height);
  for (let y = 0; y < to.height; y++) {
    for (let x = 0; x < to.width; x++) {
      const mean = isDotForPixel
        ? view.inkAt(x, y)
        : averageInk(view, from.x + x * dotWidth, from.y + y * dotHeight, dotWidth, dotHeight);
      levels[(to.y + y) * size.width + to.x + x] = Math.round(mean);
    }
  }
  // Even a threshold of 0 sets no dot in the margins, or for what is transparent.
  const threshold = Math.max(options.threshold, 1);
  if (options.dither) return dither(levels, size.width, threshold);
  for (let index = 0; index < levels.length; index++) levels[index] = Number((levels[index] ?? 0) >= threshold);
  return levels;
}

export function rasterise(
  pixels: Pixels,
  options: ImageOptions,
  placement = place(measureUpright(pixels), options),
): Bitmap {
  const sample = (ink: Ink): Uint8Array => sampleDots(viewUpright(pixels, ink), placement, options);
  const dots = sample(inkByBrightness(pixels.data, options.invert === (options.lightDots ?? true)));
  const shape = dots.includes(1) ? undefined : inkByShape(pixels.data);
  return { ...placement.size, dots: shape ? sample(shape) : dots };
}
