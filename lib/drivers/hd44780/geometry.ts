// Which memory address lies behind each cell of each size of glass.
import { modulo } from '../../panel/arithmetic';

interface Place {
  /** Which controller: 1 for the lower half of a 40x4, else 0. */
  unit: number;
  address: number;
}

export interface Geometry {
  size: string;
  columns: number;
  rows: number;
  units: number;
  /** How many lines the controller is set to. */
  lines: 1 | 2 | 4;
  /** The cells of one line of memory: a display shift goes round after this many steps. */
  lineLength: number;
  /** The cells that a row owns, those off the glass included. */
  rowLength: number;
  /** Rows and columns from 0; `column` may be up to `rowLength`. */
  locate(row: number, column: number): Place;
}

const LINE_LENGTHS = { 1: 80, 2: 40, 4: 24 };

export function createGeometry(
  size: string,
  starts: (columns: number) => number[],
  lines?: Geometry['lines'],
): Geometry {
  const [columns = 0, rows = 0] = size.split(/\D+/).map(Number);
  const split = size.endsWith('-split');
  const half = columns / 2;
  const units = size === '40x4' ? 2 : 1;
  const rowStarts = starts(columns);
  lines ??= rows === 1 && !split ? 1 : 2;
  return {
    size,
    columns,
    rows,
    units,
    lines,
    lineLength: LINE_LENGTHS[lines],
    rowLength: split || rows > 2 ? columns : LINE_LENGTHS[lines],
    locate: (row, column) => ({
      unit: units > 1 && row > 1 ? 1 : 0,
      address: split && column >= half ? 0x40 + column - half : (rowStarts[row] ?? 0) + column,
    }),
  };
}

export function createLcdGeometry(size: string): Geometry {
  if (size === '24x4') return createGeometry(size, () => [0x00, 0x20, 0x40, 0x60], 4);
  if (size === '40x4') return createGeometry(size, () => [0x00, 0x40, 0x00, 0x40]);
  // Rows 3 and 4 continue rows 1 and 2. The Sunlike sheets print 5Ah for the 10x4's last row; it is 4Ah.
  return createGeometry(size, (columns) => [0x00, 0x40, columns, 0x40 + columns]);
}

/** The address whose content appears at `address`'s cell once the display has shifted left by `shift`. */
export function shiftedAddress({ lines, lineLength }: Geometry, address: number, shift: number): number {
  const lineStart = address & { 1: 0, 2: 0x40, 4: 0x60 }[lines];
  return lineStart + modulo(address - lineStart + shift, lineLength);
}
