import type { Light, Step } from '../drivers/steps';
import type { TransferList } from './transfer-list';

export type Write = Extract<Step, { type: 'write' }>;
export type Read = Extract<Step, { type: 'read' }>;

/** Makes one byte from the values that the port yields, taking as many as it needs from the front. */
export type Decoder = (values: number[]) => number;

/** One way of getting bytes into a controller. It waits out each `busyUs`, times the device's `timeFactor`. */
export interface Bus {
  prepare?(list: TransferList, light: Light): void;
  light?(list: TransferList, light: Light): void;
  /** Parallel buses only. */
  strobe?(list: TransferList, byte: number, busyUs: number): void;
  write(list: TransferList, step: Write): void;
  read?(list: TransferList, step: Read): Decoder;
  /** Called before a pause and at the end: sends what is held back, and waits until the controller is free. */
  flush?(list: TransferList): void;
}

/** The bits of `value`, lowest first, spread over `masks`. */
export const spread = (value: number, masks: readonly number[]): number =>
  masks.reduce((levels, mask, n) => ((value >> n) & 1 ? levels | mask : levels), 0);

export const gather = (levels: number, masks: readonly number[]): number =>
  masks.reduce((value, mask, n) => (levels & mask ? value | (1 << n) : value), 0);
