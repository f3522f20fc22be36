import { type Emulate, hasBit } from '../../simulator/emulation';
import type { Random } from '../../simulator/noise';
import { emulateCharacters } from '../hd44780/emulator';
import { Hd44780 } from '../hd44780/emulator/chip';
import { stretchTiming } from '../hd44780/emulator/timing';

/** The 24x4's controller: Function Set's font bit is RE, which opens the register that has the four-line bit. */
class Ks0078 extends Hd44780 {
  extended = false;
  fourLines = false;

  protected override instruction(byte: number): number {
    const isShared = byte < 0x04 || (byte & 0xe0) === 0x20;
    if (!this.extended || isShared) return super.instruction(byte);
    // The other extended instructions (icons, smooth scrolling) do not touch the characters.
    if ((byte & 0xf8) === 0x08) {
      this.fourLines = hasBit(byte, 0);
      this.lines = this.fourLines ? 4 : 2;
    }
    return this.timing.commandUs;
  }

  protected override scrambleModes(random: Random): void {
    this.extended = random(2) === 1;
    this.fourLines = random(2) === 1;
    this.lines = this.fourLines ? 4 : random(2) ? 1 : 2;
  }

  protected override functionSet(byte: number): void {
    super.functionSet(byte & ~0x04);
    this.extended = hasBit(byte, 2);
    if (this.fourLines) this.lines = 4;
  }
}

const TIMING = { ...stretchTiming(40, 46, 1640, 190), cycleUs: 0.5 };

export const emulate: Emulate = (bench) =>
  emulateCharacters(bench, () => new Ks0078(bench.checker, TIMING), 'own lines');
