// The loop that makes the glass agree with the frame: connect, gather, plan, send, complete, repair, reconnect.
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Step } from '../drivers/steps';
import type { Encoder } from '../links/encoder';
import type { Frame } from '../panel/frame';
import { findStatus, type Status } from '../ports/errors';
import { estimateDrainsUs } from '../ports/port';
import { describeError, InputError } from '../settings/errors';
import type { Connection } from './connection';
import { gather, mayFlicker } from './gather';
import type { RepairSchedule } from './repair-schedule';
import { Outage, Session } from './session';
import { now, WakeSignal } from './wake-signal';

const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 1000;
const CLAIM_POLL_MS = 10;
const MAX_EXCHANGES = 1000;

export type Health =
  { state: 'unused' | 'connecting' | 'connected' } | { state: 'error'; cause: string; status?: Status; isBug?: true };

interface ReconcilerParts {
  connection: Connection;
  repairs: RepairSchedule;
  /** The open port of the display that this one follows, once that has let go of it. */
  inherited?: Promise<Session | undefined>;
  /** Throws while another has the hardware. */
  claim(): void;
  /** Whether a deploy may be about to free the hardware. */
  mayBeFreed(): boolean;
  render(): Frame;
  onHealth(health: Health, before: Health): void;
  onUpdated(): void;
  onWarning(problem: string): void;
  onBug(error: unknown): void;
}

interface PendingExchange {
  steps: Step[];
  resolve(bytes: number[]): void;
  reject(error: Error): void;
}

/** An open port, and the encoder that knows the levels on its pins. */
interface Line {
  session: Session;
  encoder: Encoder;
}

export class Reconciler {
  health: Health = { state: 'unused' };
  /** The frame that was last planned. */
  frame?: Frame;
  private readonly wakeSignal = new WakeSignal();
  private running?: Promise<Session | undefined>;
  private stopping?: 'close' | 'hand over';
  private hasStartedModule = false;
  private changeCount = 0;
  /** Undefined while every change has been planned. */
  private firstChangeAt?: number;
  /** Those who wait for changes that are not planned yet, and for the update in flight. */
  private waiting: (() => void)[] = [];
  private inFlight?: (() => void)[];
  private exchanges: PendingExchange[] = [];

  constructor(private readonly parts: ReconcilerParts) {}

  start(): void {
    if (!this.stopping) this.running ??= this.run();
  }

  /** Sends what is still wanted, if the module is there. The port is then freed, or given open to the caller. */
  async stop(how: 'close' | 'hand over'): Promise<Session | undefined> {
    this.stopping = how;
    this.wakeSignal.ring();
    return this.running;
  }

