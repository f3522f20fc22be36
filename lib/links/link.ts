// A link is one way of framing bytes between the Pi and a controller. A driver lists those that its controller has.
import type { Device } from '../drivers/driver';
import type { PortSpec } from '../ports/transfers';
import type { Schema } from '../settings/schema';
import type { Source } from '../settings/source';
import type { Bus } from './bus';
import type { Backpack } from './expander/backpacks';
import type { Header } from './header';
import type { PinRole } from './pins';

export type WiringKind = 'i2c' | 'gpio' | 'spi' | 'uart';

/** What planning has to know of the wiring. */
export interface Link {
  /** The shared links are `four-bit`, `eight-bit`, `data-command` and `control-bytes`; a driver names its own. */
  bus: string;
  /** What it costs to break a run of data and set the address, in bytes of data. */
  addressCost: number;
  /** About how long the wire takes over one byte for the module, without the module's own waits. */
  byteUs: number;
  light: 'fixed' | 'switched' | 'dimmed';
  hasColor: boolean;
}

/** A link with its settings filled in. */
export interface Framing extends Pick<Link, 'bus' | 'addressCost' | 'byteUs'> {
  /** The bus. Pins and PWM are added from the settings. */
  spec: Pick<PortSpec, 'i2c' | 'spi' | 'uart'>;
  backpack?: Backpack;
  /** A chip on the module's board that dims its light. */
  lightChip?: { hasColor: boolean };
  /** Why the module cannot be read, if so. */
  readProblem: string | undefined;
  /** The encoder's half that knows this link. `place` names the connection in an error. */
  createBus(context: { header: Header; clockHz: number; place: string }): Bus;
}

/** A pin of the module that is wired to its supply or to ground. */
export interface Tie {
  signal: string;
  to: NonNullable<PinRole['tiedTo']>;
}

export interface LinkType<Module extends Device = Device> {
  kind: WiringKind;
  /** As it reads after "use" in a refusal. */
  title: string;
  /** Of several links of one kind, this one is meant where that setting is filled in. */
  chosenBy?: string;
  /** Beside its pins and the settings that every wiring has. */
  settings: Schema;
  /** For the picture of the wires, beside the supply itself. */
  ties?: readonly Tie[];
  /** The module's names for the bus's signals, where they differ; null for one that is left unconnected. */
  busLabels?: Readonly<Partial<Record<string, string | null>>>;
  /** In the order of their bits: enable lines after RS and the data. It does not throw on a half-filled form. */
  listPins(source: Source): PinRole[];
  /** Throws an InputError that says what would work. */
  connect(source: Source, device: Module): Framing;
}

/** How one module is connected. */
export interface Wiring extends Link, Framing {
  kind: WiringKind;
  spec: PortSpec;
  /** Whether read cycles are allowed. */
  readBack: boolean;
  backlightActiveLow: boolean;
  /** In a few words, for statuses and errors. */
  description: string;
}

/** The same link, on a module that has more pins. */
export const addPins = <Module extends Device>(link: LinkType<Module>, ...pins: PinRole[]): LinkType<Module> => ({
  ...link,
  listPins: (source) => [...link.listPins(source), ...pins],
});
