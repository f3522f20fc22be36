// What a module looks like from the front. The planner says what it should be; the simulator says what it is.

import type { Color } from '../panel/frame';

export interface ShownCell {
  /** The code in memory; 256 and up is the SA8016's second font page. A dark line shows 20h. */
  code: number;
  /** For a code that selects a custom glyph: its rows (11 with the tall font, else 8), five bits each. */
  pattern?: readonly number[];
}

/** Text in one of the VFD's own fonts, whose dots are not known. */
export interface ShownLabel {
  /** The graphic cursor: the left edge, and the row beneath the text. */
  x: number;
  y: number;
  /** The F2h letters in force: font (`A`–`F`, `a`–`f`), pitch and gap. */
  font: string;
  pitch: 'P' | 'M';
  gap: 1 | 2;
  codes: readonly number[];
}

export interface Appearance {
  /** The visible cells by row, after the display shift, whether or not `power` is on; none without a character mode. */
  cells: ShownCell[][];
  /** Display On/Off. */
  power: boolean;
  /** Row and column from 0; null while it is switched off or off the glass. */
  cursor: { row: number; column: number; underline: boolean; blink: boolean } | null;
  /** 0–100: the backlight (100 where the wiring has no say in it), or how bright the glass glows. */
  brightness: number;
  /** The lit channels of an RGB backlight; null on any other. */
  color: Color | null;
  /** The graphics as the module is mounted, row by row, 1 where set; null on a character panel. Characters and labels are not in it. */
  dots: Uint8Array | null;
  labels: ShownLabel[];
}
