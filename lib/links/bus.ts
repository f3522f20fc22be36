import type { Light, Step } from '../drivers/steps';
import type { TransferList } from './transfer-list';

export type Run = Extract<Step, { type: 'write' }>;
export type Write = Omit<Run, 'type' | 'bytes'> & { byte: number };
export type Read = Extract<Step, { type: 'read' }>;

/** Makes one byte from the values that the port yields, taking as many as it needs from the front. */
export type ReadDecoder = (values: number[]) => number;

/** One way of getting bytes into a controller. It waits out each `busyUs`, times the device's `timeFactor`. */
export interface Bus {
  prepare?(list: TransferList, light: Light): void;
  light?(list: TransferList, light: Light): void;
  /** Parallel buses only. */
  strobe?(list: TransferList, byte: number, busyUs: number): void;
  /** A bus has one of these two: it takes each byte by itself, or a run at once. */
  write?(list: TransferList, write: Write): void;
  writeRun?(list: TransferList, run: Run): void;
  /** A busy pin is looked at only after a byte that takes this long. */
  busyPinFromUs?: number;
  read?(list: TransferList, step: Read): ReadDecoder;
  readButtons?(list: TransferList, setUp: boolean): ReadDecoder | undefined;
  /** Takes what a job without reads has yielded. Tells once of a part that the display has to do without. */
  findNewProblem?(values: readonly number[]): string | undefined;
  /** Called before a pause and at the end: sends what is held back, and waits until the controller is free. */
  flush?(list: TransferList): void;
}

/** The bits of `value`, lowest first, spread over `masks`. */
export const spread = (value: number, masks: readonly number[]): number =>
  masks.reduce((levels, mask, n) => ((value >> n) & 1 ? levels | mask : levels), 0);

export const gather = (levels: number, masks: readonly number[]): number =>
  masks.reduce((value, mask, n) => (levels & mask ? value | (1 << n) : value), 0);
