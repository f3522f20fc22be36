import { ByteTaker, hasBit } from '../../../simulator/emulation';
import { fillWithNoise, type Random } from '../../../simulator/noise';
import type { ProtocolChecker } from '../../../simulator/protocol-checker';
import type { ShownCell } from '../../appearance';
import type { Timing } from './timing';

export const SPACE = 0x20;

/** How the 128 addresses divide into lines: where each starts, and how many cells it has. */
const LINE_LAYOUTS = {
  1: { stride: 0x80, length: 80 },
  2: { stride: 0x40, length: 40 },
  4: { stride: 0x20, length: 24 },
};

/** The HD44780 and its clones, a whole byte at a time. The other controllers override what they do differently. */
export class Hd44780 extends ByteTaker {
  /** By address. */
  readonly ddram = new Uint16Array(128).fill(SPACE);
  readonly cgram = new Uint8Array(64);
  address = 0;
  inCgram = false;
  increment = true;
  autoShift = false;
  power = false;
  underline = false;
  blink = false;
  /** Steps to the left, from 0 to the length of a line. */
  shift = 0;
  eightBit = true;
  lines: keyof typeof LINE_LAYOUTS = 1;
  tallFont = false;
  /** How long the first Function Sets after power take. */
  protected wakeUpsUs = [4100, 100];
  /** What a data read returns: a write moves the address, but does not fetch from the new one. */
  private fetched = SPACE;

  constructor(
    checker: ProtocolChecker,
    readonly timing: Timing,
  ) {
    super(checker);
  }

  get showsCursor(): boolean {
    return !this.inCgram && (this.underline || this.blink);
  }

  /** Where graphics may have replaced it: whether the glass shows DDRAM's character in this cell. */
  showsCharacter?(row: number, column: number): boolean;

  scramble(random: Random): void {
    fillWithNoise(this.ddram, 256, random);
    fillWithNoise(this.cgram, 256, random);
    for (const mode of ['inCgram', 'increment', 'autoShift', 'power', 'underline', 'blink', 'eightBit'] as const) {
      this[mode] = random(2) === 1;
    }
    this.address = random(this.inCgram ? 64 : 128);
    this.scrambleModes(random);
    this.shift = random(LINE_LAYOUTS[this.lines].length);
  }

  /** What the controller puts on the bus during a read. */
  output(rs: boolean): number {
    return rs ? this.dataOutput() & 0xff : (this.busy ? 0x80 : 0) | this.address;
  }

  finishRead(rs: boolean): void {
    if (!rs) return;
    this.moveTo(this.neighbour(this.increment));
    this.readyUs = this.checker.nowUs + this.timing.dataUs;
  }

  /** The address shown at a position of a line, or undefined if that line is not driven. */
  addressAt(line: number, position: number): number | undefined {
    const { stride, length } = LINE_LAYOUTS[this.lines];
    return line < this.lines ? line * stride + ((position + this.shift) % length) : undefined;
  }

  cellAt(address: number): ShownCell {
    const code = this.ddram[address] ?? SPACE;
    if (code > 0x0f) return { code };
    const [start, rows] = this.tallFont ? [(code & 6) * 8, 11] : [(code & 7) * 8, 8];
    return { code, pattern: Array.from(this.cgram.subarray(start, start + rows), (row) => row & 0x1f) };
  }

  /** Returns the busy time, as `instruction` and `data` do. */
  protected execute(rs: boolean, byte: number): number {
    return rs ? this.data(byte) : this.instruction(byte);
  }

  /** Those that the relatives have in another form. */
  protected scrambleModes(random: Random): void {
    this.lines = random(2) ? 1 : 2;
    this.tallFont = this.lines === 1 && random(2) === 1;
  }

  protected instruction(byte: number): number {
    if (byte >= 0x40) {
      this.inCgram = byte < 0x80;
      this.moveTo(byte & (this.inCgram ? 0x3f : 0x7f));
    } else if (byte >= 0x20) {
      this.eightBit = hasBit(byte, 4);
      this.functionSet(byte);
      if (this.eightBit) return this.wakeUpsUs.shift() ?? this.timing.commandUs;
    } else if (byte >= 0x18) {
      this.shiftBy(hasBit(byte, 2) ? -1 : 1);
    } else if (byte >= 0x10) {
      this.moveTo(this.neighbour(hasBit(byte, 2)));
    } else if (byte >= 0x08) {
      this.displayControl(byte);
    } else if (byte >= 0x04) {
      this.increment = hasBit(byte, 1);
      this.autoShift = hasBit(byte, 0);
    } else if (byte >= 0x02) {
      this.home();
      return this.timing.homeUs;
    } else if (byte === 0x01) {
      this.clear();
      return this.timing.clearUs;
    }
    return this.timing.commandUs;
  }

  protected data(code: number): number {
    if (this.inCgram) {
      this.cgram[this.address] = code;
    } else {
      this.ddram[this.address] = code;
      if (this.autoShift) this.shiftBy(this.increment ? 1 : -1);
    }
    this.address = this.neighbour(this.increment);
    return this.timing.dataUs;
  }

  protected dataOutput(): number {
    return this.fetched;
  }

  protected addressedByte(): number {
    return (this.inCgram ? this.cgram : this.ddram)[this.address] ?? 0;
  }

  protected functionSet(byte: number): void {
    this.lines = hasBit(byte, 3) ? 2 : 1;
    this.tallFont = this.lines === 1 && hasBit(byte, 2);
  }

  protected displayControl(byte: number): void {
    this.power = hasBit(byte, 2);
    this.underline = hasBit(byte, 1);
    this.blink = hasBit(byte, 0);
  }

  protected clear(): void {
    this.ddram.fill(SPACE);
    this.increment = true;
    this.home();
  }

  protected home(): void {
    this.inCgram = false;
    this.moveTo(0);
    this.shiftBy(-this.shift);
  }

  protected shiftBy(steps: number): void {
    const { length } = LINE_LAYOUTS[this.lines];
    this.shift = (this.shift + steps + length) % length;
  }

  /** The address after or before the current one: the end of each line joins the start of the next. */
  protected neighbour(forwards: boolean): number {
    const next = this.address + (forwards ? 1 : -1);
    if (this.inCgram) return next & 0x3f;
    const { stride, length } = LINE_LAYOUTS[this.lines];
    const atEnd = this.address % stride === (forwards ? length - 1 : 0);
    return (atEnd ? next + (forwards ? stride - length : length - stride) : next) & 0x7f;
  }

  private moveTo(address: number): void {
    this.address = address;
    this.fetched = this.addressedByte();
  }
}
