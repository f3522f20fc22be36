// One page: its cells and dots with their marks, the parts that change by themselves, its cursor and its shift.
import { modulo } from '../panel/arithmetic';
import { type Area, areaAt, eachDot } from '../panel/bitmap';
import { type Grid, measureGlass, type Panel, type Region, toArea } from '../panel/panel';
import { type Canvas, CLEAR, createCanvas, eraseMarked, fillDots, LIT, paintDots } from './canvas';
import { BLANK, type Cell, repeat } from './cell';
import type { Live } from './live';
import { disown, type Mark, mayCover, type Owner } from './mark';

interface Cursor {
  row: number;
  column: number;
  underline: boolean;
  blink: boolean;
  /** 1 from left to right, -1 from right to left. */
  step: number;
  autoShift: boolean;
  /** It came to this row by filling the last, so a line break now has nothing left to do. */
  hasWrapped: boolean;
}

export interface Page {
  /** Each row is `rowLength` long: a shift brings the cells beyond the glass into view. */
  cells: Cell[][];
  marks: (Mark | undefined)[][];
  canvas?: Canvas;
  /** The order of the message that last blanked it whole. Nothing older is drawn on it. */
  blankedBy: number;
  /** Oldest first. */
  live: Live[];
  cursor: Cursor;
  /** Steps to the left. */
  shift: number;
  marquee?: { owner: Owner; steps: number; everyMs: number; nextAt: number };
  /** The samples of each sparkline, by its place. Clearing keeps them. */
  histories: Map<string, { owner: Owner; values: number[] }>;
  /** When it last came into view. */
  shownAt: number;
}

/** What draws on a page, for one message. */
export interface Pen {
  panel: Panel;
  page: Page;
  mark: Mark;
  now: number;
}

export function createPage({ rows, rowLength }: Grid): Page {
  const cells = Array.from({ length: rows }, () => repeat(BLANK, rowLength));
  return {
    cells,
    marks: cells.map((row) => row.map(() => undefined)),
    blankedBy: 0,
    live: [],
    cursor: { row: 0, column: 0, underline: false, blink: false, step: 1, autoShift: false, hasWrapped: false },
    shift: 0,
    histories: new Map(),
    shownAt: 0,
  };
}

/** Cells past the row's end are dropped. They replace the dots under them. */
export function writeCells({ panel, page, mark }: Pen, row: number, column: number, cells: readonly Cell[]): void {
  const [line, marks] = [page.cells[row], page.marks[row]];
  const width = Math.min(cells.length, panel.grid.rowLength - column);
  if (!line || !marks || width <= 0) return;
  for (let n = 0; n < width; n++) {
    if (!mayCover(mark, marks[column + n])) continue;
    line[column + n] = cells[n] ?? BLANK;
    marks[column + n] = mark;
  }
  if (page.canvas) fillDots(page.canvas, mark, toArea(panel, { row, column, width, height: 1 }), CLEAR);
}

export function fillCells(pen: Pen, { row, column, width, height }: Region, cell: Cell): void {
  const end = Math.min(row + height, pen.panel.grid.rows);
  for (let n = row; n < end; n++) writeCells(pen, n, column, repeat(cell, width));
}

function eachCell({ grid }: Panel, visit: (cell: Region) => void): void {
  for (let row = 0; row < grid.rows; row++) {
    for (let column = 0; column < grid.columns; column++) visit({ row, column, width: 1, height: 1 });
  }
}

/** The canvas, for drawing on. Cells that lie wholly in `hidden` are blanked, since they will not be seen again. */
export function openCanvas(pen: Pen, hidden?: Area): Canvas {
  const { panel, page } = pen;
  if (!page.canvas) {
    const canvas = (page.canvas = createCanvas(measureGlass(panel)));
    // A late picture has to find the cells that are newer than it.
    eachCell(panel, (cell) => {
      const mark = page.marks[cell.row]?.[cell.column];
      if (mark && !mayCover(pen.mark, mark)) paintDots(canvas, mark, toArea(panel, cell), () => CLEAR);
    });
  }
  if (hidden) {
    const { width, height } = panel.cell;
    const [x1, x2] = [Math.ceil(hidden.x1 / width), Math.floor((hidden.x2 + 1) / width) - 1];
    const [y1, y2] = [Math.ceil(hidden.y1 / height), Math.floor((hidden.y2 + 1) / height) - 1];
    eachDot({ width: panel.grid.columns, height: panel.grid.rows }, { x1, y1, x2, y2 }, (_, column, row) => {
      const [line, marks] = [page.cells[row], page.marks[row]];
      if (!line || !marks || !mayCover(pen.mark, marks[column])) return;
      line[column] = BLANK;
      marks[column] = pen.mark;
    });
  }
  return page.canvas;
}

/** Removes what is drawn, and leaves the cursor and shift. */
export function blankPage(pen: Pen): void {
  const { page, panel } = pen;
  const eraser = { ...pen, mark: disown(pen.mark) };
  if (page.canvas && page.canvas.order > pen.mark.order) {
    paintDots(page.canvas, eraser.mark, areaAt(0, 0, page.canvas), () => CLEAR);
  } else page.canvas = undefined;
  fillCells(eraser, { row: 0, column: 0, width: panel.grid.rowLength, height: panel.grid.rows }, BLANK);
  page.blankedBy = Math.max(page.blankedBy, pen.mark.order);
}

export function moveCursor({ cursor }: Page, row: number, column: number): void {
  Object.assign(cursor, { row, column, hasWrapped: false });
}

export function shiftPage(page: Page, { lineLength }: Grid, steps: number): void {
  page.shift = modulo(page.shift + steps, lineLength);
}

export function unshiftPage(page: Page): void {
  page.shift = 0;
  page.marquee = undefined;
}

/** Takes the steps of a repeating shift that are due. */
export function advanceMarquee(page: Page, grid: Grid, now: number): boolean {
  const { marquee } = page;
  if (!marquee || now < marquee.nextAt) return false;
  const due = 1 + Math.floor((now - marquee.nextAt) / marquee.everyMs);
  marquee.nextAt += due * marquee.everyMs;
  shiftPage(page, grid, due * marquee.steps);
  return true;
}

export function isBlankPage({ cells, canvas }: Page): boolean {
  return (
    cells.every((row) => row.every((cell) => cell === BLANK)) &&
    !canvas?.ink.includes(LIT) &&
    !canvas?.inversions?.some(Boolean)
  );
}

/** Removes what `owner` drew or started. Returns whether it had drawn anything here. */
export function evictFromPage(page: Page, owner: Owner): boolean {
  const released = new Map<Mark, Mark>();
  const release = (mark: Mark | undefined): Mark | undefined => {
    if (mark?.owner !== owner) return undefined;
    if (!released.has(mark)) released.set(mark, disown(mark));
    return released.get(mark);
  };
  page.marks.forEach((marks, row) =>
    marks.forEach((mark, column) => {
      if (mark?.owner !== owner) return;
      marks[column] = release(mark);
      page.cells[row]?.fill(BLANK, column, column + 1);
    }),
  );
  if (page.canvas) eraseMarked(page.canvas, release);
  const hadLayout = page.live.some(({ kind, mark }) => kind === 'layout' && mark.owner === owner);
  page.live = page.live.filter(({ mark }) => mark.owner !== owner);
  for (const [place, history] of page.histories) if (history.owner === owner) page.histories.delete(place);
  if (page.marquee?.owner === owner) unshiftPage(page);
  return released.size > 0 || hadLayout;
}
