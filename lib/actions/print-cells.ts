// The three modes of printing, on the grid of cells.
import { type CellLine, clip, fit, plainCells } from '../render/cell-line';
import { paintLive } from '../render/live';
import { type Align, BLANK, type Cell, WIDE_TAIL } from '../scene/cell';
import { addLive, isLine, isPresent } from '../scene/live';
import { disown, type Mark } from '../scene/mark';
import { blankPage, fillCells, moveCursor, type Pen, writeCells } from '../scene/page';
import { breakLine, typeCell } from '../scene/typing';
import type { Values } from '../settings/schema';
import { type ActionContext, type FIELD, type Painter, readRegion } from './action';
import type { Text } from './lines';
import { type Animator, createAnimator, type TEXT_LAYOUT, layOutRows, readTextLayout } from './text-layout';

type Mode = (context: ActionContext, settings: Values<typeof FIELD & typeof TEXT_LAYOUT>, text: Text) => Painter;

interface Place {
  row: number;
  column: number;
  width: number;
  align: Align;
}

function writeRow(pen: Pen, { align, ...place }: Place, line: CellLine, motion: ReturnType<Animator>): void {
  const mark = motion ? { ...pen.mark } : pen.mark;
  writeCells({ ...pen, mark }, place.row, place.column, fit(clip(line, place.width), place.width, align));
  if (motion) addLive(pen, { ...motion, mark, region: { ...place, height: 1 } });
}

export const place: Mode = (context, settings, text) => {
  const { grid } = context.panel;
  const isField = settings.has('row');
  const { row, column, width, height } = readRegion(settings, grid);
  const layout = readTextLayout(context, settings, text, isField ? 'clip' : 'wrap');
  const rows = layOutRows(text.lines, layout, width, height);
  const animate = createAnimator(layout, width, rows.length);
  return (pen) => {
    if (!isField && !rows.includes(null)) blankPage(pen);
    else if (!isField) {
      const eraser = { ...pen, mark: disown(pen.mark) };
      for (let n = 0; n < height; n++) {
        if (rows[n] !== null) fillCells(eraser, { row: n, column: 0, width: grid.rowLength, height: 1 }, BLANK);
      }
    }
    rows.forEach((line, n) => {
      if (line) writeRow(pen, { row: row + n, column, width, align: layout.align }, line, animate(line, n, pen.now));
    });
  };
};

/** Rows that move up keep their owners, and stand still from then on. A stale one stays so. */
function moveRowsUp(
  context: ActionContext,
  pen: Pen,
  { row, column, width }: Omit<Place, 'align'>,
  count: number,
): void {
  const { page, now } = pen;
  const stale = page.live.filter(
    (live) => !isLine(live) || (now >= (live.stale?.at ?? Infinity) && isPresent(page, live)),
  );
  const { cells } = paintLive(context, page, stale);
  for (let from = row + count; from < cells.length; from++) {
    for (let x = column; x < column + width; x++) {
      const mark: Mark = { ...disown(pen.mark), owner: page.marks[from]?.[x]?.owner ?? pen.mark.owner };
      writeCells({ ...pen, mark }, from - count, x, [cells[from]?.[x] ?? BLANK]);
    }
  }
}

/** With `row`, the rows above it stand still. */
export const log: Mode = (context, settings, text) => {
  const { row, column, width, height } = readRegion(settings, context.panel.grid);
  const layout = readTextLayout(context, settings, text, 'wrap');
  const added = layOutRows(text.lines.filter(Boolean).slice(-height), layout, width, Infinity).slice(-height);
  const animate = createAnimator(layout, width, 1);
  return (pen) => {
    moveRowsUp(context, pen, { row, column, width }, added.length);
    added.forEach((line, n) => {
      const target = { row: row + height - added.length + n, column, width, align: layout.align };
      if (line) writeRow(pen, target, line, n === added.length - 1 ? animate(line, 0, pen.now) : undefined);
    });
  };
};

/** Without wrapping, a line ends with the row's memory, and a number may run over the edge of the glass. */
function typeClipped(pen: Pen, line: CellLine): void {
  const { cursor } = pen.page;
  const { rowLength, columns } = pen.panel.grid;
  const room = Math.max(0, cursor.step > 0 ? rowLength - cursor.column : cursor.column + 1);
  const edge = cursor.step > 0 ? columns - cursor.column : Infinity;
  const [start = 0, end = 0] = line.numbers.find(([first, last]) => first < edge && last > edge) ?? [];
  const numberPen: Pen = { ...pen, mark: { ...pen.mark, isNumber: true } };
  clip(line, room).forEach((cell, n) => typeCell(n >= start && n < end ? numberPen : pen, cell, false));
}

/** A wide character is not parted from its second cell, in either direction of writing. */
function typeWrapped(pen: Pen, cells: readonly Cell[], wraps: boolean): void {
  const { cursor } = pen.page;
  const last = cursor.step > 0 ? pen.panel.grid.columns - 1 : 0;
  cells.forEach((cell, n) => {
    if (cell === WIDE_TAIL) return;
    const parts = cells[n + 1] === WIDE_TAIL ? [cell, WIDE_TAIL] : [cell];
    if (parts.length > 1 && !cursor.autoShift && cursor.column === last) typeCell(pen, BLANK, wraps);
    for (const part of cursor.step > 0 ? parts : parts.reverse()) typeCell(pen, part, wraps);
  });
}

export const atCursor: Mode = (context, settings, text) => {
  const { row, column } = settings;
  const isPlaced = settings.has('row', 'column');
  const { wraps } = readTextLayout(context, settings, text, 'wrap');
  const lines = [...text.lines, ...(text.hasLineEnd ? [null] : [])].map((line) => line?.toCells() ?? plainCells([]));
  return (pen) => {
    const { page } = pen;
    if (isPlaced) moveCursor(page, row ?? page.cursor.row, column);
    lines.forEach((line, n) => {
      if (n > 0) breakLine(pen);
      if (wraps || page.cursor.autoShift) typeWrapped(pen, line.cells, wraps);
      else typeClipped(pen, line);
    });
  };
};
