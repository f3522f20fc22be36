// The three modes of lcd-print, on the grid of cells.
import type { Settings } from '../settings/settings';
import { BLANK, type Cell } from '../scene/cell';
import { fit } from '../scene/layout';
import type { Screen } from '../scene/screen';
import { typeLines } from '../scene/typing';
import { type Painter, regionOf } from './command';
import type { Line } from './lines';
import { flowOf, motionOf, rowsOf } from './text-flow';

type Lines = readonly (Line | null)[];

export function place(screen: Screen, settings: Settings, lines: Lines): Painter {
  const { geometry } = screen.device;
  const isField = settings.has('row');
  const { row, column, width, height } = regionOf(settings, geometry);
  const flow = flowOf(screen, settings, isField ? 'clip' : 'wrap');
  const rows = rowsOf(lines, flow, width, height);
  return (page) => {
    if (!isField && !rows.includes(null)) page.blank();
    else if (!isField) {
      for (let n = 0; n < height; n++) {
        if (rows[n] !== null) page.fill({ row: n, column: 0, width: geometry.rowLength, height: 1 }, BLANK);
      }
    }
    rows.forEach((cells, n) => {
      if (!cells) return;
      page.write(row + n, column, fit(cells, width, flow.align));
      page.animate(row + n, column, motionOf(flow, cells, width, n, screen.now));
    });
  };
}

/** With `row`, the rows above it stand still. */
export function log(screen: Screen, settings: Settings, lines: Lines): Painter {
  const { row, column, width, height } = regionOf(settings, screen.device.geometry);
  const flow = flowOf(screen, settings, 'wrap');
  const added = rowsOf(lines.filter(Boolean).slice(-height), flow, width, Infinity).slice(-height);
  return (page) => {
    const kept = page.cells.slice(row + added.length).map((cells) => cells.slice(column, column + width));
    const rows = [...kept, ...added.map((cells) => fit(cells ?? [], width, flow.align))];
    rows.forEach((cells, n) => page.write(row + n, column, cells));
    const newest = added.at(-1);
    if (newest) page.animate(row + height - 1, column, motionOf(flow, newest, width, 0, screen.now));
  };
}

export function atCursor(screen: Screen, settings: Settings, lines: Lines, endsLine: boolean): Painter {
  const { rows, columns } = screen.device.geometry;
  const [row, column] = [settings.position('row', rows), settings.position('column', columns)];
  const { wraps } = flowOf(screen, settings, 'wrap');
  const typed: Cell[][] = [...lines.map((line) => line?.cells() ?? []), ...(endsLine ? [[]] : [])];
  return (page) => {
    if (row !== undefined || column !== undefined) page.moveCursor(row ?? page.cursor.row, column ?? 0);
    typeLines(page, typed, wraps);
  };
}
