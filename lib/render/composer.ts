// Makes the frame from the screen: what this device, on this wiring, can show of it.
import { controllerOf } from '../drivers/controllers';
import type { Link } from '../drivers/link';
import { areaOfLine } from '../scene/canvas';
import { type Cell, CELL_WIDTH } from '../scene/cell';
import { bitmapOf, type Columns, emptyColumns, fill, isLitIn, paste, update } from '../drivers/gu128x32f/columns';
import { isDotOf, patternOf } from './lettering';
import { areaOfCells, type Page, vfdCellHeight } from '../scene/page';
import type { Screen } from '../scene/screen';
import type { Geometry } from '../drivers/geometry';
import { CellCoder, PICTURE_TEXT } from './cell-coder';
import { SPACE, type Frame } from '../panel/frame';
import { type View, viewOf } from './view';

/** Half the period of the HD44780's own blink. */
export const BLINK_MS = 400;

/** What a frame has alike on every device. */
export type Composed = Frame & { blinks: boolean };
type Common = Pick<Composed, 'cursor' | 'cursorAt' | 'shift' | 'blinks'>;

const cellArea = (geometry: Geometry, row: number, column: number) =>
  areaOfCells(geometry, { row, column, width: 1, height: 1 });

/** The VFD's cells in our font, each letter in the middle of its cell. */
export function cellDots(geometry: Geometry, patterns: readonly (readonly (readonly number[])[])[]): Columns {
  const dots = emptyColumns();
  const margin = (vfdCellHeight(geometry) - 8) >> 1;
  patterns.forEach((line, row) =>
    line.forEach((pattern, column) => {
      if (!pattern.some(Boolean)) return;
      const { x1, y1 } = cellArea(geometry, row, column);
      const glyph = bitmapOf(CELL_WIDTH, 8, (x, y) => isDotOf(pattern, x, y));
      paste(dots, x1 + 1, y1 + margin, glyph);
    }),
  );
  return dots;
}

export class Composer {
  private readonly coder: CellCoder;

  /**
   * A repair can only put the controller's own shift right by going Home first, and the text would jump.
   * So while repairs are on, `shiftsItself` is false, and shifted text is written where it is seen.
   */
  constructor(
    private readonly screen: Screen,
    private readonly link: Link,
    private readonly shiftsItself: boolean,
  ) {
    this.coder = new CellCoder(screen, link.bus !== 'three-wire' || screen.device.threeWireGlyphs);
  }

  compose(): Composed {
    const page = this.screen.visible;
    const view = viewOf(page);
    const { underline, blink } = page.cursor;
    const cursor = view.cursorAt && (underline || blink) ? { ...view.cursorAt, underline, blink } : null;
    const common = { cursor, cursorAt: view.cursorAt, shift: this.shiftsItself ? page.shift : 0, blinks: false };
    return this.screen.device.isVfd ? this.composeVfd(page, view, common) : this.composeLcd(view, common);
  }

  private get isBlinkOn(): boolean {
    return Math.floor(this.screen.now / BLINK_MS) % 2 === 0;
  }

  private composeLcd(view: View, common: Common): Composed {
    const { level, power, color } = this.screen.light;
    const frame: Composed = {
      ...common,
      ...this.coder.code(view.cells),
      power,
      brightness: { fixed: 100, switched: level > 0 ? 100 : 0, dimmed: level }[this.link.light],
      color: this.link.hasColor ? (level > 0 ? color : [0, 0, 0]) : null,
    };
    const { cursor } = common;
    if (!cursor?.blink || controllerOf(this.screen.device).hasBlink) return frame;
    return { ...frame, blinks: true, cursor: this.isBlinkOn ? { ...cursor, underline: true, blink: false } : null };
  }

  private composeVfd(page: Page, view: View, common: Common): Composed {
    const { level, power } = this.screen.light;
    const cursor = common.cursor && { ...common.cursor, underline: false, blink: true };
    const inRom = view.cells.map((row) => row.map((cell) => this.coder.inRom(cell)));
    const textOf = (cell: Cell | undefined): string => (typeof cell === 'string' ? cell : PICTURE_TEXT);
    const graphics = this.graphicsOf(page, view, !inRom.flat().every(Boolean));
    const frame: Composed = {
      ...common,
      cursor,
      cells: inRom.map((line, row) =>
        line.map((coded, column) => ({
          code: graphics || !coded ? SPACE : coded.code,
          text: coded?.text ?? textOf(view.cells[row]?.[column]),
        })),
      ),
      glyphs: [],
      power: power && level > 0,
      brightness: Math.max(1, Math.round(level / 25)) * 25,
      color: null,
    };
    if (!graphics) return frame;
    // The module's own cursor belongs to its character mode. Ours keeps out of labels, whose dots are not known.
    if (cursor && this.isBlinkOn)
      update(graphics.dots, cellArea(page.geometry, cursor.row, cursor.column), (bits) => ~bits);
    for (const label of graphics.labels) fill(graphics.dots, areaOfLine(label), false);
    const bitmap = bitmapOf(128, 32, (x, y) => isLitIn(graphics.dots, x, y));
    const labels = graphics.labels.map(({ label, ...line }) => ({ ...line, encoded: label }));
    return { ...frame, graphics: { bitmap, labels }, cursor: null, shift: 0, blinks: cursor !== null };
  }

  /** Undefined for a page of plain text, which the character mode can show. */
  private graphicsOf({ canvas, geometry }: Page, view: View, needsGlyphs: boolean) {
    if (!canvas && !needsGlyphs) return undefined;
    const patterns = view.cells.map((row) => row.map((cell) => patternOf(this.screen, cell)));
    const text = cellDots(geometry, patterns);
    const dots = canvas?.over(text) ?? text;
    const labels = canvas?.labels ?? [];
    const isPlain = !needsGlyphs && labels.length === 0 && dots.every((column, x) => column === text[x]);
    return isPlain ? undefined : { dots, labels };
  }
}
