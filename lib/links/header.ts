// The header pins of one wiring, and the things beside the bus that hang on them: backlight, reset and busy.
import type { Light } from '../drivers/steps';
import { gpioLinesOf } from './port-spec';
import type { TransferList } from './transfer-list';
import type { GpioLine } from '../ports/transfers';
import type { Wiring } from './wiring';

/** Longer than any instruction, and than the slowest power-up. */
export const BUSY_TIMEOUT_US = 100_000;
const RESET_PULSE_US = 1000;

export class Header {
  private readonly lines: GpioLine[];
  private levels: number;

  constructor(
    private readonly wiring: Wiring,
    private readonly timeFactor: number,
  ) {
    this.lines = gpioLinesOf(wiring);
    this.levels = this.lines.reduce((levels, { start }, n) => levels | (Number(start === 'high') << n), 0);
  }

  /** 0 for a pin that is not wired. */
  maskOf(pin: number | undefined): number {
    const index = this.lines.findIndex((line) => line.pin === pin);
    return index < 0 ? 0 : 1 << index;
  }

  /** Sets the lines of `mask`, and holds them for `holdUs`. */
  set(list: TransferList, mask: number, levels: number, holdUs: number): void {
    const next = (this.levels & ~mask) | (levels & mask);
    if (next !== this.levels) list.append('pins', next, holdUs);
    this.levels = next;
  }

  /** Drives every line again, whatever has happened to it since. */
  prepare(list: TransferList): void {
    if (this.lines.length > 0) list.append('pins', this.levels, this.timeFactor);
  }

  setInputs(list: TransferList, mask: number): void {
    list.push({ type: 'pin-directions', inputs: mask | this.maskOf(this.wiring.busy) });
  }

  light(list: TransferList, { brightness }: Light): void {
    this.set(list, this.maskOf(this.wiring.backlight), brightness > 0 ? ~0 : 0, 0);
    if (this.wiring.pwm) list.push({ type: 'pwm', duty: brightness / 100 });
  }

  reset(list: TransferList): void {
    const mask = this.maskOf(this.wiring.reset);
    this.set(list, mask, 0, RESET_PULSE_US * this.timeFactor);
    this.set(list, mask, mask, 0);
  }

  awaitBusyPin(list: TransferList): void {
    const pin = this.wiring.busy;
    if (pin === undefined) return;
    list.push({
      type: 'poll',
      transfers: [{ type: 'pin-read' }],
      mask: this.maskOf(pin),
      timeoutUs: BUSY_TIMEOUT_US * this.timeFactor,
      failure: `The busy pin, GPIO ${pin}, stays high: check its wire, jumper J3 and the module's power`,
    });
  }
}
