import { readWord } from '../../settings/values';
import { type Emulate, hasBit } from '../../simulator/emulation';
import type { ProtocolChecker } from '../../simulator/protocol-checker';
import { readDevice } from '../graphic/emulator';
import {
  addGlow,
  type Bonding,
  emulatePages,
  findOffset,
  OLED_REGISTERS,
  PagedChip,
} from '../graphic/emulator/paged-chip';

const [HORIZONTAL_MODE, PAGE_MODE] = [0, 2];
const SHARED: Record<number, number> = { 0x20: 1, 0x21: 2, 0x22: 2, 0x2e: 0, 0x2f: 0, 0xa3: 2 };
const PARAMETERS: Record<'ssd1306' | 'ssd1309', Partial<Record<number, number>>> = {
  ssd1306: { ...SHARED, 0x26: 6, 0x27: 6, 0x29: 5, 0x2a: 5, 0x8d: 1, 0xad: 1 },
  ssd1309: { ...SHARED, 0x26: 7, 0x27: 7, 0x29: 7, 0x2a: 7, 0x2c: 7, 0x2d: 7, 0xdc: 1, 0xfd: 1 },
};

class Solomon extends PagedChip {
  override contrast = 0x7f;
  mode = PAGE_MODE;
  window = { left: 0, right: 127, top: 0, bottom: 7 };
  pump = false;
  scrolling = false;
  locked = false;

  constructor(
    checker: ProtocolChecker,
    glass: Bonding,
    private readonly model: keyof typeof PARAMETERS,
  ) {
    super(checker, glass);
  }

  /** The SSD1309's boards bring their own high voltage. */
  override get isLit(): boolean {
    return this.on && (this.pump || this.model === 'ssd1309');
  }

  protected override countParameters(code: number): number | undefined {
    return OLED_REGISTERS.includes(code) ? 1 : (PARAMETERS[this.model][code] ?? super.countParameters(code));
  }

  protected override store(byte: number): void {
    if (this.locked) return;
    if (this.scrolling) this.checker.misuse('data while the picture scrolls');
    else if (this.mode > PAGE_MODE) this.checker.misuse('data in the invalid addressing mode');
    else if (this.mode === PAGE_MODE) super.store(byte);
    else this.storeInWindow(byte);
  }

  private storeInWindow(byte: number): void {
    const { left, right, top, bottom } = this.window;
    const { column, page } = this;
    super.store(byte);
    const [isLastColumn, isLastPage] = [column === right, page === bottom];
    const isHorizontal = this.mode === HORIZONTAL_MODE;
    this.column = !isHorizontal && !isLastPage ? column : isLastColumn ? left : (column + 1) & 127;
    this.page = isHorizontal && !isLastColumn ? page : isLastPage ? top : (page + 1) & 7;
  }

  protected override instruct(code: number, value: number, end = 0): number {
    if (code === 0xfd) this.locked = hasBit(value, 2);
    if (this.locked) return 0;
    const isWindow = code === 0x21 || code === 0x22;
    if (this.mode === PAGE_MODE ? isWindow : code < 0x20 || code >> 4 === 0xb) {
      this.checker.misuse('an address of another addressing mode');
    }
    if (code === 0x20) this.mode = value & 3;
    else if (code === 0x21) Object.assign(this.window, { left: (this.column = value & 127), right: end & 127 });
    else if (code === 0x22) Object.assign(this.window, { top: (this.page = value & 7), bottom: end & 7 });
    else if (code === 0x8d) this.pump = hasBit(value, 2);
    else if (code === 0x2e || code === 0x2f) this.scrolling = code === 0x2f;
    return super.instruct(code, value);
  }
}

export const emulate: Emulate = (bench) => {
  const { driver, mounting, source } = readDevice(bench);
  const { width, height } = mounting;
  const model = driver.chip === 'ssd1309' ? 'ssd1309' : 'ssd1306';
  const isFlat = width / height >= 4;
  const isSequential = (readWord(source.comPins) || (isFlat ? 'sequential' : '')) === 'sequential';
  const usualOffset = width === 96 ? 0 : (128 - width) / 2;
  const glass = {
    columns: 128,
    rows: height,
    offset: model === 'ssd1309' ? 0 : findOffset(bench, usualOffset),
    isReversed: { segments: true, coms: true },
    comPins: isSequential ? 0x02 : 0x12,
  };
  const chip = new Solomon(bench.checker, glass, model);
  const usualContrast = model === 'ssd1309' ? 0x7f : ({ 96: 0xaf, 72: 0xaf }[width] ?? (isFlat ? 0x8f : 0xcf));
  // The SSD1315, which shares the profile, is the slowest to start.
  const timing = { powerUpUs: 20_000, resetPulseUs: 3, resetUs: 3 };
  return addGlow(bench, emulatePages(bench, chip, 10_000_000, timing), chip, usualContrast);
};
