// The header pins of one wiring, and the things beside the bus that hang on them: backlight, reset and busy.
import type { Light } from '../drivers/steps';
import type { GpioLine } from '../ports/transfers';
import type { Wiring } from './link';
import { findLineMask } from './pins';
import type { TransferList } from './transfer-list';

/** Longer than any instruction, and than the slowest power-up. */
export const BUSY_TIMEOUT_US = 100_000;
const RESET_PULSE_US = 1000;

export class Header {
  private readonly lines: GpioLine[];
  private readonly busyPin: number | undefined;
  private levels: number;

  constructor(
    private readonly wiring: Wiring,
    private readonly timeFactor: number,
  ) {
    this.lines = wiring.spec.gpio?.lines ?? [];
    this.busyPin = this.lines.find(({ signal }) => signal === 'busy')?.pin;
    this.levels = this.lines.reduce((levels, { start }, n) => levels | (Number(start === 'high') << n), 0);
  }

  /** 0 for a signal that is not wired. */
  findMask(...signals: string[]): number {
    return findLineMask(this.lines, ...signals);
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
    list.push({ type: 'pin-directions', inputs: mask | this.findMask('busy') });
  }

  light(list: TransferList, { brightness }: Light): void {
    const { backlightActiveLow, spec } = this.wiring;
    this.set(list, this.findMask('backlight'), brightness > 0 === backlightActiveLow ? 0 : ~0, 0);
    if (spec.pwm) list.push({ type: 'pwm', duty: (backlightActiveLow ? 100 - brightness : brightness) / 100 });
  }

  reset(list: TransferList, pulseUs = RESET_PULSE_US): void {
    const mask = this.findMask('reset');
    this.set(list, mask, 0, pulseUs * this.timeFactor);
    this.set(list, mask, mask, 0);
  }

  awaitBusyPin(list: TransferList): void {
    const pin = this.busyPin;
    if (pin === undefined) return;
    list.push({
      type: 'poll',
      transfers: [{ type: 'pin-read' }],
      mask: this.findMask('busy'),
      timeoutUs: BUSY_TIMEOUT_US * this.timeFactor,
      failure: `The busy pin, GPIO ${pin}, stays high: check its wire, jumper J3 and the module's power`,
    });
  }
}
