// What a controller is asked to do, before it is turned into pin changes or bus frames.
import type { Color } from '../panel/frame';

export interface Light {
  /** 0–100. */
  brightness: number;
  color: Color | null;
}

type Bytes = Uint8Array | readonly number[];

/** Every controller of the module, as a mask of units. */
export const ALL_UNITS = 0b11;

/** `busyUs` is how long the controller then takes, before `timeFactor`. `units` is a mask. */
export type Step =
  /** Sets up whatever lies between the Pi and the module, from any state. */
  | { type: 'prepare'; light: Light }
  | { type: 'light'; light: Light }
  /** Pulses the reset pin, where there is one. */
  | { type: 'reset'; pulseUs?: number }
  | { type: 'wait'; us: number }
  /** One pulse of E on every unit, whatever the bus width: on four bits only the high nibble is sent. */
  | { type: 'strobe'; byte: number; busyUs: number }
  /** A run of commands or of data. `busyUs` follows each of its bytes. */
  | { type: 'write'; rs: 0 | 1; bytes: Bytes; busyUs: number; units: number }
  /** Yields a bit for each of a backpack's buttons that is pressed. `setUp` first undoes what a power cut has done. */
  | { type: 'buttons'; setUp: boolean }
  /** Yields one byte. */
  | { type: 'read'; rs: 0 | 1; busyUs: number; units: number };

const write =
  (rs: 0 | 1) =>
  (bytes: number | Bytes, busyUs: number, units = ALL_UNITS): Step => ({
    type: 'write',
    rs,
    bytes: typeof bytes === 'number' ? [bytes] : bytes,
    busyUs,
    units,
  });

export const command = write(0);
export const data = write(1);

export const read = (rs: 0 | 1, busyUs: number, units = 1): Step => ({ type: 'read', rs, busyUs, units });
