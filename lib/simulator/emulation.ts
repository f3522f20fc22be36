// What a driver's emulator gives the simulator. It shares no code and no table with that driver's encoder.
import type { Appearance } from '../drivers/appearance';
import type { Device } from '../drivers/driver';
import type { Wiring } from '../links/link';
import type { ParallelController } from '../links/parallel/decoder';
import type { Random } from './noise';
import type { ProtocolChecker } from './protocol-checker';

export const hasBit = (byte: number, bit: number): boolean => ((byte >> bit) & 1) === 1;

export interface Bench {
  checker: ProtocolChecker;
  device: Device;
  wiring: Wiring;
  /** It starts from a pulse on its reset pin, and not from power alone. */
  wasReset: boolean;
}

/** A controller that takes whole bytes, and is then busy for a while. */
export abstract class ByteTaker {
  /** How many bytes it has been sent. */
  received = 0;
  /** The busy flag stays set. */
  stuck = false;
  /** The end of the power-up time. */
  awakeUs = 0;
  protected readyUs = 0;

  constructor(protected readonly checker: ProtocolChecker) {}

  get busy(): boolean {
    return this.stuck || this.checker.isBefore(Math.max(this.readyUs, this.awakeUs));
  }

  /** Judges the start of a write or a data read, and tells whether the controller notices it at all. */
  hears(what: string): boolean {
    const { checker } = this;
    if (checker.isBefore(this.awakeUs)) {
      checker.misuse(`${what} before the power-up or reset time had passed`);
      return false;
    }
    if (this.stuck) checker.misuse(`${what} while the busy flag is stuck`);
    else if (this.busy) checker.misuse(`${what} while busy, ${(this.readyUs - checker.nowUs).toFixed(2)} µs too soon`);
    return true;
  }

  write(rs: boolean, byte: number): void {
    this.received++;
    this.readyUs = this.checker.nowUs + this.execute(rs, byte);
  }

  /** Noise in its memory and modes. */
  abstract scramble(random: Random): void;

  /** Returns the busy time. */
  protected abstract execute(rs: boolean, byte: number): number;
}

/** The module's end of its own I2C, SPI or UART. */
export interface SerialDecoder {
  /** `index` counts from the start of a write. `rs` is the level of that pin, or of D/C. */
  receive(byte: number, wire: { rs: boolean; index: number }): void;
  /** The level of a chip select that is a GPIO pin, at power-up and whenever a pin changes. */
  select?(isHigh: boolean): void;
  /** Sent back, and not read yet. */
  replies?: number[];
}

/** A module from one power-up or reset to the next. */
export interface Emulation {
  controllers: ByteTaker[];
  /** On the module's own serial line. Without it, the wiring drives the pins of `parallel`. */
  decoder?: SerialDecoder;
  parallel?: ParallelController[];
  timing: {
    powerUpUs: number;
    /** After the reset pin rises; none on a module without that pin. */
    resetUs?: number;
    resetPulseUs?: number;
  };
  /** A copy of what the glass shows. The light is the wiring's, unless the module has its own. */
  show(): Pick<Appearance, 'cells' | 'cursor' | 'power'> & Partial<Appearance>;
  /** Fills the memory that is random after a power cut. */
  powerUp(random: Random): void;
  /** A write to another address on the module's I2C bus. Tells whether a chip took it. */
  writeNeighbour?(address: number, bytes: Uint8Array): boolean;
}

export type Emulate = (bench: Bench) => Emulation;
