import { checkSpiClock } from '../../links/spi-dc/decoder';
import { type Emulate, hasBit } from '../../simulator/emulation';
import { fillWithNoise, type Random } from '../../simulator/noise';
import type { ProtocolChecker } from '../../simulator/protocol-checker';
import { emulateCharacters } from '../hd44780/emulator';
import { Hd44780, SPACE } from '../hd44780/emulator/chip';
import { stretchTiming } from '../hd44780/emulator/timing';

const TIMING = { ...stretchTiming(37, 37, 1520, 185), powerUpUs: 60_000, resetUs: 60_000, writeCycleUs: 60 };
const FASTEST_HZ = 400_000;
const LONGEST_DATA = 80;
const END_OF_FIRST_LINE = 39;

class Sa8016 extends Hd44780 {
  override lines: Hd44780['lines'] = 2;
  readonly followsMode = true;
  extended = false;
  /** Stored as bit 8 of each character written. */
  fontPage = 0;
  bias = 0;
  /** C1, C2, S1 and S2, from bit 3 down. */
  mirror = 0;
  /** On three wires: how many of the next bytes are data. */
  dataLength = 0;

  constructor(
    checker: ProtocolChecker,
    private readonly bus: 'parallel' | 'four wires' | 'three wires',
  ) {
    super(checker, TIMING);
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
    if (this.dataLength > LONGEST_DATA) this.checker.misuse(`a data length of ${this.dataLength}; the most is 80`);
    return this.timing.commandUs;
  }

  protected override data(code: number): number {
    return super.data(code | (this.fontPage << 8));
  }

  protected override scrambleModes(random: Random): void {
    fillWithNoise(this.ddram, 512, random);
    this.lines = random(2) ? 1 : 2;
    this.blink = false;
    this.extended = random(2) === 1;
    this.fontPage = random(2);
    this.bias = random(4);
    this.mirror = random(16);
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

  /** Its datasheet leaves open which page the spaces get. This reading shows up a host that counts on the first. */
  protected override clear(): void {
    super.clear();
    this.ddram.fill(SPACE | (this.fontPage << 8));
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

export const emulate: Emulate = (bench) => {
  const { kind, backpack, spec } = bench.wiring;
  const isSerial = kind === 'spi' && !backpack;
  const hasRs = spec.gpio?.lines.some(({ signal }) => signal === 'RS');
  const chip = new Sa8016(bench.checker, !isSerial ? 'parallel' : hasRs ? 'four wires' : 'three wires');
  const receive = (byte: number, { rs }: { rs: boolean }): void => {
    checkSpiClock(bench, FASTEST_HZ);
    chip.receive(rs, byte);
  };
  return { ...emulateCharacters(bench, () => chip), decoder: isSerial ? { receive } : undefined };
};
