// Edges through onoff. sysfs keeps no queue and no times, so a busy process can miss a step of a fast knob.
import type { Gpio } from 'onoff';
import type { InputSpec, Sample } from '../inputs';
import { nowUs } from './clock';
import type { EdgeSource } from './gpio-lines';
import { claimPins, freePin } from './gpio-sysfs';
import type { ModuleName, System } from './system';

const QUEUE_LENGTH = 1024;

class SysfsEdges implements EdgeSource {
  readonly canPull = false;
  private readonly queue: Sample[] = [];
  private levels = 0;
  private failure: Error | undefined;
  private wake: (() => void) | undefined;

  constructor(private readonly pins: Gpio[]) {
    pins.forEach((pin, n) =>
      pin.watch((error, level) => {
        this.failure ??= error ?? undefined;
        this.levels = (this.levels & ~(1 << n)) | (level << n);
        if (this.queue.push({ levels: this.levels, timeUs: nowUs() }) > QUEUE_LENGTH) this.queue.shift();
        this.wake?.();
      }),
    );
  }

  read(): Sample {
    this.levels = this.pins.reduce((levels, pin, n) => levels | (pin.readSync() << n), 0);
    return { levels: this.levels, timeUs: nowUs() };
  }

  take(): Sample[] {
    if (this.failure) throw this.failure;
    return this.queue.splice(0);
  }

  untilEdge(): Promise<void> {
    return this.queue.length > 0 ? Promise.resolve() : new Promise((resolve) => (this.wake = resolve));
  }

  close(): void {
    this.wake?.();
    this.pins.forEach(freePin);
  }
}

export async function watchSysfs(system: System, spec: InputSpec, missing?: ModuleName): Promise<EdgeSource> {
  return new SysfsEdges(await claimPins(system, spec, 'both', missing));
}
