// The wanted screen, in the module's own terms: codes, patterns and dots.
import type { Appearance, ShownCell } from './appearance';
import type { Step } from './steps';
import type { Label } from '../scene/canvas';
import type { Columns } from './gu128x32f/columns';
import type { Glyph } from '../scene/glyphs';

export const SPACE = 0x20;

export interface TargetCell extends ShownCell {
  /** What it reads as. */
  text: string;
  /** For a custom glyph: the ROM code to show while its slot is being loaded. */
  standIn?: number;
}

export interface Target extends Omit<Appearance, 'dots' | 'labels'> {
  cells: TargetCell[][];
  /** Where the cursor is on the glass, shown or not. */
  cursorAt?: { row: number; column: number };
  /** By slot: what has to be in CGRAM. */
  glyphs: (Glyph | undefined)[];
  /** The controller's own display shift. `cells` are what is seen with it. */
  shift: number;
  /** A VFD page that is drawn as dots. Its cells are then blank, and keep only their text. */
  graphics?: { dots: Columns; labels: Label[] };
  /** The cursor is blinked in software, so this target lasts half a period. */
  blinks: boolean;
}

/** Keeps what the module is believed to show, and finds the steps from there to a target. */
export interface Planner {
  /** The next plan starts the module as the datasheet says, and clears it. */
  start(): void;
  /** The next plan assumes nothing, and cannot be seen on a healthy module. */
  forgetAll(): void;
  /** A repair in slices: each forgets a little, for the next plan to send again. */
  repairSlices(): (() => void)[];
  /** The steps are taken as carried out. */
  plan(target: Target): Step[];
  /** Steps from elsewhere have moved the address counter. */
  forgetAddress(): void;
}