  /** Lets it start again after a stop, with the whole start-up: the module may have been set up in another way since. */
  rewind(): void {
    [this.stopping, this.running, this.hasStartedModule] = [undefined, undefined, false];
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
      if (!this.isLive) throw this.describeUnreachable();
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

  private describeUnreachable(): Error {
    const { health } = this;
    return new Error(`The display is unreachable: ${health.state === 'error' ? health.cause : 'it is closed'}`);
  }

  private complete(callbacks: (() => void)[]): void {
    for (const callback of callbacks) {
      try {
        callback();
      } catch (error) {
        this.parts.onBug(error);
      }
    }
  }

  private setHealth(health: Health): void {
    const before = this.health;
    this.health = health;
    if (!this.isLive) {
      for (const exchange of this.exchanges.splice(0)) exchange.reject(this.describeUnreachable());
      this.complete([...(this.inFlight?.splice(0) ?? []), ...this.waiting.splice(0)]);
    }
    if (JSON.stringify(health) !== JSON.stringify(before)) this.parts.onHealth(health, before);
  }

  private fail(error: unknown): void {
    if (error instanceof Outage) {
      this.setHealth({ state: 'error', cause: describeError(error.cause), status: findStatus(error.cause) });
      return;
    }
    this.parts.onBug(error);
    this.setHealth({ state: 'error', cause: `A fault in this package: ${describeError(error)}`, isBug: true });
  }

  private async run(): Promise<Session | undefined> {
    const { connection, repairs } = this.parts;
    this.firstChangeAt ??= now(); // the first frame is one to wait for
    this.setHealth({ state: 'connecting' });
    let inherited = await this.parts.inherited;
    let [retryMs, handedOver] = [FIRST_RETRY_MS, undefined as Session | undefined];
    do {
      const session = inherited ?? new Session(connection.port);
      try {
        await this.claim();
        if (!inherited) await session.open();
        await this.serve(session, inherited !== undefined);
        if (this.stopping === 'hand over') handedOver = session;
      } catch (error) {
        retryMs = this.health.state === 'error' ? Math.min(2 * retryMs, LONGEST_RETRY_MS) : FIRST_RETRY_MS;
        this.fail(error);
      }
      inherited = undefined;
      repairs.stop();
      if (!handedOver) await session.close();
      if (!this.stopping) await this.wakeSignal.sleepUntil(now() + retryMs);
    } while (!this.stopping);
    this.setHealth({ state: 'unused' });
    return handedOver;
  }

  /** Hardware that passes from one display to another in a deploy is no outage. */
  private async claim(): Promise<void> {
    for (;;) {
      try {
        this.parts.claim();
        return;
      } catch (error) {
        if (this.stopping || !this.isLive || !this.parts.mayBeFreed()) throw new Outage(error);
      }
      await this.wakeSignal.sleepUntil(now() + CLAIM_POLL_MS);
    }
  }

  /** From the opening of the port until it fails or the display stops. */
  private async serve(session: Session, isInherited: boolean): Promise<void> {
    const { connection, repairs } = this.parts;
    const { planner } = connection;
    const line = { session, encoder: connection.createEncoder(session.info) };
    session.onLost = () => this.wakeSignal.ring();
    if (this.hasStartedModule || isInherited) planner.forgetAll();
    else planner.start();
    let frame = await this.update(line, this.parts.render(), isInherited);
    await this.send(line, connection.planRestore());
    this.hasStartedModule = true;
    this.setHealth({ state: 'connected' });
    repairs.restart(now());

    // Each round gives every kind of work one turn, so a flood starves neither reads nor repair.
    for (;;) {
      if (session.lost) throw session.lost;
      const hasExchange = this.exchanges.length > 0; // one that comes later waits for its own changes
      if (this.firstChangeAt !== undefined) frame = await this.gatherAndUpdate(line, frame, this.firstChangeAt);
      if (hasExchange) await this.serveExchange(line, frame);
      const slice = this.stopping ? undefined : repairs.take(now());
      if (slice) {
        slice();
        // The frame last sent, not the scene: that may hold a clear whose print is still on its way.
        repairs.spent(await this.send(line, planner.plan(frame)));
      } else if (!this.hasWork(session)) {
        if (this.stopping) return;
        await this.wakeSignal.sleepUntil(repairs.nextAt(now()));
      }
    }
  }

  private hasWork({ lost }: Session): boolean {
    return this.firstChangeAt !== undefined || this.exchanges.length > 0 || lost !== undefined;
  }

  private async gatherAndUpdate(line: Line, shown: Frame, firstChangeAt: number): Promise<Frame> {
    await nextTurn(); // for the messages that are already on their way
    let frame = this.parts.render();
    if (mayFlicker(shown, frame)) {
      const count = this.changeCount;
      await gather(firstChangeAt, () => this.changeCount);
      if (this.changeCount !== count) frame = this.parts.render();
    }
    return this.update(line, frame);
  }

  /** `frame` must have every change so far. A module that is known to be running gets no reset. */
  private async update(line: Line, frame: Frame, isRunning = false): Promise<Frame> {
    const callbacks = (this.inFlight = this.waiting);
    this.waiting = [];
    this.firstChangeAt = undefined;
    this.frame = frame;
    const steps = this.parts.connection.planner.plan(frame);
    this.parts.repairs.noteUpdate(
      await this.send(line, isRunning ? steps.filter(({ type }) => type !== 'reset') : steps),
    );
    this.inFlight = undefined;
    if (this.health.state === 'connecting') this.setHealth({ state: 'connected' });
    this.parts.onUpdated();
    this.complete(callbacks);
    return frame;
  }

  private async serveExchange(line: Line, frame: Frame): Promise<void> {
    const [exchange] = this.exchanges;
    if (!exchange) return;
    const { planner } = this.parts.connection;
    const job = line.encoder.encode(exchange.steps);
    const bytes = job.decode(await line.session.run(job.transfers));
    if (exchange.steps.some(({ type }) => type === 'write')) {
      planner.forgetAddress();
      await this.send(line, planner.plan(frame)); // puts a visible cursor back
    }
    this.exchanges.shift();
    exchange.resolve(bytes);
  }

  /** Returns about how many milliseconds it took on the wire. */
  private async send({ session, encoder }: Line, steps: Step[]): Promise<number> {
    if (steps.length === 0) return 0;
    const { transfers, wireUs } = encoder.encode(steps);
    const problem = encoder.findNewProblem(await session.run(transfers));
    if (problem) this.parts.onWarning(problem);
    return (wireUs + estimateDrainsUs(transfers, session.info)) / 1000;
  }
}
