// One page: its cells, the fields that change by themselves, its cursor and shift, and on the VFD its graphics.
import { type Device, glyphRowsOf, VFD_HEIGHT } from '../drivers/device';
import { type Geometry, modulo } from '../drivers/geometry';
import type { Area } from '../drivers/vfd';
import { Canvas } from './canvas';
import { BLANK, type Cell, CELL_WIDTH, type Region, repeat } from './cell';
import { areaAt, covers } from '../drivers/gu128x32f/columns';
import { fit } from './layout';
import { isLive, LiveField, type Motion } from './live-field';

export const VFD_CELL_WIDTH = 8;
export const vfdCellHeight = ({ rows }: Geometry): number => Math.floor(VFD_HEIGHT / rows);

/** In dots. */
export const cellSizeOf = (device: Device): [width: number, height: number] =>
  device.isVfd ? [VFD_CELL_WIDTH, vfdCellHeight(device.geometry)] : [CELL_WIDTH, glyphRowsOf(device)];

export function areaOfCells(geometry: Geometry, { row, column, width, height }: Region): Area {
  const cellHeight = vfdCellHeight(geometry);
  const size = { width: width * VFD_CELL_WIDTH, height: height * cellHeight };
  return areaAt(column * VFD_CELL_WIDTH, row * cellHeight, size);
}

export interface Cursor {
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

/** A wiped field is remembered this long, so that `clear → print` of the same text does not restart its scrolling. */
const FIELD_MEMORY_MS = 100;

export class Page {
  /** Each row is `rowLength` long: a shift brings the cells beyond the glass into view. */
  readonly cells: Cell[][];
  readonly cursor: Cursor = {
    row: 0,
    column: 0,
    underline: false,
    blink: false,
    step: 1,
    autoShift: false,
    hasWrapped: false,
  };
  /** Steps to the left. */
  shift = 0;
  marquee?: { steps: number; everyMs: number; nextAt: number };
  /** The samples of each sparkline, by region. Clearing keeps them. */
  readonly histories = new Map<string, number[]>();
  canvas?: Canvas;
  /** A field paints only the cells that nothing has been written over since. */
  private readonly owners: (LiveField | undefined)[][];
  private readonly fields = new Map<string, { field: LiveField; row: number; ownedAt: number }>();

  constructor(readonly geometry: Geometry) {
    this.cells = Array.from({ length: geometry.rows }, () => repeat(BLANK, geometry.rowLength));
    this.owners = this.cells.map((row) => row.map(() => undefined));
  }

  /** Cells past the row's end are dropped. On the VFD they replace the dots under them. */
  write(row: number, column: number, cells: readonly Cell[]): void {
    const [line, owners] = [this.cells[row], this.owners[row]];
    const width = Math.min(cells.length, this.geometry.rowLength - column);
    if (!line || !owners || width <= 0) return;
    for (let n = 0; n < width; n++) line[column + n] = cells[n] ?? BLANK;
    owners.fill(undefined, column, column + width);
    this.canvas?.uncover(areaOfCells(this.geometry, { row, column, width, height: 1 }));
  }

  fill({ row, column, width, height }: Region, cell: Cell): void {
    for (let n = row; n < Math.min(row + height, this.geometry.rows); n++) this.write(n, column, repeat(cell, width));
  }

  /** Makes cells that were just written scroll or go stale, if `motion` asks for it. */
  animate(row: number, column: number, motion: Motion): void {
    const [line, owners] = [this.cells[row], this.owners[row]];
    if (!line || !owners || !isLive(motion)) return;
    const paint = (cells: readonly Cell[], isStale: boolean): void =>
      fit(cells, motion.width, motion.align).forEach((cell, n) => {
        if (owners[column + n] !== field) return;
        line[column + n] = cell;
        if (isStale) this.canvas?.uncover(areaOfCells(this.geometry, { row, column: column + n, width: 1, height: 1 }));
      });
    const key = `${row} ${column} ${motion.width}`;
    const field: LiveField = new LiveField(motion, paint, this.fields.get(key)?.field);
    owners.fill(field, column, column + motion.width);
    this.fields.set(key, { field, row, ownedAt: motion.now });
  }

  /** The canvas, for drawing on. Cells that lie wholly in `hidden` are blanked, since they will not be seen again. */
  graphics(hidden?: Area): Canvas {
    for (let row = 0; hidden && row < this.geometry.rows; row++) {
      for (let column = 0; column < this.geometry.columns; column++) {
        const cell = { row, column, width: 1, height: 1 };
        if (covers(hidden, areaOfCells(this.geometry, cell))) this.fill(cell, BLANK);
      }
    }
    return (this.canvas ??= new Canvas());
  }

  /** Removes what is drawn, and leaves the cursor and shift. */
  blank(): void {
    this.canvas = undefined;
    for (const row of this.cells) row.fill(BLANK);
    for (const row of this.owners) row.fill(undefined);
  }

  clear(): void {
    this.blank();
    this.moveCursor(0, 0);
    this.unshift();
  }

  moveCursor(row: number, column: number): void {
    Object.assign(this.cursor, { row, column, hasWrapped: false });
  }

  shiftBy(steps: number): void {
    this.shift = modulo(this.shift + steps, this.geometry.lineLength);
  }

  unshift(): void {
    this.shift = 0;
    this.marquee = undefined;
  }

  /** Brings the page up to `now`. Returns whether anything changed. */
  advance(now: number): boolean {
    for (const [key, entry] of this.fields) {
      if (this.owners[entry.row]?.includes(entry.field)) entry.ownedAt = now;
      else if (now - entry.ownedAt > FIELD_MEMORY_MS) this.fields.delete(key);
    }
    const painted = this.liveFields().filter((field) => field.advance(now));
    const { marquee } = this;
    if (!marquee || now < marquee.nextAt) return painted.length > 0;
    const due = 1 + Math.floor((now - marquee.nextAt) / marquee.everyMs);
    marquee.nextAt += due * marquee.everyMs;
    this.shiftBy(due * marquee.steps);
    return true;
  }

  nextChange(now: number): number {
    const first = this.marquee?.nextAt ?? Infinity;
    return this.liveFields().reduce((soonest, field) => Math.min(soonest, field.nextChange(now)), first);
  }

  private liveFields(): LiveField[] {
    return [...Array.from(this.fields.values(), ({ field }) => field), ...(this.canvas?.liveFields ?? [])];
  }
}
