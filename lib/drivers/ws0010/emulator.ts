import { type Emulate, hasBit } from '../../simulator/emulation';
import type { Random } from '../../simulator/noise';
import { emulateCharacters } from '../hd44780/emulator';
import { Hd44780 } from '../hd44780/emulator/chip';

const TIMING = { powerUpUs: 500_000, commandUs: 50, dataUs: 50, clearUs: 6200, homeUs: 6200, cycleUs: 1 };
const POWER_SETTLES_US = 10_000;
const ZEROS_TO_RESYNCHRONISE = 5;

class Ws0010 extends Hd44780 {
  font = 0;
  graphics = false;
  internalPower = false;
  protected override wakeUpsUs = [];
  private zeros = 0;
  private settledUs = 0;

  /** On four bits, five nibbles of 0 in a row put the bus in step, and the pulse after them sets only its width. */
  swallowsPulse(rs: boolean, nibble: number): boolean {
    const isInStep = this.zeros >= ZEROS_TO_RESYNCHRONISE;
    this.zeros = !this.eightBit && !rs && nibble === 0 ? this.zeros + 1 : 0;
    if (!isInStep || rs || nibble >> 1 !== 1) return this.zeros >= ZEROS_TO_RESYNCHRONISE;
    this.eightBit = hasBit(nibble, 0);
    return true;
  }

  protected override execute(rs: boolean, byte: number): number {
    if (this.checker.isBefore(this.settledUs)) this.checker.misuse('a write before its power had settled');
    return super.execute(rs, byte);
  }

  protected override instruction(byte: number): number {
    if ((byte & 0xf3) !== 0x13) return super.instruction(byte);
    this.graphics = hasBit(byte, 3);
    this.internalPower = hasBit(byte, 2);
    if (this.internalPower) this.settledUs = this.checker.nowUs + POWER_SETTLES_US;
    return this.timing.commandUs;
  }

  protected override functionSet(byte: number): void {
    super.functionSet(byte);
    this.font = byte & 3;
  }

  protected override scrambleModes(random: Random): void {
    super.scrambleModes(random);
    this.font = random(4);
    this.graphics = random(2) === 1;
    this.internalPower = random(2) === 1;
  }
}

export const emulate: Emulate = (bench) => {
  const chip = new Ws0010(bench.checker, TIMING);
  const characters = emulateCharacters(bench, () => chip);
  const showsText = (): boolean => chip.power && chip.internalPower && !chip.graphics;
  return { ...characters, show: () => ({ ...characters.show(), power: showsText(), brightness: 100, color: null }) };
};
