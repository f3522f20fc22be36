import path from 'node:path';
import { MissingModule } from './errors';
import { Queue } from './queue';

export interface I2cBus {
  i2cWrite(address: number, length: number, buffer: Buffer, done: (error: Error | null, count: number) => void): void;
  i2cRead(address: number, length: number, buffer: Buffer, done: (error: Error | null, count: number) => void): void;
  closeSync(): void;
}

interface NativeModules {
  'i2c-bus': { openSync(bus: number): I2cBus };
  'spi-device': typeof import('spi-device');
  koffi: typeof import('koffi');
  onoff: typeof import('onoff');
  serialport: typeof import('serialport');
}

export type Loader = (name: string) => unknown;

/** The machine as the drivers see it: its files, its native modules, and who is using what. */
export class System {
  private readonly modules = new Map<string, unknown>();
  private readonly queues = new Map<string, Queue>();
  private readonly claims = new Set<string>();

  constructor(
    private readonly root: string,
    private readonly load: Loader,
  ) {}

  path(file: string): string {
    return path.join(this.root, file);
  }

  /** Loads it on first use. Undefined if it did not install or build, or was built for another Node. */
  optional<Name extends keyof NativeModules>(name: Name): NativeModules[Name] | undefined {
    if (!this.modules.has(name)) {
      try {
        this.modules.set(name, this.load(name));
      } catch {
        this.modules.set(name, undefined);
      }
    }
    return this.modules.get(name) as NativeModules[Name] | undefined;
  }

  /** `user` is the hardware that needs it, and `alternative` a module that would do as well but is missing too. */
  required<Name extends keyof NativeModules>(name: Name, user: string, alternative?: string): NativeModules[Name] {
    const loaded = this.optional(name);
    if (!loaded) throw new MissingModule(user, name, alternative);
    return loaded;
  }

  queueFor(bus: string): Queue {
    const queue = this.queues.get(bus) ?? new Queue();
    this.queues.set(bus, queue);
    return queue;
  }

  /** Linux lets two users share an address, a chip select or a sysfs pin, and both displays then show garbage. */
  claim(name: string, key = name): () => void {
    if (this.claims.has(key)) throw new Error(`${name} is in use by another display. Give each display its own`);
    this.claims.add(key);
    return () => this.claims.delete(key);
  }
}
