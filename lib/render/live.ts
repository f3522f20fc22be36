// What the live parts of a page show at a time. Each paints only where nothing newer has been drawn.
import { areaAt, eachDot } from '../panel/bitmap';
import { toArea } from '../panel/panel';
import { type Canvas, CLEAR, DARK, LIT } from '../scene/canvas';
import type { Cell } from '../scene/cell';
import { type Live, type LiveLine, viewScroll } from '../scene/live';
import { mayCover } from '../scene/mark';
import type { Page } from '../scene/page';
import type { Scene } from '../scene/scene';
import type { Alphabet } from './alphabet';
import { type DotLine, drawTextLine } from './dot-text';
import { paintLayout } from './elements/page';
import { fit } from './cell-line';

export interface RenderContext extends Alphabet {
  scene: Scene;
}

/** With neither `rows` nor `dots`, it looks as it was drawn. */
interface LiveView {
  /** The cells of its region. */
  rows?: readonly (readonly Cell[])[];
  dots?: DotLine;
  /** When it next changes. */
  until: number;
}

/** A page's cells and dots, with its live parts painted in. */
export interface Painting {
  cells: Cell[][];
  canvas?: Pick<Canvas, 'ink' | 'inversions' | 'labels'>;
  until: number;
}

function viewLine(context: RenderContext, page: Page, line: LiveLine): LiveView {
  const { scroll, stale, align, region, area, dots } = line;
  const { now } = context.scene;
  const isStale = stale !== undefined && now >= stale.at;
  const scrolling = isStale ? stale.scroll : scroll;
  const moving = scrolling && viewScroll(scrolling, page.shownAt, now);
  const until = Math.min(stale && !isStale ? stale.at : Infinity, moving?.until ?? Infinity);
  if (isStale && stale.bitmap && area) return { until, dots: { x: area.x1, y: area.y1, bitmap: stale.bitmap } };
  const cells = moving?.cells ?? (isStale ? stale.cells : undefined);
  if (cells && dots) return { until, dots: drawTextLine(context, cells, dots, align) };
  if (!cells || !region) return { until };
  return {
    until,
    rows: Array.from({ length: region.height }, (_, n) => fit(n === 0 ? cells : [], region.width, align)),
  };
}

function paintRows(
  { panel }: Alphabet,
  page: Page,
  painting: Painting,
  { mark, region }: LiveLine,
  view: LiveView,
): void {
  if (!region || !view.rows) return;
  view.rows.forEach((cells, n) => {
    const [line, marks] = [painting.cells[region.row + n], page.marks[region.row + n]];
    cells.forEach((cell, column) => {
      if (line && marks?.[region.column + column] === mark) line[region.column + column] = cell;
    });
  });
  const [{ canvas }, ink] = [page, painting.canvas?.ink];
  if (!canvas || !ink) return;
  eachDot(canvas, toArea(panel, region), (index) => {
    if (canvas.marks[index] === mark) ink[index] = CLEAR;
  });
}

function paintDotLine({ canvas }: Page, painting: Painting, { mark, area }: LiveLine, { dots }: LiveView): void {
  const painted = painting.canvas;
  if (!canvas || !painted || !area || !dots) return;
  const { ink } = painted;
  const { x, y, bitmap, encoded } = dots;
  eachDot(canvas, area, (index) => {
    if (canvas.marks[index] === mark) ink[index] = DARK;
  });
  let covered = 0;
  eachDot(canvas, areaAt(x, y, bitmap), (index, dotX, dotY) => {
    if (!mayCover(mark, canvas.marks[index]) || canvas.inversions?.[index]) covered++;
    if (mayCover(mark, canvas.marks[index]))
      ink[index] = bitmap.dots[(dotY - y) * bitmap.width + dotX - x] ? LIT : DARK;
  });
  painted.labels = painted.labels.filter((label) => label.mark !== mark);
  if (encoded && covered === 0) painted.labels.push({ mark, label: { ...dots, encoded } });
}

/** The page itself is left as it is. `parts` are those of its live parts that are still there. */
export function paintLive(context: RenderContext, page: Page, parts: readonly Live[]): Painting {
  const { cells, canvas } = page;
  if (parts.length === 0) return { cells, canvas, until: Infinity };
  const painting: Painting = {
    cells: cells.map((row) => [...row]),
    canvas: canvas && { ink: canvas.ink.slice(), inversions: canvas.inversions, labels: canvas.labels },
    until: Infinity,
  };
  for (const live of parts) {
    if (live.kind === 'layout') {
      paintLayout(context, page, painting, live);
      continue;
    }
    const view = viewLine(context, page, live);
    paintRows(context, page, painting, live, view);
    paintDotLine(page, painting, live, view);
    painting.until = Math.min(painting.until, view.until);
  }
  return painting;
}
