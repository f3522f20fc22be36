// Plans for character memory: every LCD, and the VFD in its character mode.
import type { Link } from '../../links/link';
import { type Frame, type FrameCell, SPACE } from '../../panel/frame';
import type { Planner } from '../planner';
import { command, type Light, type Step } from '../steps';
import { shiftedAddress } from './geometry';
import { type CharacterDevice, CLEAR, entryMode, HOME, type Occasion, shift } from './instructions';
import { CGRAM, UnitWriter, UNKNOWN } from './unit-writer';

/** More changes than this, and a visible cursor would be seen to run across the glass. */
const CHANGES_WITH_CURSOR = 4;
/** Clear takes as long as about this many characters on the slowest bus that it beats. */
const CHANGES_WORTH_A_CLEAR = 40;
const CELLS_PER_SLICE = 20;
const GLYPH_BYTES_PER_SLICE = 16;

/** One controller's share of a frame, by address. */
type Wanted = Map<number, FrameCell>;

const lightKey = ({ brightness, color }: Light): string => `${brightness} ${String(color)}`;

export class CharacterPlanner implements Planner {
  private readonly units: UnitWriter[];
  private readonly bytesPerGlyph: number;
  /** By slot: whose pattern it holds. */
  private owners: (string | undefined)[] = [];
  private setUp: Occasion | undefined = 'start';
  private shift = UNKNOWN;
  private light?: string;
  private cursorKey = JSON.stringify({ unit: 0, address: 0 });

  constructor(
    private readonly device: CharacterDevice,
    private readonly link: Link,
  ) {
    this.units = Array.from({ length: device.geometry.units }, (_, n) => new UnitWriter(device, link, 1 << n));
    this.bytesPerGlyph = device.tallFont ? 16 : 8;
  }

  start(): void {
    this.forgetAll();
    this.setUp = 'start';
  }

  forgetAll(): void {
    this.setUp = 'reconnect';
    for (const unit of this.units) unit.memory.fill(UNKNOWN);
  }

  forgetAddress(): void {
    for (const unit of this.units) unit.address = UNKNOWN;
  }

  repairSlices(): (() => void)[] {
    const forget = (from: number, to: number, size: number): (() => void)[] =>
      this.units.flatMap(({ memory }) =>
        Array.from({ length: Math.ceil((to - from) / size) }, (_, n) => () => {
          memory.fill(UNKNOWN, from + n * size, Math.min(to, from + (n + 1) * size));
        }),
      );
    const slices = [
      () => (this.setUp ??= 'repair'),
      // Glyphs before text: after a power cut no cell may point at the noise in CGRAM.
      ...forget(CGRAM, CGRAM + 64, GLYPH_BYTES_PER_SLICE),
      ...forget(0, 0x40, CELLS_PER_SLICE),
      ...forget(0x40, CGRAM, CELLS_PER_SLICE),
    ];
    // Each plan hides a visible cursor while it writes, so under one the rest of the repair goes at once.
    return slices.map(() => () => {
      for (const slice of slices.splice(0, this.showsCursor ? slices.length : 1)) slice();
    });
  }

  plan(frame: Frame): Step[] {
    const { controller } = this.device;
    const isStart = this.setUp === 'start';
    const steps = this.planSetUp(frame);
    this.planContent(steps, frame);
    const light = { brightness: frame.brightness, color: frame.color };
    if (this.light !== lightKey(light))
      steps.push(...(controller.dim?.(light.brightness) ?? []), { type: 'light', light });
    this.light = lightKey(light);
    if (isStart && controller.warmUpUs) steps.push({ type: 'wait', us: controller.warmUpUs });
    return steps;
  }

  /** Gets the bus in step and restores the modes, where that is due. `finish` follows the controller's own set-up. */
  planSetUp(light: Light, finish: Step[] = []): Step[] {
    const { setUp, device, link } = this;
    if (!setUp) return [];
    const { brightness, color } = light;
    const steps: Step[] = [{ type: 'prepare', light: { brightness, color } }];
    if (setUp !== 'repair') steps.push({ type: 'reset' }, { type: 'wait', us: device.times.powerUp });
    steps.push(...device.controller.setUp(device, link, setUp, brightness), ...finish);
    steps.push(command(entryMode(true, false), device.times.command));
    for (const unit of this.units) unit.control = undefined;
    this.forgetAddress();
    this.shift = UNKNOWN;
    if (setUp === 'start') this.clear(steps);
    this.light = lightKey(light);
    this.setUp = undefined;
    return steps;
  }

  clear(steps: Step[]): void {
    // The spaces that it writes may be stored with the font page in force.
    for (const unit of this.device.controller.hasFontPages ? this.units : []) {
      unit.setControl(steps, { power: unit.control?.power ?? false, fontPage: 0 });
    }
    this.goHome(steps, CLEAR);
    for (const unit of this.units) unit.memory.fill(SPACE, 0, CGRAM);
  }

  planPower(steps: Step[], power: boolean): void {
    for (const unit of this.units) unit.setControl(steps, { power, underline: false, blink: false });
  }

