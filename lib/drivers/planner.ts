import type { Frame } from '../panel/frame';
import type { Step } from './steps';

/** Keeps what the module is believed to show, and finds the steps from there to a frame. */
export interface Planner {
  /** The next plan starts the module as the datasheet says, and clears it. */
  start(): void;
  /** The next plan assumes nothing, and cannot be seen on a healthy module. */
  forgetAll(): void;
  /** A repair in slices: each forgets a little, for the next plan to send again. */
  repairSlices(): (() => void)[];
  /** The steps are taken as carried out. */
  plan(frame: Frame): Step[];
  /** Steps from elsewhere have moved the address counter. */
  forgetAddress(): void;
}
