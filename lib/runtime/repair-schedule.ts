// When a display may send the next slice of a repair.

/** Repair takes one part in this many of a bus's time: under a tenth, with room for what the estimate leaves out. */
const BUS_SHARE = 11;
/** A repair up to this long goes in one run. A longer one is spread out, so that it never hogs a slow line. */
const LONGEST_BURST_MS = 250;
const TURN_CHECK_MS = 20;

/** What the displays on one bus share. */
interface Bus {
  /** When the repairs so far have been paid for with idle time. */
  freeAt: number;
  /** Displays whose repair is due or running, in order. */
  queue: Set<RepairSchedule>;
}

const sharedBuses = new Map<string, Bus>();

export class RepairSchedule {
  private readonly bus: Bus;
  private slices: (() => void)[] = [];
  private dueAt = Infinity;
  private costMs = 0;
  /** The last repair's cost, or that of a larger update since: what the next repair will take. */
  private expectedMs = 0;

  /** A `periodMs` of 0 turns repairs off. Displays with the same `busName` take turns. */
  constructor(
    private readonly periodMs: number,
    busName: string | undefined,
    private readonly listSlices: () => (() => void)[],
  ) {
    this.bus = sharedBuses.get(busName ?? '') ?? { freeAt: 0, queue: new Set() };
    if (busName) sharedBuses.set(busName, this.bus);
  }

  /** Everything has just been sent. */
  restart(now: number): void {
    this.stop();
    if (this.periodMs > 0) this.dueAt = now + this.periodMs;
  }

  stop(): void {
    this.slices = [];
    this.dueAt = Infinity;
    this.bus.queue.delete(this);
  }

  noteUpdate(wireMs: number): void {
    this.expectedMs = Math.max(this.expectedMs, wireMs);
  }

  /** When to ask `take` again. */
  nextAt(now: number): number {
    const { freeAt, queue } = this.bus;
    if (this.slices.length > 0) return this.expectedMs > LONGEST_BURST_MS ? freeAt : now;
    if (!queue.has(this)) return this.dueAt;
    return Math.max(freeAt, this.hasTurn ? now : now + TURN_CHECK_MS);
  }

  /** The next slice, if it may go now. Report it with `spent`. */
  take(now: number): (() => void) | undefined {
    if (now >= this.dueAt && this.slices.length === 0) this.bus.queue.add(this);
    if (!this.hasTurn || now < this.nextAt(now)) return undefined;
    if (this.slices.length === 0) {
      this.slices = this.listSlices();
      this.dueAt = now + this.periodMs;
      this.costMs = 0;
      this.bus.freeAt = now;
    }
    return this.slices.shift();
  }

  spent(wireMs: number): void {
    this.costMs += wireMs;
    this.bus.freeAt += wireMs * BUS_SHARE;
    if (this.slices.length > 0) return;
    this.expectedMs = this.costMs;
    this.bus.queue.delete(this);
  }

  private get hasTurn(): boolean {
    return this.bus.queue.values().next().value === this;
  }
}
