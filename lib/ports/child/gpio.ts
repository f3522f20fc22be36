import type { GpioSpec } from '../transfers';
import { gpioName } from '../names';
import { failed, MissingModule, Unavailable } from './errors';
import { openChardev } from './gpio-chardev';
import { maskStarting, NoGpioChip, type Lines } from './gpio-lines';
import { openSysfs } from './gpio-sysfs';
import type { System } from './system';

async function openLines(system: System, spec: GpioSpec): Promise<Lines> {
  if (spec.driver === 'sysfs') return openSysfs(system, spec);
  try {
    return openChardev(system, spec);
  } catch (error) {
    if (spec.driver === 'chardev' || !(error instanceof Unavailable)) throw error;
    return openSysfs(system, spec, error instanceof MissingModule ? 'koffi' : undefined).catch((second: unknown) => {
      throw second instanceof NoGpioChip ? error : second;
    });
  }
}

/** A display's pins. It remembers their state, so that only changes reach the kernel. */
export class Pins {
  private levels: number;
  private inputs: number;
  private readonly all: number;

  private constructor(
    private readonly lines: Lines,
    private readonly spec: GpioSpec,
  ) {
    this.levels = maskStarting(spec.lines, 'high');
    this.inputs = maskStarting(spec.lines, 'input');
    this.all = (1 << spec.lines.length) - 1;
  }

  static async open(system: System, spec: GpioSpec): Promise<Pins> {
    return new Pins(await openLines(system, spec), spec);
  }

  set(levels: number): void {
    const changed = (levels ^ this.levels) & this.all & ~this.inputs;
    this.levels = levels;
    if (changed) this.attempt(() => this.lines.write(changed, levels));
  }

  setInputs(inputs: number): void {
    if (inputs === this.inputs) return;
    this.inputs = inputs;
    this.attempt(() => this.lines.configure(inputs, this.levels));
  }

  read(): number {
    return this.inputs && this.attempt(() => this.lines.read(this.inputs));
  }

  close(): void {
    this.lines.close();
  }

  private attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw failed(gpioName(this.spec), error);
    }
  }
}
