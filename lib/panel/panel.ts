// What a display can do on its wiring. The layers above the drivers ask this, and never which chip it is.
import type { Font } from '../fonts/font';
import type { RomName } from '../text/roms';
import { type Area, areaAt, type Size } from './bitmap';

export interface Grid {
  columns: number;
  rows: number;
  /** The cells that a row owns, those that only a shift brings into view included. */
  rowLength: number;
  /** A shift goes round after this many steps. */
  lineLength: number;
  /** Numbers the cell of memory that is seen at a place once the display has shifted left by `shift`. */
  locate(row: number, column: number, shift: number): number;
}

export const CHARSETS = ['auto', 'international', 'katakana'] as const;

/** Text that is asked for in one of the module's own fonts. */
export interface LabelRequest {
  /** Such as `module-5x7`. */
  font: string;
  /** Characters, or raw codes. */
  text: readonly (string | number)[];
  /** The top left dot. */
  x: number;
  y: number;
  proportional: boolean;
  gap: 1 | 2;
  charset: (typeof CHARSETS)[number];
}

/** The glass of a graphic panel, as it is mounted: a rotation is the driver's business. */
export interface DotField extends Size {
  /** The font of rows and columns. */
  cellFont: string;
  /** The path of the user's BDF font. */
  fontFile?: string;
  /** What came of reading it. Whoever runs or previews the panel fills this in. */
  file?: { font?: Font; problem?: string };
  /** A set dot is light, as on an OLED, and not dark, as on an LCD. */
  lightDots: boolean;
  /** Menus, alerts and widgets use the dots for frames, bars and curves, and do not keep to the look of cells. */
  isDetailed: boolean;
  /** The picture moves by a dot now and then, against burn-in. */
  pixelShift: boolean;
  /** A page of plain text is sent as cells, which the module draws. */
  hasCharacterMode: boolean;
  /** Plain data by which the driver has the module draw this text itself; undefined where it cannot. */
  encodeLabel?(request: LabelRequest): object | undefined;
}

export interface Panel {
  /** An `lcd` is lit from behind. The others glow, so level 0 switches their glass off. */
  glass: 'lcd' | 'vfd' | 'oled';
  grid: Grid;
  /** The dots from one cell to the next; on a character panel without the gap. */
  cell: Size;
  dots?: DotField;
  rom: RomName;
  glyphs: {
    slots: number;
    rows: 8 | 11;
    /** Whether letters and widgets may take slots, and not only the user's own glyphs. */
    isAutomatic: boolean;
  };
  /** The cursor that the module has. What it lacks is drawn, or blinked, by us. */
  cursor: 'full' | 'underline' | 'block' | 'none';
  /** Whether the controller's own display shift is used. If not, shifted text is written where it is seen. */
  shiftsItself: boolean;
  light: {
    levels: 'fixed' | 'switched' | 'quarters' | 'dimmed';
    color: 'none' | 'switched' | 'dimmed';
  };
  /** In volts. */
  supply: 3.3 | 5;
  /** The controller's address and memory can be read, on a wiring that allows it. */
  isReadable?: boolean;
  hasExpansionPort?: boolean;
  lastRawCode: number;
  /** Why this ROM code cannot be shown, if so. */
  refuseRawCode?(code: number): string | undefined;
}

/** Cells, from 0. */
export interface Region {
  row: number;
  column: number;
  width: number;
  height: number;
}

export const toArea = ({ cell }: Pick<Panel, 'cell'>, { row, column, width, height }: Region): Area =>
  areaAt(column * cell.width, row * cell.height, { width: width * cell.width, height: height * cell.height });

/** In dots; on a character panel without the gaps. */
export const measureGlass = ({ dots, grid, cell }: Panel): Size =>
  dots ?? { width: grid.columns * cell.width, height: grid.rows * cell.height };
