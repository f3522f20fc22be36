import type { Transfer } from './transfers';

/** The buses and serial ports of a machine. */
export interface Hardware {
  i2c: number[];
  spi: { bus: number; chipSelect: number }[];
  serial: string[];
}

/** What was found on an I2C bus. */
export interface I2cScan {
  /** A chip answered. */
  addresses: number[];
  /** A kernel driver has them. */
  held: number[];
  /** This adapter has no safe way to ask. */
  skipped: number[];
}

export interface PortInfo {
  /** The I2C clock, where the system tells it. */
  i2cHz?: number;
  drains?: Drains;
}

/** What waiting for a serial line to run empty costs, beyond the time of its bytes. */
export interface Drains {
  us: number;
  /** Writes up to this length are paced by the clock instead. */
  aboveBytes: number;
}

export function estimateDrainsUs(transfers: readonly Transfer[], { drains }: PortInfo): number {
  if (!drains) return 0;
  return (
    drains.us * transfers.filter((one) => one.type === 'uart-write' && one.bytes.length > drains.aboveBytes).length
  );
}

/**
 * One display's way to its hardware, real or simulated. The caller makes one call at a time.
 * Every rejection by real hardware is a PortError.
 */
export interface Port {
  /**
   * Claims the hardware and puts no byte on a bus. If it rejects, nothing is held.
   * `onLost` is called at most once, if the hardware goes away between calls.
   */
  open(onLost: (error: Error) => void): Promise<PortInfo>;
  /**
   * Carries out the transfers in order, and resolves with the values that they yield. It always settles.
   * A last wait may still be running then: the next call keeps it. After a rejection the port must be closed.
   */
  run(transfers: Transfer[]): Promise<number[]>;
  /** Frees the hardware. It never rejects, is harmless on a closed port, and `open` may follow it. */
  close(): Promise<void>;
}
