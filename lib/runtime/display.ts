// One display: its stage, and the reconciler that puts the stage's frames on the glass.
import { EventEmitter } from 'node:events';
import { type KeyResult, pressKey } from '../actions/key';
import { createPartingScene, STOP, type Stop } from '../actions/stop';
import type { Step } from '../drivers/steps';
import { Settings, type Source } from '../settings/settings';
import type { Key } from '../keys/key';
import type { Frame } from '../panel/frame';
import type { Panel } from '../panel/panel';
import type { Glass } from '../preview/glass';
import type { Choice } from '../scene/menu';
import { createScene } from '../scene/scene';
import { having, readSettings, seconds } from '../settings/schema';
import { now } from './wake-signal';
import { Claims } from './claims';
import { Connection, type ConnectionOptions } from './connection';
import type { ExpansionPort } from './expansion-port';
import { attachFontFile } from './font-file';
import { type Health, Reconciler } from './reconciler';
import { RepairSchedule } from './repair-schedule';
import { Stage } from './stage';

const SCENE = { ...STOP, sleepAfter: having(seconds, { fallback: 0 }) };

export interface DisplayOptions {
  /** For error messages. */
  name?: string;
  /** What it must not share with another display, besides its hardware. */
  exclusive?: string[];
  createPort?: ConnectionOptions['createPort'];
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
  /** Confirmed by a key, for the menu's node to send. */
  choice: [choice: Choice];
}

export class Display extends EventEmitter<Events> {
  readonly connection: Connection;
  readonly panel: Panel;
  readonly stage: Stage;
  private readonly reconciler: Reconciler;
  private readonly claims: Claims;
  private readonly stop: Stop;
  private closing?: Promise<void>;
  private lastFrame?: Frame;

  /** Throws on wrong display settings. Nothing is opened until `start`. */
  constructor(source: Source, wiringSource: Source, options: DisplayOptions = {}) {
    super();
    this.setMaxListeners(0); // every flow node mirrors the health
    const settings = new Settings(source);
    const refreshMs = 1000 * (settings.number('refresh', { min: 0 }) ?? 5);
    const { onStop, stopText, sleepAfter } = readSettings(SCENE, { own: source });
    this.stop = { onStop, stopText };
    const { createPort } = options;
    const connection = (this.connection = new Connection(source, wiringSource, {
      isRepaired: refreshMs > 0,
      createPort,
    }));
    const { device, planner, isSimulated, resources, busName } = connection;
    this.panel = connection.panel;
    const scene = createScene(this.panel, now(), 1000 * sleepAfter || Infinity);
    this.stage = new Stage(scene, this.panel, isSimulated, (isSeen) => this.noteChange(isSeen));
    this.stage.holdUntil(attachFontFile(this.panel, (problem) => this.emit('warning', problem)));
    this.claims = new Claims(options.name ?? device.size, [...(options.exclusive ?? []), ...resources]);
    this.reconciler = new Reconciler({
      connection,
      repairs: new RepairSchedule(refreshMs, busName, () => planner.repairSlices()),
      claim: () => this.claims.take(),
      compose: () => (this.lastFrame = this.stage.render()),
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

  /** A key that works the display: it wakes it, answers an alert, drives the menu or turns the page. */
  press(key: Key): KeyResult {
    let result: KeyResult = {};
    this.stage.apply((context) => {
      result = pressKey(context, key);
      return {};
    });
    if (result.choice) this.emit('choice', result.choice);
    this.emit('key', key, result);
    return result;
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
    const sent = this.health.state === 'connected' ? this.lastFrame : undefined;
    return this.connection.capture(sent ?? this.stage.render(), sent !== undefined);
  }

  /** Finishes what is in flight, does what `onStop` says, and frees every pin and timer. */
  close(): Promise<void> {
    return (this.closing ??= this.shutDown());
  }

  private async shutDown(): Promise<void> {
    this.stage.end((context) => createPartingScene(context, this.stop));
    await this.connection.finish();
    await this.reconciler.stop();
    this.claims.release();
  }

  private noteChange(isSeen: boolean): void {
    if (isSeen) this.reconciler.noteChange();
    if (isSeen && this.health.state !== 'connected') this.emit('glass');
    this.emit('scene');
  }
}
