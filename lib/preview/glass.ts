// A picture of a display, as plain data for the editor and for PNG files.
import type { Color } from '../panel/frame';

export interface Glass {
  /** An LCD has gaps between its cells; the VFD is one field of dots. */
  kind: 'lcd' | 'vfd';
  columns: number;
  rows: number;
  /** The dots of one cell: 5×8 or 5×11 on an LCD; on the VFD 8 wide and an equal share of its 32 rows. */
  cellWidth: number;
  cellHeight: number;
  /** One string of `#` and `.` for each row of dots, without gaps or cursor. All dark while the power is off. */
  dots: string[];
  /** What the cells read as, one full-width string a row. */
  text: string[];
  /** Row and column from 0. */
  cursor: { row: number; column: number; underline: boolean; blink: boolean } | null;
  /** 0–100: the backlight, or the VFD's luminance. */
  brightness: number;
  /** The lit channels of an RGB backlight. */
  color: Color | null;
  /** Some of it is in a font whose dots are not known, and was drawn with ours. */
  approximate: boolean;
}

/** One deployed display, as the editor's sidebar gets it. */
export interface DisplayReport {
  id: string;
  /** The node's name; may be empty. */
  name: string;
  /** Such as `20x4 hd44780`; empty where the settings are wrong. */
  model: string;
  /** Such as `I2C 1, 0x27`; empty on the simulated wiring. */
  connection: string;
  simulated: boolean;
  /** `unused`: no node draws on it, so its hardware is left alone. */
  state: 'unused' | 'connecting' | 'connected' | 'error';
  /** In the state `error`. */
  cause?: string;
  /** Null where the settings are wrong. */
  glass: Glass | null;
}
