// One display: its stage, and the reconciler that puts the stage's frames on the glass.
import { type KeyResult, pressKey } from '../actions/key';
import { createPartingScene, type Stop } from '../actions/stop';
import type { Step } from '../drivers/steps';
import type { Key } from '../keys/key';
import type { Panel } from '../panel/panel';
import type { Glass } from '../preview/glass';
import { setSleepTime } from '../scene/light';
import type { Choice } from '../scene/menu';
import { createScene } from '../scene/scene';
import { readSettings } from '../settings/schema';
import type { Source } from '../settings/source';
import { Claims } from './claims';
import { Connection, type ConnectionOptions } from './connection';
import { DISPLAY } from './display-settings';
import type { ExpansionPort } from './expansion-port';
import { attachFontFile } from './font-file';
import { GuardedEmitter } from './guarded-emitter';
import { type Health, Reconciler } from './reconciler';
import { RepairSchedule } from './repair-schedule';
import type { Session } from './session';
import { Stage } from './stage';
import { Users } from './users';
import { now } from './wake-signal';

export interface DisplayOptions {
  /** For error messages. */
  name?: string;
  /** What it must not share with another display, besides its hardware. */
  exclusive?: string[];
  createPort?: ConnectionOptions['createPort'];
  /** The display before a deploy. On the same glass its scene is resumed, and on the same wires its open port too. */
  predecessor?: Display;
  /** Whether a deploy may be about to free hardware that is in use. */
  mayBeFreed?: () => boolean;
}

interface Events {
  health: [];
  /** Once for each outage, however its cause changes. */
  outage: [cause: string];
  recovered: [];
  /** Something is wrong, and the display works on without it. */
  warning: [problem: string];
  /** What `glass` gives may have changed. */
  glass: [];
  /** The scene has changed, whether or not that can be seen. */
  scene: [];
  /** From a knob, a button or the sidebar. */
  key: [key: Key, result: KeyResult];
  /** Confirmed by a key or from Home Assistant, for the menu's node to send. */
  choice: [choice: Choice];
}

/** Equal where one scene fits both. */
function describeGlass({ device, panel: { grid, cell, dots, glyphs } }: Connection): string {
  return JSON.stringify([device.profile.id, device.size, grid, cell, dots?.width, dots?.height, glyphs.slots]);
}

const haveSameWires = (a: Connection, b: Connection): boolean =>
  a.resources.length > 0 && b.resources.length > 0 && JSON.stringify(a.wiring.spec) === JSON.stringify(b.wiring.spec);

export class Display extends GuardedEmitter<Events> {
  readonly connection: Connection;
  readonly panel: Panel;
  readonly stage: Stage;
  readonly users: Users;
  /** Its `resume` setting. */
  readonly resumes: boolean;
  readonly mayBeFreed: () => boolean;
  private readonly reconciler: Reconciler;
  private readonly claims: Claims;
  private readonly stop: Stop;
  private closing?: Promise<Session | undefined>;

