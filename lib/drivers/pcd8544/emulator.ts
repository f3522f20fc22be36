import { decodeDataCommand } from '../../links/spi-dc/decoder';
import { type Emulate, hasBit } from '../../simulator/emulation';
import type { Random } from '../../simulator/noise';
import type { ProtocolChecker } from '../../simulator/protocol-checker';
import { DotChip, emulateDots } from '../graphic/emulator';

const [COLUMNS, BANKS] = [84, 6];
const HIGHEST_VOLTS = 8.5;

class Pcd8544 extends DotChip {
  poweredDown = true;
  vertical = false;
  extended = false;
  /** The bits D and E: 0 blank, 1 all on, 4 normal, 5 inverse. */
  mode = 0;
  x = 0;
  y = 0;
  vop = 0;
  bias = 0;

  constructor(
    checker: ProtocolChecker,
    private readonly wasReset: boolean,
  ) {
    super(checker, COLUMNS * BANKS);
  }

  get isLit(): boolean {
    return !this.poweredDown && this.mode !== 0;
  }

  isSet(x: number, y: number): boolean {
    return this.mode === 1 || hasBit(this.ram[(y >> 3) * COLUMNS + x] ?? 0, y & 7) !== (this.mode === 5);
  }

  scramble(random: Random): void {
    this.fillMemory(random);
    for (let count = 0; count < 100; count++) this.execute(false, random(256));
  }

  protected execute(rs: boolean, byte: number): number {
    if (!this.wasReset) this.checker.misuse('a write before the first reset');
    else if (rs) this.store(byte);
    else if (byte >> 3 === 0x20 >> 3) {
      [this.poweredDown, this.vertical, this.extended] = [hasBit(byte, 2), hasBit(byte, 1), hasBit(byte, 0)];
    } else if (this.extended) this.instructExtended(byte);
    else this.instructBasic(byte);
    return 0;
  }

  private store(byte: number): void {
    this.ram[this.y * COLUMNS + this.x] = byte;
    const stepX = (): number => (this.x = (this.x + 1) % COLUMNS);
    const stepY = (): number => (this.y = (this.y + 1) % BANKS);
    const [first, then] = this.vertical ? [stepY, stepX] : [stepX, stepY];
    if (first() === 0) then();
  }

  private instructBasic(byte: number): void {
    if (byte >= 0x80 && byte < 0x80 + COLUMNS) this.x = byte & 0x7f;
    else if (byte >= 0x40 && byte < 0x40 + BANKS) this.y = byte & 7;
    else if ((byte & 0xfa) === 0x08) this.mode = byte & 5;
    else if (byte !== 0) this.checker.misuse(`${byte.toString(16)}h, which is no basic command`);
  }

  private instructExtended(byte: number): void {
    if (byte >= 0x80) {
      this.vop = byte & 0x7f;
      if (3.06 + 0.06 * this.vop > HIGHEST_VOLTS) this.checker.misuse(`over ${HIGHEST_VOLTS} V on the glass`);
    } else if (byte >> 3 === 2) this.bias = byte & 7;
    else if (byte !== 0 && byte >> 2 !== 1) this.checker.misuse(`${byte.toString(16)}h, which is no extended command`);
  }
}

export const emulate: Emulate = (bench) => {
  const chip = new Pcd8544(bench.checker, bench.wasReset);
  return emulateDots(bench, chip, decodeDataCommand(bench, chip, 4_000_000), {
    powerUpUs: 0,
    resetPulseUs: 0.1,
    resetUs: 0,
  });
};
