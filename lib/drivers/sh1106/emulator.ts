import { type Emulate, hasBit } from '../../simulator/emulation';
import type { Random } from '../../simulator/noise';
import { addGlow, emulatePages, findOffset, OLED_REGISTERS, PagedChip } from '../graphic/emulator/paged-chip';

const CONVERTER_SETTLES_US = 100_000;

class Sh1106 extends PagedChip {
  converter = true;
  private converterSetUs = -Infinity;

  override get isLit(): boolean {
    return this.on && this.converter;
  }

  /** Noise is taken to spare the converter: only a new start could switch it on again. */
  override scramble(random: Random): void {
    super.scramble(random);
    this.converter = true;
    this.converterSetUs = -Infinity;
  }

  protected override countParameters(code: number): number | undefined {
    if (code === 0xad || OLED_REGISTERS.includes(code)) return 1;
    return code >> 2 === 0x30 >> 2 || code >> 4 === 0xc || code === 0xe0 || code === 0xee
      ? 0
      : super.countParameters(code);
  }

  protected override instruct(code: number, value: number): number {
    const { checker } = this;
    if (code === 0xaf)
      checker.requireGap('the time from the converter to Display On', this.converterSetUs, CONVERTER_SETTLES_US);
    if (code === 0xad) {
      if (this.on) checker.misuse('the converter was set while the display was on');
      this.converter = hasBit(value, 0);
      this.converterSetUs = checker.nowUs;
    }
    return super.instruct(code, value);
  }
}

export const emulate: Emulate = (bench) => {
  const glass = { columns: 132, rows: 64, offset: findOffset(bench, 2), isReversed: { segments: true, coms: true } };
  const chip = new Sh1106(bench.checker, glass);
  return addGlow(
    bench,
    emulatePages(bench, chip, 4_000_000, { powerUpUs: 0, resetPulseUs: 10, resetUs: 2 }),
    chip,
    0x80,
  );
};
