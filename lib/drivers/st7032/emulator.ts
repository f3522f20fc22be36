import { decodeControlBytes } from '../../links/i2c-control/decoder';
import { type Emulate, hasBit } from '../../simulator/emulation';
import type { Random } from '../../simulator/noise';
import type { ProtocolChecker } from '../../simulator/protocol-checker';
import type { ShownCell } from '../appearance';
import { emulateCharacters } from '../hd44780/emulator';
import { Hd44780, SPACE } from '../hd44780/emulator/chip';
import type { St7032Device } from './driver';

/** Its slowest clock is not known, so Clear takes what working drivers allow it. */
const TIMING = {
  powerUpUs: 40_000,
  resetUs: 40_000,
  commandUs: 26.3,
  dataUs: 26.3,
  clearUs: 2000,
  homeUs: 2000,
  cycleUs: 0,
};

class St7032 extends Hd44780 {
  extended = false;
  follower = false;
  booster = false;
  contrast = 32;
  protected override wakeUpsUs = [];

  constructor(
    checker: ProtocolChecker,
    private readonly supply: number,
  ) {
    super(checker, TIMING);
  }

  /** Without its voltage the glass is blank. */
  get isDriven(): boolean {
    return this.follower && this.booster === this.supply < 5;
  }

  /** Codes 08h to 0Fh are symbols of the ROM, and not the glyphs again. */
  override cellAt(address: number): ShownCell {
    const code = this.ddram[address] ?? SPACE;
    return code < 8 ? super.cellAt(address) : { code };
  }

  protected override instruction(byte: number): number {
    const group = byte >> 4;
    const isShared = group !== 1 && (group < 4 || group > 7);
    if (!this.extended || isShared) return super.instruction(byte);
    if (group === 5) {
      this.booster = hasBit(byte, 2);
      this.contrast = (this.contrast & 0x0f) | ((byte & 3) << 4);
      if (this.booster && this.supply === 5) this.checker.misuse('the booster on a supply of 5 V');
    } else if (group === 6) this.follower = hasBit(byte, 3);
    else if (group === 7) this.contrast = (this.contrast & 0x30) | (byte & 0x0f);
    return this.timing.commandUs;
  }

  protected override functionSet(byte: number): void {
    super.functionSet(byte & ~0x04);
    this.extended = hasBit(byte, 0);
  }

  protected override scrambleModes(random: Random): void {
    this.lines = random(2) ? 1 : 2;
    for (const mode of ['extended', 'follower', 'booster'] as const) this[mode] = random(2) === 1;
    this.contrast = random(64);
  }
}

export const emulate: Emulate = (bench) => {
  const chip = new St7032(bench.checker, (bench.device as St7032Device).supply);
  const characters = emulateCharacters(bench, () => chip);
  return {
    ...characters,
    decoder: decodeControlBytes(bench, chip),
    show: () => ({ ...characters.show(), power: chip.power && chip.isDriven }),
  };
};
