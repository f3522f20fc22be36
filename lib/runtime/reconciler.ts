// The loop that makes the glass agree with the frame: connect, gather, plan, send, complete, repair, reconnect.
import type { Step } from '../drivers/steps';
import { InputError, describeError } from '../settings/errors';
import type { Frame } from '../panel/frame';
import type { Encoder } from '../links/encoder';
import { WakeSignal, now } from './wake-signal';
import type { Connection } from './connection';
import { gather } from './gather';
import type { RepairSchedule } from './repair-schedule';

const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 1000;
const MAX_EXCHANGES = 1000;

export type Health = { state: 'unused' | 'connecting' | 'connected' } | { state: 'error'; cause: string };

export interface ReconcilerParts {
  connection: Connection;
  repairs: RepairSchedule;
  /** Throws while another display has the hardware. */
  claim(): void;
  compose(): Frame;
  onHealth(health: Health, before: Health): void;
  onUpdated(): void;
}

interface Exchange {
  steps: Step[];
  resolve(bytes: number[]): void;
  reject(error: Error): void;
}

export class Reconciler {
  health: Health = { state: 'unused' };
  private readonly wakeSignal = new WakeSignal();
  private running?: Promise<void>;
  private isStopping = false;
  private hasStartedModule = false;
  private lost?: Error;
  private changeCount = 0;
  /** Undefined while every change has been planned. */
  private firstChangeAt?: number;
  /** Those who wait for changes that are not planned yet, and for the update in flight. */
  private waiting: (() => void)[] = [];
  private inFlight?: (() => void)[];
  private exchanges: Exchange[] = [];

  constructor(private readonly parts: ReconcilerParts) {}

  start(): void {
    if (!this.isStopping) this.running ??= this.run();
  }

  /** Sends what is still wanted, if the module is there, and frees the port. */
  async stop(): Promise<void> {
    this.isStopping = true;
    this.wakeSignal.ring();
    await this.running;
  }

  noteChange(): void {
    this.changeCount++;
    this.firstChangeAt ??= now();
    if (this.isLive) this.wakeSignal.ring();
  }

  /** Calls back once the module has every change so far; at once while it is away. */
  whenShown(callback: () => void): void {
    const queue = this.firstChangeAt === undefined ? this.inFlight : this.waiting;
    if (queue && this.isLive) queue.push(callback);
    else callback();
  }

  /** Runs steps of the caller's, after the changes so far, and gives the bytes that they read. */
  exchange(steps: Step[]): Promise<number[]> {
    return new Promise((resolve, reject) => {
      if (!this.isLive) throw this.unreachable();
      if (this.exchanges.length >= MAX_EXCHANGES) {
        throw new InputError(`the display is behind: the limit is ${MAX_EXCHANGES} waiting reads`);
      }
      this.exchanges.push({ steps, resolve, reject });
      this.wakeSignal.ring();
    });
  }

  private get isLive(): boolean {
    return this.health.state === 'connecting' || this.health.state === 'connected';
  }

  private unreachable(): Error {
    return new Error(
      `The display is unreachable: ${this.health.state === 'error' ? this.health.cause : 'it is closed'}`,
    );
  }

  private setHealth(health: Health): void {
    const before = this.health;
    this.health = health;
    if (!this.isLive) {
      const released = [...(this.inFlight?.splice(0) ?? []), ...this.waiting.splice(0)];
      for (const exchange of this.exchanges.splice(0)) exchange.reject(this.unreachable());
      for (const callback of released) callback();
    }
    if (JSON.stringify(health) !== JSON.stringify(before)) this.parts.onHealth(health, before);
  }

  private async run(): Promise<void> {
    const { connection, repairs } = this.parts;
    this.setHealth({ state: 'connecting' });
    let retryMs = FIRST_RETRY_MS;
    do {
      try {
        await this.serve();
      } catch (error) {
        retryMs = this.health.state === 'error' ? Math.min(2 * retryMs, LONGEST_RETRY_MS) : FIRST_RETRY_MS;
        this.setHealth({ state: 'error', cause: describeError(error) });
      }
      repairs.stop();
      await connection.port.close();
      if (!this.isStopping) await this.wakeSignal.sleepUntil(now() + retryMs);
    } while (!this.isStopping);
    this.setHealth({ state: 'unused' });
  }

  /** One connection, from opening the port until it fails or the display stops. */
  private async serve(): Promise<void> {
    const { connection, repairs } = this.parts;
    const { port, planner } = connection;
    this.lost = undefined;
    this.parts.claim();
    const info = await port.open((error) => {
      this.lost = error;
      this.wakeSignal.ring();
    });
    const encoder = connection.createEncoder(info);
    if (this.hasStartedModule) planner.forgetAll();
    else planner.start();
    let frame = await this.update(encoder);
    await this.send(encoder, connection.planRestore());
    this.hasStartedModule = true;
    this.setHealth({ state: 'connected' });
    repairs.restart(now());

    // Each round gives every kind of work one turn, so a flood starves neither reads nor repair.
    for (;;) {
      this.throwIfLost();
      const hasExchange = this.exchanges.length > 0; // one that comes later waits for its own changes
      if (this.firstChangeAt !== undefined) {
        await gather(this.firstChangeAt, () => this.changeCount);
        frame = await this.update(encoder);
      }
      if (hasExchange) await this.serveExchange(encoder, frame);
      const slice = this.isStopping ? undefined : repairs.take(now());
      if (slice) {
        slice();
        // The frame last sent, not the screen: that may hold a clear whose print is still on its way.
        repairs.spent(await this.send(encoder, planner.plan(frame)));
      } else if (!this.hasWork()) {
        if (this.isStopping) return;
        await this.wakeSignal.sleepUntil(repairs.nextAt(now()));
      }
    }
  }

  private hasWork(): boolean {
    return this.firstChangeAt !== undefined || this.exchanges.length > 0 || this.lost !== undefined;
  }

  private throwIfLost(): void {
    if (this.lost) throw this.lost;
  }

  private async update(encoder: Encoder): Promise<Frame> {
    const frame = this.parts.compose();
    const callbacks = (this.inFlight = this.waiting);
    this.waiting = [];
    this.firstChangeAt = undefined;
    this.parts.repairs.noteUpdate(await this.send(encoder, this.parts.connection.planner.plan(frame)));
    this.inFlight = undefined;
    if (this.health.state === 'connecting') this.setHealth({ state: 'connected' });
    this.parts.onUpdated();
    for (const callback of callbacks) callback();
    return frame;
  }

  private async serveExchange(encoder: Encoder, frame: Frame): Promise<void> {
    const [exchange] = this.exchanges;
    if (!exchange) return;
    const job = encoder.encode(exchange.steps);
    const bytes = job.decode(await this.parts.connection.port.run(job.transfers));
    if (exchange.steps.some(({ type }) => type === 'write')) {
      this.parts.connection.planner.forgetAddress();
      await this.send(encoder, this.parts.connection.planner.plan(frame)); // puts a visible cursor back
    }
    this.exchanges.shift();
    exchange.resolve(bytes);
  }

  /** Returns about how many milliseconds it took on the wire. */
  private async send(encoder: Encoder, steps: Step[]): Promise<number> {
    if (steps.length === 0) return 0;
    const job = encoder.encode(steps);
    await this.parts.connection.port.run(job.transfers);
    return job.wireUs / 1000;
  }
}
