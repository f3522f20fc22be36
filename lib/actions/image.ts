import { glyphRowsOf, VFD_HEIGHT, VFD_WIDTH } from '../drivers/device';
import { loadImage } from '../image/load';
import { InputError } from '../settings/errors';
import type { Settings } from '../settings/settings';
import { BLANK, BLOCK, CELL_WIDTH, isPicture } from '../scene/cell';
import { areaAt, type Bitmap } from '../drivers/gu128x32f/columns';
import { isDotOf } from '../render/lettering';
import { cellSizeOf } from '../scene/page';
import type { Screen } from '../scene/screen';
import { cellOfPattern, patternAt } from '../render/tiles';
import type { Painter, Stage } from './command';

function litShare(pattern: readonly number[]): number {
  const dots = pattern.flatMap((_, y) => Array.from({ length: CELL_WIDTH }, (_, x) => isDotOf(pattern, x, y)));
  return dots.filter(Boolean).length / dots.length;
}

/** The cells from 0 to `count` - 1 that `length` dots from `start` touch. */
function cellsTouched(start: number, length: number, cellSize: number, count: number): number[] {
  const all = Array.from({ length: count }, (_, n) => n);
  return all.filter((n) => (n + 1) * cellSize > start && n * cellSize < start + length);
}

function asGlyphs({ device, glyphs }: Screen, x: number, y: number, bitmap: Bitmap): Painter {
  const cellHeight = glyphRowsOf(device);
  const columns = cellsTouched(x, bitmap.width, CELL_WIDTH, device.geometry.columns);
  const rows = cellsTouched(y, bitmap.height, cellHeight, device.geometry.rows);
  const [count, limit] = [columns.length * rows.length, glyphs.pinned.length];
  if (count > limit) {
    throw new InputError(
      `the image covers ${count} cells, but this LCD has ${limit} custom glyphs of ${CELL_WIDTH}×${cellHeight} dots: ` +
        `use at most ${limit} cells, fit: contain, or the graphic VFD`,
    );
  }
  return (page) => {
    for (const row of rows) {
      for (const column of columns) {
        const old = page.cells[row]?.[column] ?? BLANK;
        const [left, top] = [column * CELL_WIDTH - x, row * cellHeight - y];
        const pattern = patternAt(bitmap, left, top, cellHeight, isPicture(old) ? old.pattern : []);
        page.write(row, column, [cellOfPattern(pattern, litShare(pattern) >= 0.5 ? BLOCK : BLANK, true)]);
      }
    }
  };
}

/** In dots. A picture that is scaled for a character LCD gets as many cells as there are glyphs. */
function boxOf({ device, glyphs }: Screen, settings: Settings, isScaled: boolean) {
  const { geometry, isVfd } = device;
  const [cellWidth, cellHeight] = cellSizeOf(device);
  const [right, bottom] = isVfd ? [VFD_WIDTH, VFD_HEIGHT] : [geometry.columns * cellWidth, geometry.rows * cellHeight];
  const x =
    settings.integer('x', { min: -right, max: right - 1 }) ??
    (settings.position('column', geometry.columns) ?? 0) * cellWidth;
  const y =
    settings.integer('y', { min: -bottom, max: bottom - 1 }) ??
    (settings.position('row', geometry.rows) ?? 0) * cellHeight;
  const rows = bottom - y > cellHeight ? 2 : 1;
  const [usualWidth, usualHeight] =
    isScaled && !isVfd
      ? [(glyphs.pinned.length / rows) * cellWidth - (x % cellWidth), rows * cellHeight - (y % cellHeight)]
      : [Infinity, Infinity];
  const width = Math.min(settings.integer('width', { min: 1 }) ?? usualWidth, right - x);
  const height = Math.min(settings.integer('height', { min: 1 }) ?? usualHeight, bottom - y);
  return { x, y, width, height };
}

/** A large picture is decoded off the event loop, and gives a promise. */
export function image({ screen }: Stage, settings: Settings, payload: unknown): Painter | Promise<Painter> {
  const fit = settings.choice('fit', ['none', 'contain', 'cover']);
  const { x, y, width, height } = boxOf(screen, settings, fit !== 'none');
  const loaded = loadImage(payload, {
    width,
    height,
    fit,
    dither: settings.boolean('dither') ?? false,
    invert: settings.boolean('invert') ?? false,
    threshold: settings.number('threshold', { min: 0, max: 255 }) ?? 128,
  });
  const painterOf = (bitmap: Bitmap): Painter =>
    screen.device.isVfd
      ? (page) => page.graphics(areaAt(x, y, bitmap)).paste(x, y, bitmap)
      : asGlyphs(screen, x, y, bitmap);
  return loaded instanceof Promise
    ? loaded.then((bitmap) => (bitmap ? painterOf(bitmap) : () => undefined))
    : painterOf(loaded);
}
