// A picture of a display, as plain data for the editor and for PNG files.
import type { Color } from '../panel/frame';
import { measureGlass, type Panel } from '../panel/panel';
import type { GlassColor } from './render';

export interface Glass {
  /** An `lcd` is lit from behind, and the others glow. */
  kind: Panel['glass'];
  /** One field of dots, without gaps between its cells. */
  isGraphic: boolean;
  /** The usual colour of this module. */
  look?: GlassColor;
  columns: number;
  rows: number;
  /** The dots of one cell: 5×8 or 5×11 on a character panel; on a graphic one, from one cell to the next. */
  cellWidth: number;
  cellHeight: number;
  /** One string of `#` and `.` for each row of dots, without gaps or cursor. All dark while the power is off. */
  dots: string[];
  /** What the cells read as, one full-width string a row. */
  text: string[];
  /** Row and column from 0. */
  cursor: { row: number; column: number; underline: boolean; blink: boolean } | null;
  /** 0–100: the backlight, or how bright the glass glows. */
  brightness: number;
  /** The lit channels of an RGB backlight. */
  color: Color | null;
  /** Some of it is in a font whose dots are not known, and was drawn with ours. */
  approximate: boolean;
}

/** The glass of a panel at full light, with these dots and no text. */
export function drawGlass(panel: Panel, isLit: (x: number, y: number) => boolean): Glass {
  const { glass: kind, grid, cell } = panel;
  const { width, height } = measureGlass(panel);
  const dots = Array.from({ length: height }, (_, y) => {
    let row = '';
    for (let x = 0; x < width; x++) row += isLit(x, y) ? '#' : '.';
    return row;
  });
  const shape = { columns: grid.columns, rows: grid.rows, cellWidth: cell.width, cellHeight: cell.height };
  const state = { text: [], cursor: null, brightness: 100, color: null, approximate: false };
  return { kind, isGraphic: panel.dots !== undefined, ...shape, dots, ...state };
}
