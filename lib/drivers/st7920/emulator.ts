import { checkSpiClock } from '../../links/spi-dc/decoder';
import { type Bench, type Emulate, hasBit, type SerialDecoder } from '../../simulator/emulation';
import type { Random } from '../../simulator/noise';
import type { ProtocolChecker } from '../../simulator/protocol-checker';
import { DotChip, emulateDots } from '../graphic/emulator';

const [BYTE_US, CLEAR_US] = [72, 1600];
const LINE_BYTES = 32;

/** The dots of its text layer are not known: while that is not blank, stripes stand for it. */
class St7920 extends DotChip {
  on = false;
  extended = false;
  graphics = false;
  hasText = false;
  scroll = 0;
  private selectsScroll = false;
  /** The first half of a graphic address. */
  private y: number | undefined;
  /** In graphic memory; undefined while data goes to the text. */
  private address: number | undefined;

  constructor(checker: ProtocolChecker) {
    super(checker, 64 * LINE_BYTES);
  }

  get isLit(): boolean {
    return this.on && this.graphics;
  }

  isSet(x: number, y: number): boolean {
    const line = ((y & 31) + this.scroll) & 63;
    const byte = this.ram[line * LINE_BYTES + (y < 32 ? 0 : 16) + (x >> 3)] ?? 0;
    return hasBit(byte, 7 - (x & 7)) !== (this.hasText && x % 8 === 0);
  }

  scramble(random: Random): void {
    this.fillMemory(random);
    for (let count = 0; count < 100; count++) this.execute(random(4) === 0, random(256));
  }

  protected execute(rs: boolean, byte: number): number {
    const { y } = this;
    this.y = undefined;
    if (rs) this.store(byte);
    else if (byte >> 5 === 1) {
      // One Function Set changes RE or G, never both.
      if (this.extended && hasBit(byte, 2)) this.graphics = hasBit(byte, 1);
      this.extended = hasBit(byte, 2);
    } else if (this.extended) this.instructExtended(byte, y);
    else {
      if (byte >= 0x40 || byte < 0x04) this.address = undefined;
      if (byte >> 3 === 1) this.on = hasBit(byte, 2);
      if (byte === 0x01) this.hasText = false;
      if (byte === 0x01) return CLEAR_US;
    }
    return BYTE_US;
  }

  /** X wraps, and Y never advances. */
  private store(byte: number): void {
    const { address } = this;
    if (address === undefined) this.hasText = true;
    else {
      this.ram[address] = byte;
      this.address = address - (address % LINE_BYTES) + ((address + 1) % LINE_BYTES);
    }
  }

  private instructExtended(byte: number, y: number | undefined): void {
    if (byte >= 0x80 && y === undefined) this.y = byte & 63;
    else if (byte >= 0x80) this.address = (y ?? 0) * LINE_BYTES + 2 * (byte & 15);
    else if (byte >= 0x40 && this.selectsScroll) this.scroll = byte & 63;
    else if (byte >> 1 === 1) this.selectsScroll = hasBit(byte, 0);
    else if (byte === 0x01 || byte >> 2 === 1) this.checker.misuse('standby, or the inversion of a line');
  }
}

function decodeNibbles(bench: Bench, chip: St7920): SerialDecoder {
  let isSelected = true;
  let rs: boolean | undefined;
  let high: number | undefined;
  return {
    select(isHigh) {
      isSelected = isHigh;
      if (!isHigh) rs = undefined;
    },
    receive(byte) {
      checkSpiClock(bench, 1_670_000);
      if (!isSelected) bench.checker.misuse('a byte while chip select is low');
      else if (byte >= 0xf8) [rs, high] = [hasBit(byte, 1), undefined];
      else if (rs === undefined || byte & 0x0f) bench.checker.misuse('a byte out of step with the serial frame');
      else if (high === undefined) high = byte;
      else {
        if (chip.hears('a write')) chip.write(rs, high | (byte >> 4));
        high = undefined;
      }
    },
  };
}

export const emulate: Emulate = (bench) => {
  const chip = new St7920(bench.checker);
  return emulateDots(bench, chip, decodeNibbles(bench, chip), { powerUpUs: 40_000, resetPulseUs: 10, resetUs: 40_000 });
};
