import type { Appearance } from '../drivers/appearance';
import type { Device } from '../drivers/driver';
import type { Backpack } from '../links/expander/backpacks';
import { createExpander, type Expander } from '../links/expander/decoder';
import type { Wiring } from '../links/link';
import type { BusLevels } from '../links/parallel/decoder';
import { findLineMask } from '../links/pins';
import type { GpioLine } from '../ports/transfers';
import { Module } from './module';
import { backpackMap, type Drive, headerMap, type PinMap, senseBus, senseLevels } from './pin-map';
import type { ProtocolChecker } from './protocol-checker';

/** The wires from the header's pins, through any backpack, to the module. */
export class Circuit {
  module: Module;
  plugged = true;
  duty = 0;
  private expander: Expander | undefined;
  private levels = 0;
  private inputs = 0;
  /** Since when the reset pin has been low. */
  private resetSinceUs: number | undefined;
  /** With i80: the bus as it last was, R/W being the direction of the last strobe. */
  private i80Bus: BusLevels | undefined;
  private readonly lines: GpioLine[];
  private readonly backpack: Backpack | undefined;
  private readonly map: PinMap;
  private readonly masks: Record<'rs' | 'select' | 'backlight' | 'reset' | 'busy', number>;

  constructor(
    private readonly checker: ProtocolChecker,
    private readonly device: Device,
    private readonly wiring: Wiring,
  ) {
    const lines = (this.lines = wiring.spec.gpio?.lines ?? []);
    this.backpack = wiring.backpack;
    this.map = this.backpack ? backpackMap(this.backpack) : headerMap(lines);
    this.masks = {
      rs: findLineMask(lines, 'RS', 'D/C'),
      select: findLineMask(lines, 'CS'),
      backlight: findLineMask(lines, 'backlight'),
      reset: findLineMask(lines, 'reset'),
      busy: findLineMask(lines, 'busy'),
    };
    this.startLines();
    this.module = this.powerUp();
  }

  /** Starts the backpack and the module afresh. */
  powerUp(): Module {
    this.expander = this.backpack && createExpander(this.backpack.expander);
    this.resetSinceUs = undefined;
    return this.restartModule(false);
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
    const data = this.backpack ? 0 : senseLevels(this.map, this.drive, module.readData());
    return (data | (module.controllers.some(({ busy }) => busy) ? this.masks.busy : 0)) & this.inputs;
  }

  /** The byte at `index` of a write on the wiring's bus. */
  writeByte(byte: number, index: number): void {
    if (!this.plugged) return;
    if (this.expander) {
      this.expander.write(byte, index);
      this.propagate();
    } else {
      this.module.receive(byte, (this.levels & this.masks.rs) !== 0, index);
    }
  }

  readExpander(): number {
    return this.expander?.read(senseLevels(this.map, this.drive, this.module.readData())) ?? 0;
  }

  /** A copy of what the glass shows now. */
  show(): Appearance {
    const shown = { ...this.showBacklight(), dots: null, labels: [], ...this.module.emulation.show() };
    return this.plugged ? shown : { ...shown, power: false, brightness: 0 };
  }

  private showBacklight(): Pick<Appearance, 'brightness' | 'color'> {
    const { backpack, masks } = this;
    const lit = backpack?.lightsActiveLow ? this.drive.low : this.drive.high;
    const lights = backpack?.lights.map((bit) => (lit >> bit) & 1) ?? [];
    const { backlightActiveLow, spec } = this.wiring;
    const isPinOff = ((backlightActiveLow ? this.levels : ~this.levels) & masks.backlight) !== 0;
    const isOn = (lights.length === 0 || lights.includes(1)) && !isPinOff;
    const duty = backlightActiveLow ? 1 - this.duty : this.duty;
    const [red = 0, green = 0, blue] = lights;
    return {
      brightness: isOn ? Math.round(100 * (spec.pwm ? duty : 1)) : 0,
      color: blue === undefined ? null : [red, green, blue],
    };
  }

  /** Whatever drives the module's parallel pins. */
  private get drive(): Drive {
    return this.expander ?? { high: this.levels & ~this.inputs, low: ~this.levels & ~this.inputs, weakHighs: false };
  }

  private get isI80(): boolean {
    return findLineMask(this.lines, '/WR') !== 0;
  }

  private startLines(): void {
    const starting = (state: GpioLine['start']): number =>
      this.lines.reduce((mask, { start }, bit) => (start === state ? mask | (1 << bit) : mask), 0);
    this.levels = starting('high');
    this.inputs = starting('input');
  }

  private restartModule(wasReset: boolean): Module {
    const { drive, map } = this;
    const bus = senseBus(map, drive);
    this.module = new Module({ checker: this.checker, device: this.device, wiring: this.wiring, wasReset });
    this.followSelect();
    this.i80Bus = this.isI80 ? bus : undefined;
    this.module.parallel.forEach((pins, unit) => {
      pins.powerUp(bus, !this.isI80 && (drive.high & (map.enables[unit] ?? 0)) !== 0);
    });
    return this.module;
  }

  private propagate(): void {
    if (!this.plugged) return;
    this.followReset();
    this.followSelect();
    const { drive, map } = this;
    const bus = senseBus(map, drive);
    if (this.i80Bus) this.propagateI80(this.i80Bus, bus, drive);
    else this.module.parallel.forEach((pins, unit) => pins.set(bus, (drive.high & (map.enables[unit] ?? 0)) !== 0));
  }

  /** A low /WR or /RD is a high E, with R/W set just before it. */
  private propagateI80(before: BusLevels, bus: BusLevels, { low }: Drive): void {
    const [pins] = this.module.parallel;
    const writes = (low & this.map.rw) !== 0;
    const reads = (low & (this.map.enables[0] ?? 0)) !== 0;
    if (writes && reads) this.checker.misuse('/WR and /RD are both low');
    const rw = writes || reads ? reads : before.rw;
    if (rw !== before.rw) pins?.set({ ...before, rw }, false);
    this.i80Bus = { ...bus, rw };
    pins?.set(this.i80Bus, writes || reads);
  }

  private followSelect(): void {
    if (this.masks.select) this.module.emulation.decoder?.select?.((this.levels & this.masks.select) !== 0);
  }

  private followReset(): void {
    const { checker, resetSinceUs } = this;
    const { resetUs, resetPulseUs = 0 } = this.module.emulation.timing;
    const inReset = (~this.levels & this.masks.reset) !== 0;
    if (resetUs === undefined || inReset === (resetSinceUs !== undefined)) return;
    if (resetSinceUs === undefined) this.restartModule(true);
    else checker.requireGap('the reset pulse', resetSinceUs, resetPulseUs);
    this.resetSinceUs = inReset ? checker.nowUs : undefined;
    this.module.deafenFor(inReset ? Infinity : resetUs);
  }
}
