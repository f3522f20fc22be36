// The controller's parallel interface: nibbles, read cycles and the busy flag, on whatever drives its pins.
import type { Device } from '../../drivers/driver';
import { ALL_UNITS, type Light } from '../../drivers/steps';
import { type Bus, type ReadDecoder, gather, type Read, type Write } from '../bus';
import { BUSY_TIMEOUT_US } from '../header';
import { TransferList } from '../transfer-list';

export interface ParallelDevice extends Device {
  /** How many controllers there are, each with an E of its own. */
  geometry: { units: number };
  times: { command: number; strobeGap: number };
}

/** Header pins or an expander. Times include `timeFactor`. */
export interface ParallelPins {
  /** Where each data line is in a value that was read, D4 or D0 first. */
  readonly readMasks: readonly number[];
  prepare?(list: TransferList, light: Light): void;
  light?(list: TransferList, light: Light): void;
  /** One write cycle. E does not fall again for `restUs`. */
  write(list: TransferList, rs: number, value: number, units: number, restUs: number): void;
  /** Lets go of the data lines, for `read`. */
  beginReading(list: TransferList, rs: number): void;
  /** One read cycle, which yields one value. */
  read(list: TransferList, units: number, restUs: number): void;
  endReading(list: TransferList): void;
  readButtons?: Bus['readButtons'];
  flush?(list: TransferList): void;
}

/** One look at the busy flag takes longer than any instruction but Clear and Home. */
const WORTH_POLLING_US = 1000;

export class ParallelBus implements Bus {
  private readonly isFourBit: boolean;
  private readonly gapUs: number;
  private readonly units: number;
  /** Units that were written to since their busy flag was last seen low. */
  private unconfirmed = 0;

  /** With `place`, which names the connection in an error, the busy flag is polled. */
  constructor(
    private readonly pins: ParallelPins,
    private readonly device: ParallelDevice,
    private readonly place?: string,
  ) {
    this.isFourBit = pins.readMasks.length === 4;
    this.gapUs = device.times.strobeGap * device.timeFactor;
    this.units = device.geometry.units > 1 ? ALL_UNITS : 1;
  }

  prepare(list: TransferList, light: Light): void {
    this.pins.prepare?.(list, light);
  }

  light(list: TransferList, light: Light): void {
    this.pins.light?.(list, light);
  }

  strobe(list: TransferList, byte: number, busyUs: number): void {
    this.pins.write(list, 0, this.isFourBit ? byte >> 4 : byte, this.units, this.rest(busyUs));
  }

  write(list: TransferList, { rs, byte, busyUs, units: wanted }: Write): void {
    const units = wanted & this.units;
    const polls = this.place !== undefined && busyUs > WORTH_POLLING_US;
    if (this.isFourBit) this.pins.write(list, rs, byte >> 4, units, this.gapUs);
    const restUs = this.rest(polls ? this.device.times.command : busyUs);
    this.pins.write(list, rs, this.isFourBit ? byte & 15 : byte, units, restUs);
    this.unconfirmed |= units;
    if (polls) this.pollBusyFlag(list);
  }

  read(list: TransferList, { rs, busyUs, units }: Read): ReadDecoder {
    this.pins.beginReading(list, rs);
    this.readByte(list, units, this.rest(busyUs));
    this.pins.endReading(list);
    const next = (values: number[]): number => gather(values.shift() ?? 0, this.pins.readMasks);
    return this.isFourBit ? (values) => (next(values) << 4) | next(values) : next;
  }

  readButtons(list: TransferList, setUp: boolean): ReadDecoder | undefined {
    return this.pins.readButtons?.(list, setUp);
  }

  flush(list: TransferList): void {
    this.pollBusyFlag(list);
    this.pins.flush?.(list);
  }

  private rest(busyUs: number): number {
    return Math.max(busyUs * this.device.timeFactor, this.gapUs);
  }

  private readByte(list: TransferList, units: number, restUs: number): void {
    if (this.isFourBit) this.pins.read(list, units, this.gapUs);
    this.pins.read(list, units, restUs);
  }

  private pollBusyFlag(list: TransferList): void {
    if (this.place === undefined || this.unconfirmed === 0) return;
    this.pins.beginReading(list, 0);
    for (const unit of [0b01, 0b10].filter((mask) => mask & this.unconfirmed)) {
      const round = new TransferList();
      this.readByte(round, unit, this.gapUs);
      this.pins.flush?.(round);
      list.push({
        type: 'poll',
        transfers: round.finish(),
        mask: this.pins.readMasks.at(-1) ?? 0,
        timeoutUs: BUSY_TIMEOUT_US * this.device.timeFactor,
        failure: `The module on ${this.place} stays busy (timed out): check its power, R/W and D7`,
      });
    }
    this.pins.endReading(list);
    this.unconfirmed = 0;
  }
}