  /** Throws on wrong display settings. Nothing is opened until `start`. */
  constructor(source: Source, wiringSource: Source, options: DisplayOptions = {}) {
    super();
    this.setMaxListeners(0); // every flow node mirrors the health
    const { name, exclusive = [], createPort, mayBeFreed = () => false } = options;
    const { refresh, resume, onStop, stopText, sleepAfter } = readSettings(DISPLAY, { own: source });
    this.resumes = resume === true;
    this.mayBeFreed = mayBeFreed;
    this.stop = { onStop, stopText };
    const connection = (this.connection = new Connection(source, wiringSource, {
      isRepaired: refresh > 0,
      createPort,
    }));
    const { device, panel, planner, isSimulated, resources, busName } = connection;
    this.panel = panel;
    this.claims = new Claims(name ?? device.size, [...exclusive, ...resources]);

    let { predecessor } = options;
    if (predecessor && describeGlass(predecessor.connection) !== describeGlass(connection)) predecessor = undefined;
    const inherits = predecessor && !predecessor.isClosed && haveSameWires(predecessor.connection, connection);
    const inherited =
      inherits && predecessor?.health.state === 'connected' ? predecessor.shutDown('hand over') : undefined;
    const scene = predecessor?.stage.scene ?? createScene(panel, now());
    setSleepTime(scene.light, 1000 * sleepAfter || Infinity, now());

    const onBug = (error: unknown): void => this.reportBug(error);
    this.stage = new Stage(scene, panel, isSimulated, { onChange: (isSeen) => this.noteChange(isSeen), onBug });
    this.readFontFile();
    this.users = new Users(this.stage);
    this.reconciler = new Reconciler({
      connection,
      inherited,
      repairs: new RepairSchedule(1000 * refresh, busName, () => planner.repairSlices()),
      claim: () => this.claims.take(),
      mayBeFreed,
      render: () => this.stage.render(),
      onHealth: (health, before) => this.noteHealth(health, before),
      onUpdated: () => this.announce('glass'),
      onWarning: (problem) => this.announce('warning', problem),
      onBug,
    });
    if (inherited) this.start();
  }

  get health(): Health {
    return this.reconciler.health;
  }

  /** True from the call of `close` on. */
  get isClosed(): boolean {
    return this.closing !== undefined;
  }

  /** It is parsed again only if it has changed. */
  readFontFile(): void {
    this.stage.holdUntil(attachFontFile(this.panel, (problem) => this.announce('warning', problem)));
  }

  start(): void {
    this.reconciler.start();
  }

  /** A key that works the display: it wakes it, answers an alert, drives the menu or turns the page. */
  press(key: Key): KeyResult {
    let result: KeyResult = {};
    this.stage.apply((context) => {
      result = pressKey(context, key);
      return {};
    });
    if (result.choice) this.announce('choice', result.choice);
    this.announce('key', key, result);
    return result;
  }

  /** A key that leaves the display alone, of which Home Assistant still has to hear. */
  reportKey(key: Key): void {
    this.announce('key', key, {});
  }

  /** Has the menu's node send and store a choice that was confirmed elsewhere. */
  choose(choice: Choice): void {
    this.announce('choice', choice);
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

  expansionPort(): ExpansionPort {
    return this.connection.openExpansionPort((steps) => this.exchange(steps));
  }

  /** On the simulator, what its emulated module shows; else what the module was last sent, or will be when it is back. */
  glass(): Glass {
    const sent = this.health.state === 'connected' ? this.reconciler.frame : undefined;
    return this.connection.capture(sent ?? this.stage.render(), sent !== undefined);
  }

  /** Lets go of the hardware until the returned function is called. The scene goes on meanwhile. */
  async lend(): Promise<() => void> {
    await this.reconciler.stop('close');
    this.claims.release();
    return () => {
      if (this.isClosed) return;
      this.reconciler.rewind();
      // In a deploy, the first user to come back starts it.
      if (this.users.count > 0) this.start();
    };
  }

  /** Finishes what is in flight, does what `onStop` says, and frees every pin and timer. */
  async close(): Promise<void> {
    await this.shutDown('close');
  }

  private shutDown(how: 'close' | 'hand over'): Promise<Session | undefined> {
    return (this.closing ??= (async () => {
      this.stage.end((context) => (how === 'close' ? createPartingScene(context, this.stop) : context.scene));
      await this.connection.finish();
      const session = await this.reconciler.stop(how);
      this.claims.release();
      return session;
    })());
  }

  private noteChange(isSeen: boolean): void {
    if (isSeen) this.reconciler.noteChange();
    if (isSeen && this.health.state !== 'connected') this.announce('glass');
    this.announce('scene');
  }

  private noteHealth(health: Health, before: Health): void {
    const isOutage = (one: Health): boolean => one.state === 'error' && !one.isBug;
    if (health.state === 'error' && isOutage(health) && !isOutage(before)) this.announce('outage', health.cause);
    if (health.state === 'connected' && before.state === 'error') this.announce('recovered');
    this.announce('health');
  }
}
