import type { GpioSpec } from '../transfers';
import { PortError } from '../errors';
import { gpioName, pinName } from '../names';
import { failed, MissingModule, Unavailable } from './errors';
import { openChardev } from './gpio-chardev';
import { maskStarting, NoGpioChip, type Lines } from './gpio-lines';
import { openSysfs } from './gpio-sysfs';
import type { ModuleName, System } from './system';

/** Keeps this process's other users off the pins, all or none, until the returned function is called. */
export function claimLines(system: System, { lines, chip }: GpioSpec): () => void {
  const releases: (() => void)[] = [];
  const release = (): void => releases.forEach((one) => one());
  try {
    lines.forEach((line, n) => {
      const twin = lines.slice(0, n).find(({ pin }) => pin === line.pin);
      if (twin) {
        const text = `${pinName(line)} is listed twice, also as ${twin.signal}. Give each signal its own pin`;
        throw new PortError(text, { key: 'pinInUse', values: { pin: line.pin } });
      }
      releases.push(system.claim(pinName(line), `pin ${line.pin} of ${chip ?? 'the header'}`));
    });
  } catch (error) {
    release();
    throw error;
  }
  return release;
}

/** Takes the driver that `spec` asks for: on `auto`, the character device if there is a way to it. */
export async function openWithDriver<Spec extends GpioSpec, Opened>(
  system: System,
  spec: Spec,
  chardev: (system: System, spec: Spec) => Opened,
  sysfs: (system: System, spec: Spec, missing?: ModuleName) => Promise<Opened>,
): Promise<Opened> {
  if (spec.driver === 'sysfs') return sysfs(system, spec);
  try {
    return chardev(system, spec);
  } catch (error) {
    if (spec.driver === 'chardev' || !(error instanceof Unavailable)) throw error;
    return sysfs(system, spec, error instanceof MissingModule ? 'koffi' : undefined).catch((second: unknown) => {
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
    return new Pins(await openWithDriver(system, spec, openChardev, openSysfs), spec);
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
