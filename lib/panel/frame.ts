// The scene at one moment, in the module's own terms: codes, patterns and dots. Render makes it, a driver sends it.
import type { Bitmap } from './bitmap';

export const SPACE = 0x20;

/** Each channel from 0 to 1. */
export type Color = readonly [red: number, green: number, blue: number];

export interface FrameCell {
  /** The code in memory; 256 and up is a second font page. */
  code: number;
  /** For a code that selects a custom glyph: its rows, five bits each. */
  pattern?: readonly number[];
  /** What it reads as. */
  text: string;
  /** For a custom glyph: the ROM code to show while its slot is being loaded. */
  standIn?: number;
}

export interface Glyph {
  /** The character that it is drawn for; for a slot without one, the slot's control character. */
  key: string;
  pattern: readonly number[];
}

/** Text that the module draws in a font of its own. */
export interface Label {
  x: number;
  y: number;
  /** Its box, with our guess at its dots. */
  bitmap: Bitmap;
  /** What the panel's `encodeLabel` gave. */
  encoded: object;
}

export interface Frame {
  /** The visible cells by row, whether or not `power` is on. */
  cells: FrameCell[][];
  /** By slot: what has to be in the module's glyph memory. */
  glyphs: (Glyph | undefined)[];
  /**
   * The whole glass as dots, dark under the labels. The cells are then blank and keep only their text.
   * A graphic panel without a character mode always has it.
   */
  graphics?: { bitmap: Bitmap; labels: Label[] };
  /** The module's own cursor. Row and column from 0; null while it is switched off or off the glass. */
  cursor: { row: number; column: number; underline: boolean; blink: boolean } | null;
  /** Where the cursor is on the glass, shown or not. */
  cursorAt?: { row: number; column: number };
  /** The controller's own display shift. `cells` are what is seen with it. */
  shift: number;
  power: boolean;
  /** 0–100, in the steps that the panel's light has. */
  brightness: number;
  /** Null where the light has no colour. A dimmed colour is not yet scaled by `brightness`. */
  color: Color | null;
}
