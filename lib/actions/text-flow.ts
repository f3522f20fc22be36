// How lines fill a width: wrapped, clipped or scrolling.
import type { Settings } from '../settings/settings';
import type { Cell } from '../scene/cell';
import { type Align, ALIGNMENTS, overflowMark, wrap } from '../scene/layout';
import type { Motion, Scroll, Stale } from '../scene/live-field';
import type { Screen } from '../scene/screen';
import { durationOf, staleOf } from './command';
import type { Line } from './lines';

export interface Flow {
  align: Align;
  wraps: boolean;
  scroll?: Scroll;
  stale?: Stale;
}

export function flowOf(screen: Screen, settings: Settings, usual: 'wrap' | 'clip'): Flow {
  const overflow = settings.keyword('overflow', ['wrap', 'clip', 'scroll']) ?? usual;
  const scroll = (): Scroll => ({
    stepMs: 1000 / (settings.number('scrollSpeed', { min: 0.1, max: 50 }) ?? 3),
    pauseMs: durationOf(settings, 'scrollPause') ?? 1000,
  });
  return {
    align: settings.choice('align', ALIGNMENTS),
    wraps: overflow === 'wrap',
    scroll: overflow === 'scroll' ? scroll() : undefined,
    stale: staleOf(screen, settings),
  };
}

function rowsOfLine(line: Line, flow: Flow, width: number, maxRows: number): Cell[][] {
  const cells = line.cells();
  if (line.isNumber && cells.length > width && !flow.scroll) return [overflowMark(width)];
  return flow.wraps ? wrap(cells, width, maxRows) : [cells];
}

/** At most `maxRows` rows. One that does not wrap may be longer than `width`. */
export function rowsOf(lines: readonly (Line | null)[], flow: Flow, width: number, maxRows: number): (Cell[] | null)[] {
  const rows: (Cell[] | null)[] = [];
  for (const line of lines) {
    if (rows.length >= maxRows) break;
    for (const row of line ? rowsOfLine(line, flow, width, maxRows - rows.length) : [null]) rows.push(row);
  }
  return rows;
}

/** Of a field of several rows, only the first shows the placeholder. */
export function motionOf(
  { align, scroll, stale }: Flow,
  text: readonly Cell[],
  width: number,
  n: number,
  now: number,
): Motion {
  return { text, width, align, scroll, now, stale: stale && n > 0 ? { ...stale, placeholder: [] } : stale };
}
