import path from 'node:path';
import { PortError, type Status } from '../errors';
import { findLoadProblem, MissingModule, type UnusableModule } from './errors';
import { HangGuard } from './overdue';
import { Queue } from './queue';

type Done<Value> = (error: Error | null, value: Value) => void;

export interface I2cBus {
  i2cWrite(address: number, length: number, buffer: Buffer, done: Done<number>): void;
  i2cRead(address: number, length: number, buffer: Buffer, done: Done<number>): void;
  writeQuick(address: number, bit: number, done: Done<void>): void;
  i2cFuncs(done: Done<{ smbusQuick: boolean | number }>): void;
  closeSync(): void;
}

interface NativeModules {
  'i2c-bus': { openSync(bus: number): I2cBus };
  'spi-device': typeof import('spi-device');
  koffi: typeof import('koffi');
  onoff: typeof import('onoff');
  serialport: typeof import('serialport');
}

export type ModuleName = keyof NativeModules;
export type Loader = (name: string) => unknown;

/** What all the users of one bus or serial port share. */
export interface SharedBus {
  queue: Queue;
  guard: HangGuard;
}

/** The machine as the drivers see it: its files, its native modules, and who is using what. */
export class System {
  private readonly modules = new Map<string, unknown>();
  private readonly loadProblems = new Map<string, string | undefined>();
  private readonly buses = new Map<string, SharedBus>();
  private readonly claims = new Set<string>();

  constructor(
    private readonly root: string,
    private readonly load: Loader,
  ) {}

  /** A name that is no path from the root, such as COM3, stays as it is. */
  path(file: string): string {
    return file.startsWith('/') && this.root !== '/' ? path.join(this.root, file) : file;
  }

  /** Loads it on first use. Undefined if it did not install or build, or was built for another Node. */
  optional<Name extends ModuleName>(name: Name): NativeModules[Name] | undefined {
    if (!this.modules.has(name)) {
      try {
        this.modules.set(name, this.load(name));
      } catch (error) {
        this.modules.set(name, undefined);
        this.loadProblems.set(name, findLoadProblem(name, error));
      }
    }
    return this.modules.get(name) as NativeModules[Name] | undefined;
  }

  /** `user` is the hardware that needs it, and `alternative` a module that would do as well but was no use either. */
  required<Name extends ModuleName>(name: Name, user: string, alternative?: ModuleName): NativeModules[Name] {
    const loaded = this.optional(name);
    if (loaded) return loaded;
    const describe = (module: string): UnusableModule => ({ name: module, reason: this.loadProblems.get(module) });
    throw new MissingModule(user, describe(name), alternative && describe(alternative));
  }

  /** `name` is as errors call it. */
  bus(name: string, whenStuck: Status): SharedBus {
    const bus = this.buses.get(name) ?? { queue: new Queue(), guard: new HangGuard(name, whenStuck) };
    this.buses.set(name, bus);
    return bus;
  }

  /** Linux lets two users share an address, a chip select or a sysfs pin, and both displays then show garbage. */
  claim(name: string, key = name): () => void {
    if (this.claims.has(key)) {
      throw new PortError(`${name} is in use by another display. Give each display its own`, { key: 'taken' });
    }
    this.claims.add(key);
    return () => this.claims.delete(key);
  }
}

/** Calls each in turn, and empties the list. */
export async function releaseAll(releases: (() => unknown)[]): Promise<void> {
  for (const release of releases.splice(0)) {
    try {
      await release();
    } catch {
      // Hardware that has gone away may fail to close, and the rest must still be freed.
    }
  }
}
