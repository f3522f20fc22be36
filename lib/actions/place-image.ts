// Where a picture goes, and how its dots get there. Decoding is apart, so that this also runs in the browser.
import { areaAt, type Bitmap } from '../panel/bitmap';
import { measureGlass, type Panel } from '../panel/panel';
import { patternAt, toImageCell } from '../render/tiles';
import { pasteDots } from '../scene/canvas';
import { BLANK, isPicture } from '../scene/cell';
import { openCanvas, writeCells } from '../scene/page';
import { SHADING } from '../settings/drawing';
import { InputError } from '../settings/errors';
import { choice, integer, type Setting, type Values } from '../settings/schema';
import { FIELD, type Painter } from './action';

/** A dot from which something may still reach onto the glass. */
export const dotPosition = (side: 'width' | 'height'): Setting<number> =>
  integer((panel) => (panel ? { min: -measureGlass(panel)[side], max: measureGlass(panel)[side] - 1 } : {}));

export const IMAGE = {
  fit: choice(['none', 'contain', 'cover']),
  x: dotPosition('width'),
  y: dotPosition('height'),
  ...FIELD,
  height: integer({ min: 1 }),
  ...SHADING,
};

/** In dots. A picture that is scaled for a character LCD gets as many cells as there are glyphs. */
export function readBox(settings: Values<typeof IMAGE>, panel: Panel) {
  const { cell, glyphs, dots } = panel;
  const glass = measureGlass(panel);
  const isScaled = settings.fit !== 'none';
  const x = settings.x ?? settings.column * cell.width;
  const y = settings.y ?? (settings.row ?? 0) * cell.height;
  const rows = glass.height - y > cell.height ? 2 : 1;
  const [usualWidth, usualHeight] =
    isScaled && !dots
      ? [Math.floor(glyphs.slots / rows) * cell.width - (x % cell.width), rows * cell.height - (y % cell.height)]
      : [Infinity, Infinity];
  const width = Math.min(settings.width ?? usualWidth, glass.width - x);
  return { x, y, width, height: Math.min(settings.height ?? usualHeight, glass.height - y) };
}

/** The cells from 0 to `count` - 1 that `length` dots from `start` touch. */
function listTouched(start: number, length: number, cellSize: number, count: number): number[] {
  const all = Array.from({ length: count }, (_, n) => n);
  return all.filter((n) => (n + 1) * cellSize > start && n * cellSize < start + length);
}

function asGlyphs({ grid, cell, glyphs }: Panel, x: number, y: number, bitmap: Bitmap): Painter {
  const columns = listTouched(x, bitmap.width, cell.width, grid.columns);
  const rows = listTouched(y, bitmap.height, cell.height, grid.rows);
  const count = columns.length * rows.length;
  if (count > glyphs.slots) {
    throw new InputError(
      `the image covers ${count} cells, but this LCD has ${glyphs.slots} custom glyphs of ${cell.width}×${cell.height} dots: ` +
        `use at most ${glyphs.slots} cells, fit: contain, or a graphic display, such as an OLED or the VFD`,
    );
  }
  return (pen) => {
    for (const row of rows) {
      for (const column of columns) {
        const old = pen.page.cells[row]?.[column] ?? BLANK;
        const [left, top] = [column * cell.width - x, row * cell.height - y];
        const pattern = patternAt(bitmap, left, top, cell.height, isPicture(old) ? old.pattern : []);
        writeCells(pen, row, column, [toImageCell(pattern)]);
      }
    }
  };
}

export function placeImage(panel: Panel, x: number, y: number, bitmap: Bitmap): Painter {
  if (!panel.dots) return asGlyphs(panel, x, y, bitmap);
  return (pen) => pasteDots(openCanvas(pen, areaAt(x, y, bitmap)), pen.mark, x, y, bitmap);
}
