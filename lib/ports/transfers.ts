// What a wiring asks of a port. Everything here is plain data, because it crosses to the child process.

export interface GpioLine {
  /** BCM number. */
  pin: number;
  /** The module's name for it, for error messages: `RS`, `E`, `D4`, … */
  signal: string;
  /** Its state from the moment that it is claimed. */
  start: 'low' | 'high' | 'input';
}

export interface GpioSpec {
  driver: 'auto' | 'chardev' | 'sysfs';
  /** A label, a number, `gpiochipN` or `/dev/gpiochipN`; without it, the chip behind the Pi's header. */
  chip?: string;
  /** At most 16. In every mask and level, bit n is `lines[n]`. Enable lines come after RS and the data. */
  lines: GpioLine[];
}

/** The hardware that one display holds: at most one bus, and any pins and PWM channel beside it. */
export interface PortSpec {
  i2c?: { bus: number; address: number };
  /**
   * MSB first, chip select low, and mode 0 unless told. With `gpioSelect` the chip is selected by one of the lines,
   * so each run has the bus to itself: the chip would take other displays' bytes for its own.
   */
  spi?: { bus: number; chipSelect: number; speedHz: number; mode?: 0 | 3; gpioSelect?: boolean };
  /** 8 data bits, no parity, 1 stop bit. */
  uart?: { path: string; baud: number };
  gpio?: GpioSpec;
  /** `pin` only tells which is taken, where that is not the usual one. */
  pwm?: { chip: number; channel: number; pin?: number };
}

/** Each starts once the one before it is off the wire and its wait or hold has passed. Waits are minimums. */
export type Transfer =
  | { type: 'wait'; us: number }
  /**
   * One write, of any length. What a bus could not carry within the kernel's time is cut, never in the first 32 bytes.
   * Each further piece starts with `prefix`, a register or control byte. Beside that byte, pieces are of even length.
   */
  | { type: 'i2c-write'; bytes: Uint8Array; prefix?: number }
  /** A short write to another chip on the same bus, which may be absent. Yields 1 if it was taken, else 0. */
  | { type: 'i2c-try'; address: number; bytes: Uint8Array }
  /** Yields one byte. */
  | { type: 'i2c-read' }
  /** Chip select is pulsed for each byte, and released `delaysUs[n]` after byte n. */
  | { type: 'spi'; bytes: Uint8Array; delaysUs: Uint16Array }
  /** A run of any length, with no pauses asked for. Chip select is released at its end, and every few kilobytes. */
  | { type: 'spi-write'; bytes: Uint8Array }
  /** Ends when the last byte has left the line. It first drops whatever was received and not read. */
  | { type: 'uart-write'; bytes: Uint8Array }
  /** Yields `count` bytes, or fails when the module does not answer. */
  | { type: 'uart-read'; count: number }
  /** Sets the output lines to `levels[n]`, then holds them for `holdsUs[n]`. Lines change in order, lowest bit first. */
  | { type: 'pins'; levels: Uint16Array; holdsUs: Float32Array }
  /** The lines in `inputs` become inputs; the others are outputs, at the level last set. */
  | { type: 'pin-directions'; inputs: number }
  /** Yields the levels of the input lines. */
  | { type: 'pin-read' }
  /** `duty` is from 0 to 1. */
  | { type: 'pwm'; duty: number }
  /**
   * Repeats `transfers` until the first value that they yield has no bit of `mask` set, and yields nothing.
   * Fails with the text `failure` when a round that began after `timeoutUs` still has one.
   */
  | { type: 'poll'; transfers: Transfer[]; mask: number; timeoutUs: number; failure: string };
