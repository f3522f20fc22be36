// One display: its screen, its clock, and the reconciler that puts the screen on the glass.
import { EventEmitter } from 'node:events';
import type { Stage } from '../actions/command';
import { type Device, parseDevice } from '../drivers/device';
import type { Step } from '../drivers/steps';
import { InputError } from '../settings/errors';
import { Settings, type Source } from '../settings/settings';
import { CharacterPlanner } from '../drivers/hd44780/planner';
import { BLINK_MS, type Composed, Composer } from '../render/composer';
import { VfdPlanner } from '../drivers/gu128x32f/planner';
import { capture } from '../preview/capture';
import type { Glass } from '../preview/glass';
import type { Page } from '../scene/page';
import { Screen } from '../scene/screen';
import { Simulator } from '../simulator/simulator';
import { linkOf, portProblem, readProblem } from '../links/compatibility';
import { Encoder } from '../links/encoder';
import { now, timerUntil } from './wake-signal';
import { Claims } from './claims';
import { type Connection, connectionOf } from './connection';
import { ExpansionPort } from './expansion-port';
import { type Health, Reconciler } from './reconciler';
import { RepairSchedule } from './repair-schedule';

export interface DisplayOptions {
  /** For error messages. */
  name?: string;
  /** What it must not share with another display, besides its hardware. */
  exclusive?: string[];
  connect?: typeof connectionOf;
}

interface Events {
  health: [];
  /** Once for each outage, however its cause changes. */
  outage: [cause: string];
  recovered: [];
  /** What `glass` gives may have changed. */
  glass: [];
}

export class Display extends EventEmitter<Events> {
  readonly device: Device;
  readonly connection: Connection;
  readonly stage: Stage;
  private readonly composer: Composer;
  private readonly reconciler: Reconciler;
  private readonly claims: Claims;
  private readonly expansion: ExpansionPort;
  private readonly onStop: 'keep' | 'clear' | 'off';
  private closing?: Promise<void>;
  private lastFrame?: Composed;
  private tick?: { at: number; timer: NodeJS.Timeout };

  /** Throws on wrong display settings. Nothing is opened until `start`. */
  constructor(source: Source, wiringSource: Source, options: DisplayOptions = {}) {
    super();
    this.setMaxListeners(0); // every flow node mirrors the health
    const settings = new Settings(source);
    const device = (this.device = parseDevice(settings));
    const refreshMs = 1000 * (settings.number('refresh', { min: 0 }) ?? 5);
    this.onStop = settings.choice('onStop', ['keep', 'clear', 'off']);
    this.connection = (options.connect ?? connectionOf)(wiringSource, device);

    const { wiring, port, isSimulated, resources, busName } = this.connection;
    const link = linkOf(wiring, device);
    const planner = new (device.isVfd ? VfdPlanner : CharacterPlanner)(device, link);
    this.stage = { screen: new Screen(device), link, isSimulated };
    this.composer = new Composer(this.stage.screen, link, refreshMs === 0);
    this.claims = new Claims(options.name ?? device.geometry.size, [...(options.exclusive ?? []), ...resources]);
    this.expansion = new ExpansionPort({
      exchange: (steps) => this.exchange(steps),
      readProblem: readProblem(wiring, device, 'data'),
    });
    this.reconciler = new Reconciler({
      port,
      planner,
      repairs: new RepairSchedule(refreshMs, busName, () => planner.repairSlices()),
      claim: () => this.claims.take(),
      encoderFor: ({ i2cHz }) => new Encoder(wiring, device, i2cHz),
      compose: () => (this.lastFrame = this.compose()),
      restore: () => this.expansion.restore(),
      onHealth: (health, before) => {
        if (health.state === 'error' && before.state !== 'error') this.emit('outage', health.cause);
        if (health.state === 'connected' && before.state === 'error') this.emit('recovered');
        this.emit('health');
      },
      onUpdated: () => this.emit('glass'),
    });
  }

  get health(): Health {
    return this.reconciler.health;
  }

  start(): void {
    this.reconciler.start();
  }

  /** Changes the screen. `change` returns the page that it drew on, if that is all; false means that it is hidden. */
  apply(change: (stage: Stage) => Page | undefined): boolean {
    if (this.closing) return false;
    this.advance();
    const page = change(this.stage);
    if (page && page !== this.stage.screen.visible) return false;
    this.changed();
    this.schedule();
    return true;
  }

  /** Calls back once the module has every change so far; at once while it is away. */
  whenShown(callback: () => void): void {
    this.reconciler.whenShown(callback);
  }

  settled(): Promise<void> {
    return new Promise((resolve) => this.whenShown(resolve));
  }

  exchange(steps: Step[]): Promise<number[]> {
    return this.reconciler.exchange(steps);
  }

  checkReadable(what: 'status' | 'data'): void {
    const problem = readProblem(this.connection.wiring, this.device, what);
    if (problem) throw new InputError(problem);
  }

  expansionPort(): ExpansionPort {
    const problem = portProblem(this.connection.wiring, this.device);
    if (problem) throw new InputError(problem);
    return this.expansion;
  }

  /** On the simulator, what its emulated module shows; else what the module was last sent, or will be when it is back. */
  glass(): Glass {
    const { port } = this.connection;
    const sent = this.health.state === 'connected' ? this.lastFrame : undefined;
    return capture(
      this.device,
      sent ?? this.compose(),
      sent && port instanceof Simulator ? port.appearance() : undefined,
    );
  }

  /** Finishes what is in flight, does what `onStop` says, and frees every pin and timer. */
  close(): Promise<void> {
    return (this.closing ??= this.shutDown());
  }

  private async shutDown(): Promise<void> {
    this.stage.screen.shutDown(this.onStop);
    this.changed();
    clearTimeout(this.tick?.timer);
    await this.expansion.finish();
    await this.reconciler.stop();
    this.claims.release();
  }

  private changed(): void {
    this.reconciler.noteChange();
    if (this.health.state !== 'connected') this.emit('glass');
  }

  private advance(): void {
    if (this.stage.screen.advance(now())) this.changed();
  }

  private compose(): Composed {
    this.advance();
    const frame = this.composer.compose();
    this.schedule(frame.blinks);
    return frame;
  }

  /** One timer, for whatever comes first: a scroll step, a time-out, a blink. */
  private schedule(blinks = false): void {
    const { screen } = this.stage;
    const blinkAt = blinks ? (Math.floor(screen.now / BLINK_MS) + 1) * BLINK_MS : Infinity;
    const at = Math.min(screen.nextChange(), blinkAt);
    if (this.closing || at >= (this.tick?.at ?? Infinity)) return;
    clearTimeout(this.tick?.timer);
    const timer = timerUntil(at, () => {
      this.tick = undefined;
      this.advance();
      if (this.lastFrame?.blinks) this.changed();
      this.schedule();
    });
    this.tick = { at, timer };
  }
}
