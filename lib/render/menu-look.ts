// A menu on a panel with fine dots: its rows of cells are set apart, under a bar and beside a scroll mark.
import { type Bitmap, blankBitmap, fillArea, invertArea, pasteBitmap, reframe } from '../panel/bitmap';
import type { Panel } from '../panel/panel';
import type { Level } from '../scene/menu';
import { isTrueFont } from './typeface';

const INDENT = 2;
const SCROLL_MARK = { width: 2, gap: 1, leastHeight: 3 };
/** No row is given up for the look below this many. */
const FEWEST_ROWS = 3;

/** The capitals of the 5×7 font touch the top of their cell, so its bar needs a row more. */
const measureBar = ({ dots, cell }: Panel): number => cell.height + Number(!isTrueFont(dots?.cellFont ?? ''));

/** How many items are seen at once. */
export function countMenuRows(panel: Panel): number {
  const { dots, grid } = panel;
  if (!dots?.isDetailed) return grid.rows;
  return Math.max(Math.floor(dots.height / measureBar(panel)), Math.min(grid.rows, FEWEST_ROWS));
}

function drawScrollMark(glass: Bitmap, { items, index }: Level, rows: number): void {
  const x2 = glass.width - 1;
  for (let y = 0; y < glass.height; y += 2) fillArea(glass, { x1: x2, y1: y, x2, y2: y }, true);
  const height = Math.max(SCROLL_MARK.leastHeight, Math.round((glass.height * rows) / items.length));
  const y1 = Math.round(((glass.height - height) * index) / (items.length - 1));
  fillArea(glass, { x1: x2 + 1 - SCROLL_MARK.width, y1, x2, y2: y1 + height - 1 }, true);
}

/** `text` is the menu as cells. While a value is edited, the bar covers only its `editedCells`, at the row's end. */
export function dressMenu(panel: Panel, text: Bitmap, level: Level, editedCells: number): Bitmap {
  const { cell, grid } = panel;
  const glass = blankBitmap(text);
  const rows = countMenuRows(panel);
  const pitch = Math.floor(glass.height / rows);
  const height = Math.min(pitch, measureBar(panel));
  const findTop = (row: number): number => row * pitch + ((pitch - height) >> 1);
  for (let row = 0; row < rows; row++) {
    // Without the first cell, whose marker the bar replaces.
    const line = reframe(text, { width: glass.width, height: cell.height }, -cell.width, -row * cell.height);
    pasteBitmap(glass, INDENT, findTop(row) + height - cell.height, line);
  }
  const scrolls = level.items.length > rows;
  const y1 = findTop(level.index - level.top);
  const bar = {
    x1: 0,
    y1,
    x2: glass.width - 1 - (scrolls ? SCROLL_MARK.width + SCROLL_MARK.gap : 0),
    y2: y1 + height - 1,
  };
  if (editedCells) bar.x1 = INDENT + (grid.columns - 1 - editedCells) * cell.width - 1;
  invertArea(glass, bar);
  if (scrolls) drawScrollMark(glass, level, rows);
  return glass;
}
