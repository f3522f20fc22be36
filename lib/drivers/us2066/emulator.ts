import { decodeControlBytes } from '../../links/i2c-control/decoder';
import { type Emulate, hasBit } from '../../simulator/emulation';
import type { Random } from '../../simulator/noise';
import { emulateCharacters } from '../hd44780/emulator';
import { Hd44780 } from '../hd44780/emulator/chip';
import type { Us2066Device } from './driver';

/** Its slowest clock is not known, so Clear takes what Newhaven's code allows it. */
const TIMING = {
  powerUpUs: 50_000,
  resetUs: 50_000,
  commandUs: 37,
  dataUs: 37,
  clearUs: 2000,
  homeUs: 2000,
  cycleUs: 0,
};
const OLED_REGISTERS = [0x81, 0xd5, 0xd9, 0xda, 0xdb, 0xdc];

/** RE opens the second table of instructions, and from there SD the third. */
class Us2066 extends Hd44780 {
  override lines: Hd44780['lines'] = 2;
  table: 'basic' | 'extended' | 'oled' = 'basic';
  /** The parameters of 71h and 72h, and of the OLED table's commands. */
  readonly registers = new Map([[0x81, 0x7f]]);
  /** BDC and BDS. */
  direction = 0b10;
  protected override wakeUpsUs = [];
  private twoLines = true;
  private fourLines = false;
  private pending: number | undefined;

  protected override execute(rs: boolean, byte: number): number {
    const { pending } = this;
    this.pending = undefined;
    // The extended table's parameters come as data, and the OLED table's as commands.
    if (pending === undefined || rs !== (this.table === 'extended')) return super.execute(rs, byte);
    this.registers.set(pending, byte);
    return this.timing.commandUs;
  }

  protected override instruction(byte: number): number {
    const isShared = this.table === 'extended' && (byte === 0x01 || byte >> 5 === 1);
    if (this.table === 'basic' || isShared) return super.instruction(byte);
    if (byte >> 1 === 0x3c) this.table = hasBit(byte, 0) ? 'oled' : 'extended';
    else if (this.table === 'oled') this.pending = OLED_REGISTERS.find((register) => register === byte);
    else if (byte === 0x71 || byte === 0x72) this.pending = byte;
    else if (byte >> 3 === 1) this.setLines(this.twoLines, hasBit(byte, 0));
    else if (byte >> 2 === 1) this.direction = byte & 3;
    return this.timing.commandUs;
  }

  protected override functionSet(byte: number): void {
    this.table = hasBit(byte, 1) ? 'extended' : 'basic';
    this.setLines(hasBit(byte, 3), this.fourLines);
  }

  protected override scrambleModes(random: Random): void {
    this.setLines(random(2) === 1, random(2) === 1);
    this.direction = random(4);
    for (const register of [0x72, ...OLED_REGISTERS]) this.registers.set(register, random(256));
    this.table = random(2) ? 'basic' : random(2) ? 'extended' : 'oled';
    this.pending = this.table === 'oled' ? OLED_REGISTERS[random(8)] : undefined;
  }

  private setLines(twoLines: boolean, fourLines: boolean): void {
    [this.twoLines, this.fourLines] = [twoLines, fourLines];
    this.lines = fourLines ? 4 : twoLines ? 2 : 1;
  }
}

export const emulate: Emulate = (bench) => {
  const { contrast, rotation } = bench.device as Us2066Device;
  const chip = new Us2066(bench.checker, TIMING);
  const characters = emulateCharacters(bench, () => chip, 'own lines');
  return {
    ...characters,
    decoder: decodeControlBytes(bench, chip),
    show() {
      const shown = characters.show();
      // As the module is mounted. A wrong direction stands out by the order of rows and columns.
      const wrong = chip.direction ^ (rotation === 180 ? 0b01 : 0b10);
      const rows = hasBit(wrong, 1) ? shown.cells.toReversed() : shown.cells;
      const share = (chip.registers.get(0x81) ?? 0) / Math.max(1, 2.55 * contrast);
      return {
        ...shown,
        cells: hasBit(wrong, 0) ? rows.map((row) => row.toReversed()) : rows,
        brightness: Math.min(100, Math.round(100 * share)),
      };
    },
  };
};
