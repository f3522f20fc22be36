// How one module is connected. Pins are BCM numbers.
import type { Backpack } from './backpacks';
import type { GpioSpec, PortSpec } from '../ports/transfers';

interface Common {
  /** Whether read cycles are allowed. */
  readBack: boolean;
  /** Low active. */
  reset?: number;
  /** The VFD's: high while it is busy. */
  busy?: number;
  /** On while high. */
  backlight?: number;
  pwm?: PortSpec['pwm'];
  gpioDriver: GpioSpec['driver'];
  gpioChip?: string;
}

export interface I2cWiring extends Common {
  kind: 'i2c';
  bus: number;
  address: number;
  backpack: Backpack;
}

export interface GpioWiring extends Common {
  kind: 'gpio';
  rs: number;
  /** With i80, /RD. */
  e: number;
  e2?: number;
  /** With i80, /WR. Without it, R/W is tied to ground. */
  rw?: number;
  /** D4 to D7, or D0 to D7. */
  data: readonly number[];
  handshake: 'm68' | 'i80';
}

export interface SpiWiring extends Common {
  kind: 'spi';
  bus: number;
  chipSelect: number;
  speedHz: number;
  /** The SA8016's fourth wire. */
  rs?: number;
  /** A 74HC595 in front of a parallel module; without it, the module's own serial interface. */
  backpack?: Backpack;
}

export interface UartWiring extends Common {
  kind: 'uart';
  path: string;
  baud: number;
}

export type Wiring = I2cWiring | GpioWiring | SpiWiring | UartWiring;
