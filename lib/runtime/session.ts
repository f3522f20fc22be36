// One opening of a port. It may outlast the display that opened it, so that a deploy does not let go of the pins.
import type { Port, PortInfo } from '../ports/port';
import type { Transfer } from '../ports/transfers';

/** The hardware, its wiring or its settings are at fault, and not our code. */
export class Outage extends Error {
  constructor(override readonly cause: unknown) {
    super('outage');
  }
}

function blameHardware(error: unknown): never {
  throw new Outage(error);
}

export class Session {
  /** Set if the hardware went away between calls. */
  lost?: Outage;
  onLost?: () => void;
  info: PortInfo = {};

  constructor(private readonly port: Port) {}

  async open(): Promise<void> {
    const lose = (error: Error): void => {
      this.lost = new Outage(error);
      this.onLost?.();
    };
    this.info = await this.port.open(lose).catch(blameHardware);
  }

  run(transfers: Transfer[]): Promise<number[]> {
    return this.port.run(transfers).catch(blameHardware);
  }

  close(): Promise<void> {
    return this.port.close();
  }
}
