import type { Appearance } from '../drivers/appearance';
import type { Device } from '../drivers/device';
import type { Backpack } from '../links/backpacks';
import { gpioLinesOf } from '../links/port-spec';
import type { GpioLine } from '../ports/transfers';
import type { Wiring } from '../links/wiring';
import { TIMINGS } from './chips/timing';
import { createExpander, type Expander } from './expanders';
import { Module } from './module';
import type { Bus } from './parallel-interface';
import { backpackMap, busOf, type Drive, headerMap, levelsOf, lineMask, type PinMap } from './pin-map';
import type { Referee } from './referee';

/** The wires from the header's pins, through any backpack, to the module. */
export class Circuit {
  module: Module;
  plugged = true;
  duty = 0;
  private expander: Expander | undefined;
  private levels = 0;
  private inputs = 0;
  private inReset = false;
  /** With i80: the bus as it last was, R/W being the direction of the last strobe. */
  private i80Bus: Bus | undefined;
  private readonly lines: GpioLine[];
  private readonly backpack: Backpack | undefined;
  private readonly map: PinMap;
  private readonly masks: Record<'rs' | 'backlight' | 'reset' | 'busy', number>;

  constructor(
    private readonly referee: Referee,
    private readonly device: Device,
    private readonly wiring: Wiring,
  ) {
    const lines = (this.lines = gpioLinesOf(wiring));
    this.backpack = 'backpack' in wiring ? wiring.backpack : undefined;
    this.map = this.backpack ? backpackMap(this.backpack) : headerMap(lines);
    this.masks = {
      rs: lineMask(lines, 'RS'),
      backlight: lineMask(lines, 'backlight'),
      reset: lineMask(lines, 'reset'),
      busy: lineMask(lines, 'busy'),
    };
    this.startLines();
    this.module = this.powerUp();
  }

  /** Starts the backpack and the module afresh. */
  powerUp(): Module {
    this.expander = this.backpack && createExpander(this.backpack.expander);
    this.inReset = false;
    return this.restartModule();
  }

  /** The header's lines take the states that they have when claimed. */
  claim(): void {
    this.startLines();
    this.propagate();
  }

  setLevels(levels: number): void {
    this.levels = levels;
    this.propagate();
  }

  setInputs(inputs: number): void {
    this.inputs = inputs;
    this.propagate();
  }

  readInputs(): number {
    if (!this.plugged) return 0;
    const { module } = this;
    const data = this.backpack ? 0 : levelsOf(this.map, this.drive, module.readData());
    return (data | (module.controllers.some(({ busy }) => busy) ? this.masks.busy : 0)) & this.inputs;
  }

  /** The byte at `index` of a write on the wiring's bus. */
  writeByte(byte: number, index: number): void {
    if (!this.plugged) return;
    if (this.expander) {
      this.expander.write(byte, index);
      this.propagate();
    } else {
      this.module.receive((this.levels & this.masks.rs) !== 0, byte);
    }
  }

  readExpander(): number {
    return this.expander?.read(levelsOf(this.map, this.drive, this.module.readData())) ?? 0;
  }

  backlight(): Pick<Appearance, 'brightness' | 'color'> {
    const { backpack, masks } = this;
    const lit = backpack?.lightsActiveLow ? this.drive.low : this.drive.high;
    const lights = backpack?.lights.map((bit) => (lit >> bit) & 1) ?? [];
    const isOn = (lights.length === 0 || lights.includes(1)) && (this.levels & masks.backlight) === masks.backlight;
    const [red = 0, green = 0, blue] = lights;
    return {
      brightness: isOn ? Math.round(100 * (this.wiring.pwm ? this.duty : 1)) : 0,
      color: blue === undefined ? null : [red, green, blue],
    };
  }

  /** Whatever drives the module's parallel pins. */
  private get drive(): Drive {
    return this.expander ?? { high: this.levels & ~this.inputs, low: ~this.levels & ~this.inputs, weakHighs: false };
  }

  private get isI80(): boolean {
    return this.wiring.kind === 'gpio' && this.wiring.handshake === 'i80';
  }

  private startLines(): void {
    const starting = (state: GpioLine['start']): number =>
      this.lines.reduce((mask, { start }, bit) => (start === state ? mask | (1 << bit) : mask), 0);
    this.levels = starting('high');
    this.inputs = starting('input');
  }

  private restartModule(): Module {
    const { drive, map } = this;
    const bus = busOf(map, drive);
    this.module = new Module(this.referee, this.device, this.wiring);
    this.i80Bus = this.isI80 ? bus : undefined;
    this.module.parallel.forEach((pins, unit) => {
      pins.powerUp(bus, !this.isI80 && (drive.high & (map.enables[unit] ?? 0)) !== 0);
    });
    return this.module;
  }

  private propagate(): void {
    if (!this.plugged) return;
    this.followReset();
    const { drive, map } = this;
    const bus = busOf(map, drive);
    if (this.i80Bus) this.propagateI80(this.i80Bus, bus, drive);
    else this.module.parallel.forEach((pins, unit) => pins.set(bus, (drive.high & (map.enables[unit] ?? 0)) !== 0));
  }

  /** A low /WR or /RD is a high E, with R/W set just before it. */
  private propagateI80(before: Bus, bus: Bus, { low }: Drive): void {
    const [pins] = this.module.parallel;
    const writes = (low & this.map.rw) !== 0;
    const reads = (low & (this.map.enables[0] ?? 0)) !== 0;
    if (writes && reads) this.referee.misuse('/WR and /RD are both low');
    const rw = writes || reads ? reads : before.rw;
    if (rw !== before.rw) pins?.set({ ...before, rw }, false);
    this.i80Bus = { ...bus, rw };
    pins?.set(this.i80Bus, writes || reads);
  }

  private followReset(): void {
    const { resetUs } = TIMINGS[this.device.chip];
    const inReset = (~this.levels & this.masks.reset) !== 0;
    if (resetUs === undefined || inReset === this.inReset) return;
    this.inReset = inReset;
    if (inReset) this.restartModule();
    this.module.deafenFor(inReset ? Infinity : resetUs);
  }
}
