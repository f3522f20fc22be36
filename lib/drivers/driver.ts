// What a controller's folder gives the rest of the package. A driver loads in the browser, so it does not import its emulator.
import type { Link, LinkType } from '../links/link';
import type { Panel } from '../panel/panel';
import type { Schema } from '../settings/schema';
import type { Source } from '../settings/source';
import type { Profile } from './modules';
import type { Planner } from './planner';
import type { Step } from './steps';
import type { PortConfig, PortStatus } from '../panel/expansion-port';

/** One module, as the settings of an lcd-display describe it. Its driver adds what it needs. */
export interface Device {
  profile: Profile;
  driver: Driver;
  /** One of the profile's. */
  size: string;
  /** The link multiplies every wait by it. */
  timeFactor: number;
}

/** `address` yields the status byte of the controller behind a row; the others yield that memory. */
export type Readable = 'address' | 'ddram' | 'cgram';

/** The steps of a module's expansion port. */
export interface PortProtocol {
  /** The most bytes that `send` takes. */
  bufferSize: number;
  /** Why the port cannot be used on this link, or cannot be read on it, if so. */
  refuse(link: Link, use: 'write' | 'read'): string | undefined;
  configure(config: PortConfig): Step[];
  write(byte: number): Step[];
  send(bytes: Uint8Array): Step[];
  read(): Step[];
  readStatus(): Step[];
  decodeStatus(byte: number): PortStatus;
}

export interface Driver<Module extends Device = Device> {
  /** For people, in messages and the sidebar. */
  chip: string;
  /** Below lib/drivers. The simulator loads `emulator` from there, which exports `emulate`. */
  folder: string;
  /** Those of an lcd-display that only this controller has. The form shows them in this order. */
  settings: Schema;
  /** Of several of one kind, the first that the wiring's settings choose. */
  links: readonly LinkType<Module>[];
  /** What to beware of when wiring it: keys below `volts` in the catalogue of lcd-wiring. */
  notes?: readonly string[];
  expansionPort?: PortProtocol;
  /** Reads `settings`. Throws an InputError. */
  configure(device: Device, source: Source): Module;
  /** Without `link`, as in a form, the wiring is taken to limit nothing. */
  describe(device: Module, link: Link | undefined, isRepaired: boolean): Panel;
  createPlanner(device: Module, link: Link): Planner;
  /** The settings of the usual wiring that reaches all of the module, which the simulator stands in for. */
  suggestWiring(device: Module, readBack: boolean): Source;
  /** Only where the controller can be read. Throws an InputError where this link rules it out. */
  planRead?(device: Module, link: Link, what: Readable, row: number): Step[];
}
