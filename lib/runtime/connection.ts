// One module on one wiring: all that the runtime may know of either. Nothing here touches hardware until the port is opened.
import { describePanel, parseDevice } from '../drivers/device';
import type { Device, Readable } from '../drivers/driver';
import type { Planner } from '../drivers/planner';
import type { Step } from '../drivers/steps';
import { Encoder } from '../links/encoder';
import type { Wiring } from '../links/link';
import { isSimulatedWiring, parseWiring } from '../links/parse-wiring';
import type { Frame } from '../panel/frame';
import type { Panel } from '../panel/panel';
import { LinuxPort } from '../ports/linux-port';
import type { Port, PortInfo } from '../ports/port';
import { capture } from '../preview/capture';
import type { Glass } from '../preview/glass';
import { InputError } from '../settings/errors';
import { fingerprintSettings } from '../settings/schema';
import type { Source } from '../settings/source';
import { Simulator } from '../simulator/simulator';
import { listResources, type Resource } from './claims';
import { type Exchange, ExpansionPort } from './expansion-port';

export interface ConnectionOptions {
  /** Whether repairs are on, as they are by default. */
  isRepaired?: boolean;
  /** In place of Linux or the simulator. */
  createPort?: (device: Device, wiring: Wiring) => Port;
}

/** Wrong settings are an outage that never ends: the screen and its preview still work. */
function createBrokenPort(error: Error): Port {
  const refuse = (): Promise<never> => Promise.reject(error);
  return { open: refuse, run: refuse, close: () => Promise.resolve() };
}

export class Connection {
  readonly device: Device;
  readonly wiring: Wiring;
  readonly panel: Panel;
  readonly planner: Planner;
  readonly port: Port;
  /** Such as `20x4 hd44780`. */
  readonly model: string;
  /** Whether the user asked for the simulated wiring. */
  readonly isSimulated: boolean = false;
  /** For people; empty where there is no hardware. */
  readonly description: string = '';
  /** What no other display may use at the same time. */
  readonly resources: Resource[] = [];
  /** Where other displays may be on the same wires. */
  readonly busName: string | undefined;
  /** Equal where the settings of two mean the same module on the same wires. */
  readonly fingerprint: string;
  private expansion?: ExpansionPort;

  /** Takes the settings of an lcd-display and of an lcd-wiring. Throws where the former are wrong. */
  constructor(display: Source, wiringSource: Source, { isRepaired = true, createPort }: ConnectionOptions = {}) {
    const device = (this.device = parseDevice(display));
    let problem: string | undefined;
    try {
      const wiring = (this.wiring = parseWiring(wiringSource, device));
      const { spec } = wiring;
      this.isSimulated = isSimulatedWiring(wiringSource);
      this.port =
        createPort?.(device, wiring) ?? (this.isSimulated ? new Simulator(device, wiring) : new LinuxPort(spec));
      if (!this.isSimulated) {
        const bus = spec.i2c ?? spec.spi;
        this.description = wiring.description;
        this.resources = listResources(spec, wiring.readBack);
        this.busName = bus && `${wiring.kind} ${bus.bus}`;
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.wiring = parseWiring({}, device);
      this.port = createBrokenPort(error);
      problem = error.message;
    }
    this.model = `${device.size} ${device.driver.chip}`;
    this.panel = describePanel(device, this.wiring, isRepaired);
    const own = fingerprintSettings(device.driver.settings, display, this.panel);
    const wires = problem ?? [this.isSimulated, this.wiring];
    this.fingerprint = JSON.stringify([device.profile.id, device.size, device.timeFactor, own, wires]);
    this.planner = device.driver.createPlanner(device, this.wiring);
  }

  /** One for each opening of the port. */
  createEncoder(info: PortInfo): Encoder {
    return new Encoder(this.wiring, this.device, info);
  }

  /** What a module that comes back needs besides the screen. */
  planRestore(): Step[] {
    return this.expansion?.restore() ?? [];
  }

  /** For `address`, of the controller behind `row`. Throws an InputError that says what reading would need. */
  planRead(what: Readable, row = 0): Step[] {
    const { device, wiring } = this;
    const { driver } = device;
    if (!driver.planRead) throw new InputError(`the ${driver.chip} cannot be read: use the source screen or png`);
    if (wiring.readProblem) throw new InputError(wiring.readProblem);
    return driver.planRead(device, wiring, what, row);
  }

  /** Always the same one. Throws an InputError where the module or its wiring has none. */
  openExpansionPort(exchange: Exchange): ExpansionPort {
    const { wiring } = this;
    const { chip, expansionPort: protocol } = this.device.driver;
    if (!protocol) throw new InputError(`the ${chip} has no expansion port: lcd-port needs the graphic VFD on gpio`);
    const problem = protocol.refuse(wiring, 'write');
    if (problem) throw new InputError(problem);
    const readProblem = wiring.readProblem ?? protocol.refuse(wiring, 'read');
    return (this.expansion ??= new ExpansionPort({ protocol, exchange, readProblem }));
  }

  /** Lets what waits for the expansion port run out. */
  async finish(): Promise<void> {
    await this.expansion?.finish();
  }

  /** With `isShown`, the module has this frame: the simulator then gives what its emulated module shows. */
  capture(frame: Frame, isShown: boolean): Glass {
    const seen = isShown && this.port instanceof Simulator ? this.port.appearance() : undefined;
    return { ...capture(this.panel, frame, seen), look: this.device.profile.look };
  }
}
