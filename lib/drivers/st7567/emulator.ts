import type { Emulate } from '../../simulator/emulation';
import { emulatePages, findOffset, PagedChip } from '../graphic/emulator/paged-chip';

const RESET_US = 6000;
const AFTER_RESET = {
  on: false,
  column: 0,
  page: 0,
  startLine: 0,
  contrast: 0x20,
  remapsSegments: false,
  reversesComs: false,
  allLit: false,
  inverse: false,
  circuits: 0,
  ratio: 4,
  isBiasSeventh: false,
};

class Sitronix extends PagedChip {
  override contrast = 0x20;
  /** Booster, regulator and follower, from bit 2 down. */
  circuits = 0;
  ratio = 4;
  isBiasSeventh = false;

  override get isLit(): boolean {
    return this.on && this.circuits === 0b111;
  }

  protected override countParameters(code: number): number | undefined {
    if ([0xad, 0xf8, 0xfa].includes(code)) return 1;
    return code >> 4 === 2 || [0xa2, 0xa3, 0xac, 0xb8, 0xe0, 0xe2, 0xee].includes(code)
      ? 0
      : super.countParameters(code);
  }

  protected override instruct(code: number, value: number): number {
    if (code === 0xe2) {
      Object.assign(this, AFTER_RESET);
      return RESET_US;
    }
    if (code >> 3 === 0x20 >> 3) this.ratio = code & 7;
    else if (code >> 3 === 0x28 >> 3) this.circuits = code & 7;
    else if (code === 0xa2 || code === 0xa3) this.isBiasSeventh = code === 0xa3;
    return super.instruct(code, value & 63);
  }
}

export const emulate: Emulate = (bench) => {
  const isMini = bench.device.driver.chip === 'uc1701';
  const glass = {
    columns: 132,
    rows: 64,
    offset: findOffset(bench, isMini ? 0 : 4),
    isReversed: { segments: !isMini, coms: isMini },
  };
  const timing = isMini
    ? { powerUpUs: 6000, resetPulseUs: 3, resetUs: 6000 }
    : { powerUpUs: 1000, resetPulseUs: 1000, resetUs: 1000 };
  return emulatePages(bench, new Sitronix(bench.checker, glass), 10_000_000, timing);
};
