// The chips on a backpack, from their datasheets.
import type { ExpanderName } from './backpacks';
import { hasBit } from '../../simulator/emulation';

export interface Expander {
  /** The pins held high, and those held low. A pin in neither is an input. */
  readonly high: number;
  readonly low: number;
  /** Its highs are only pull-ups, which the module can pull down. */
  readonly weakHighs: boolean;
  /** The byte at `index` of one write. */
  write(byte: number, index: number): void;
  read(pinLevels: number): number;
}

/** The PCF8574 and the 74HC595: every byte goes straight to the pins. */
class Latch implements Expander {
  constructor(
    public high: number,
    readonly weakHighs: boolean,
  ) {}

  get low(): number {
    return ~this.high & 0xff;
  }

  write(byte: number): void {
    this.high = byte;
  }

  read(pinLevels: number): number {
    return pinLevels & 0xff;
  }
}

const [IODIR, IPOL, IOCON, GPIO, OLAT] = [0, 1, 5, 9, 10];
const REGISTERS = 11;
const [SEQOP, BANK] = [5, 7];

/** The MCP23008, and with two ports the MCP23017. */
class Mcp230xx implements Expander {
  readonly weakHighs = false;
  /** Port A in the low byte, port B in the high one. */
  private readonly registers = new Uint16Array(REGISTERS).fill(0xffff, IODIR, IODIR + 1);
  private pointer = 0;

  constructor(private readonly ports: 1 | 2) {}

  get high(): number {
    return this.value(OLAT) & ~this.value(IODIR);
  }

  get low(): number {
    return ~this.value(OLAT) & ~this.value(IODIR) & 0xffff;
  }

  write(byte: number, index: number): void {
    if (index === 0) {
      this.pointer = byte;
      return;
    }
    const { register, shift } = this.addressed();
    const target = register === GPIO ? OLAT : register;
    // The two ports share one IOCON.
    if (target === IOCON) this.registers[IOCON] = byte * 0x101;
    else this.registers[target] = (this.value(target) & ~(0xff << shift)) | (byte << shift);
    this.advance();
  }

  read(pinLevels: number): number {
    const { register, shift } = this.addressed();
    this.advance();
    const value = register === GPIO ? pinLevels ^ (this.value(IPOL) & this.value(IODIR)) : this.value(register);
    return (value >> shift) & 0xff;
  }

  /** With BANK clear, the two ports' registers alternate; with it set, port B's start at 10h. */
  private get isPaired(): boolean {
    return this.ports === 2 && !hasBit(this.value(IOCON), BANK);
  }

  private value(register: number): number {
    return this.registers[register] ?? 0;
  }

  private addressed(): { register: number; shift: number } {
    const { pointer } = this;
    if (this.isPaired) return { register: pointer >> 1, shift: (pointer & 1) * 8 };
    return this.ports === 1 ? { register: pointer, shift: 0 } : { register: pointer & 15, shift: (pointer & 16) / 2 };
  }

  private advance(): void {
    if (hasBit(this.value(IOCON), SEQOP)) this.pointer ^= Number(this.isPaired);
    else if (this.isPaired || this.ports === 1) this.pointer = (this.pointer + 1) % (REGISTERS * this.ports);
    else this.pointer = (this.pointer & 15) < OLAT ? this.pointer + 1 : ~this.pointer & 16;
  }
}

/** A chip as it powers up. */
export function createExpander(name: ExpanderName): Expander {
  if (name === 'pcf8574') return new Latch(0xff, true);
  return name === '74hc595' ? new Latch(0x00, false) : new Mcp230xx(name === 'mcp23017' ? 2 : 1);
}
