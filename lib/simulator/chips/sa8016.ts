import type { Referee } from '../referee';
import { hasBit, Hd44780 } from './hd44780';
import type { Timing } from './timing';

const LONGEST_DATA = 80;
const END_OF_FIRST_LINE = 39;

export class Sa8016 extends Hd44780 {
  override lines: Hd44780['lines'] = 2;
  extended = false;
  /** Stored as bit 8 of each character written. */
  fontPage = 0;
  bias = 0;
  /** C1, C2, S1 and S2, from bit 3 down. */
  mirror = 0;
  /** On three wires: how many of the next bytes are data. */
  dataLength = 0;

  constructor(
    referee: Referee,
    timing: Timing,
    private readonly bus: 'parallel' | 'four wires' | 'three wires',
  ) {
    super(referee, timing);
    if (bus !== 'parallel') this.wakeUpsUs = [];
  }

  /** A byte on the serial interface. On three wires there is no RS, and the data length stands in for it. */
  receive(rs: boolean, byte: number): void {
    if (!this.hears('a write')) return;
    const isCounted = this.dataLength > 0;
    if (isCounted) this.dataLength--;
    this.write(this.bus === 'three wires' ? isCounted : rs, byte);
  }

  protected override instruction(byte: number): number {
    const isShared = byte < 0x04 || (byte >= 0x08 && byte < 0x40);
    if (!this.extended || isShared) return super.instruction(byte);
    if (byte < 0x08) this.bias = byte & 0x03;
    else if (byte < 0x80) this.mirror = byte & 0x0f;
    else if (this.bus === 'three wires') this.dataLength = (byte & 0x7f) + 1;
    if (this.dataLength > LONGEST_DATA) this.referee.misuse(`a data length of ${this.dataLength}; the most is 80`);
    return this.timing.commandUs;
  }

  protected override data(code: number): number {
    return super.data(code | (this.fontPage << 8));
  }

  protected override dataOutput(): number {
    return this.addressedByte();
  }

  protected override functionSet(byte: number): void {
    super.functionSet(byte & ~0x04);
    this.extended = hasBit(byte, 2);
  }

  protected override displayControl(byte: number): void {
    super.displayControl(byte & ~0x01);
    this.fontPage = byte & 0x01;
  }

  protected override home(): void {
    super.home();
    this.increment = true;
  }

  /** The datasheet has both 39 → 0 and 39 → 64. The first shows up a host that counts on the second. */
  protected override neighbour(forwards: boolean): number {
    const wraps = forwards && !this.inCgram && this.lines === 2 && this.address === END_OF_FIRST_LINE;
    return wraps ? 0 : super.neighbour(forwards);
  }
}