  planContent(steps: Step[], frame: Frame): void {
    const { power } = frame;
    const wanted = this.listWanted(frame);
    const changes = this.countChanges(wanted);
    const loadsGlyphs = frame.glyphs.some((glyph, slot) => glyph && !this.holds(slot, glyph.pattern));
    for (const unit of this.units) {
      const { control } = unit;
      if (control && power && changes <= CHANGES_WITH_CURSOR && !loadsGlyphs) continue;
      // Glass that is being switched on waits for its content, and glass that is being switched off goes first.
      unit.setControl(steps, { power: power && (control?.power ?? true), underline: false, blink: false });
    }
    const isBlank = frame.cells.every((row) => row.every(({ code }) => code === SPACE));
    if (isBlank && frame.shift === 0 && this.countChanges(wanted, true) > CHANGES_WORTH_A_CLEAR) this.clear(steps);
    if (this.shift === UNKNOWN) this.goHome(steps, HOME);

    this.planGlyphs(steps, frame, wanted);
    this.units.forEach((unit, n) => {
      const changed = new Map<number, number>();
      wanted[n]?.forEach(({ code }, address) => unit.memory[address] !== code && changed.set(address, code));
      unit.write(steps, changed);
    });
    this.planShift(steps, frame.shift);
    this.planCursor(steps, frame);
  }

  private get showsCursor(): boolean {
    return this.units.some(({ control }) => control && (control.underline || control.blink));
  }

  /** A cursor that is not shown costs nothing, but when it moves the address counter follows, for those who read it. */
  private planCursor(steps: Step[], { power, cursor, cursorAt, shift: shifted }: Frame): void {
    const place = cursorAt && this.locate(cursorAt.row, cursorAt.column, shifted);
    const key = JSON.stringify(place);
    const owner = place && this.units[place.unit];
    for (const unit of this.units) {
      if (!cursor || unit !== owner) unit.setControl(steps, { power, underline: false, blink: false });
    }
    if (place && (cursor || key !== this.cursorKey)) owner?.seek(steps, place.address);
    if (cursor) owner?.setControl(steps, { power, underline: cursor.underline, blink: cursor.blink });
    if (place) this.cursorKey = key;
  }

  private goHome(steps: Step[], instruction: number): void {
    steps.push(command(instruction, this.device.times.slow));
    this.shift = 0;
    for (const unit of this.units) unit.address = 0;
  }

  private locate(row: number, column: number, shifted: number): { unit: number; address: number } {
    const { geometry } = this.device;
    const { unit, address } = geometry.locate(row, column);
    return { unit, address: shiftedAddress(geometry, address, shifted) };
  }

  private listWanted(frame: Frame): Wanted[] {
    const wanted = this.units.map((): Wanted => new Map());
    frame.cells.forEach((line, row) =>
      line.forEach((cell, column) => {
        const { unit, address } = this.locate(row, column, frame.shift);
        wanted[unit]?.set(address, cell);
      }),
    );
    return wanted;
  }

  /** With `knownOnly`, forgotten cells do not count: a repair never clears. */
  private countChanges(wanted: Wanted[], knownOnly = false): number {
    let count = 0;
    this.units.forEach(({ memory }, n) => {
      wanted[n]?.forEach(({ code }, address) => {
        if (memory[address] !== code && !(knownOnly && memory[address] === UNKNOWN)) count++;
      });
    });
    return count;
  }

  private holds(slot: number, pattern: readonly number[]): boolean {
    const start = CGRAM + slot * this.bytesPerGlyph;
    return this.units.every(({ memory }) => pattern.every((bits, row) => memory[start + row] === bits));
  }

  /** Cells are taken off a slot before it changes hands, so that none ever shows another character's glyph. */
  private planGlyphs(steps: Step[], { glyphs }: Frame, wanted: Wanted[]): void {
    const patterns = new Map<number, number>();
    const [loading, changingHands] = [new Set<number>(), new Set<number>()];
    glyphs.forEach((glyph, slot) => {
      if (!glyph) return;
      if (!this.holds(slot, glyph.pattern)) {
        loading.add(slot);
        if (this.owners[slot] !== glyph.key) changingHands.add(slot);
        glyph.pattern.forEach((bits, row) => patterns.set(CGRAM + slot * this.bytesPerGlyph + row, bits));
      }
      this.owners[slot] = glyph.key;
    });
    if (loading.size === 0) return;
    const findSlot = (code: number): number => (code >= 0 && code < 16 ? (code & 7) >> (this.bytesPerGlyph >> 4) : -1);
    this.units.forEach((unit, n) => {
      const vacated = new Map<number, number>();
      unit.memory.subarray(0, CGRAM).forEach((code, address) => {
        if (!changingHands.has(findSlot(code))) return;
        const { code: next = SPACE, standIn = SPACE } = wanted[n]?.get(address) ?? {};
        vacated.set(address, loading.has(findSlot(next)) ? standIn : next);
      });
      unit.write(steps, vacated);
      unit.write(steps, patterns);
    });
  }

  /** The shorter way round. */
  private planShift(steps: Step[], wanted: number): void {
    const { geometry, times } = this.device;
    const left = (wanted - this.shift + geometry.lineLength) % geometry.lineLength;
    const right = geometry.lineLength - left;
    const step = command(
      shift('display', left <= right ? 'left' : 'right'),
      this.device.controller.shiftUs ?? times.command,
    );
    for (let n = 0; n < Math.min(left, right); n++) steps.push(step);
    this.shift = wanted;
  }
}
