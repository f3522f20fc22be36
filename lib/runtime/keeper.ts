// What is kept over a deploy: the scene of a display with `resume`, and with `onStop: keep` the running display itself.
import { readSettings } from '../settings/schema';
import type { Source } from '../settings/source';
import { Display, type DisplayOptions } from './display';
import { DISPLAY } from './display-settings';

/** A deploy may never start its flows, as when a node type is missing. */
const LONGEST_WAIT_MS = 60_000;

export interface Blueprint {
  settings: Source;
  wiring: Source;
  options: DisplayOptions;
  /** Gets the display, and any that later takes its place. */
  use(display: Display): void;
}

interface Seat {
  blueprint: Blueprint;
  display: Display;
}

const readChoices = ({ settings }: Blueprint) => readSettings(DISPLAY, { own: settings });

const isSame = (a: Blueprint, b: Blueprint): boolean =>
  JSON.stringify([a.settings, a.wiring]) === JSON.stringify([b.settings, b.wiring]);

export class Keeper {
  /** By the id of their node. */
  private readonly running = new Map<string, Seat>();
  private readonly stopped = new Map<string, Seat>();
  private readonly closing = new Set<Display>();
  /** Set from the start of a deploy to its end. */
  private deadline?: NodeJS.Timeout;

  /** A display's node starts. Throws on wrong settings. */
  open(id: string, blueprint: Blueprint): void {
    const before = this.stopped.get(id);
    const predecessor = readChoices(blueprint).resume ? before?.display : undefined;
    const runsOn = before && predecessor && !predecessor.isClosed && isSame(before.blueprint, blueprint);
    const display = runsOn ? predecessor : this.create(blueprint, predecessor);
    this.stopped.delete(id);
    if (runsOn) display.readFontFile();
    if (before && !runsOn) void this.close(before.display);
    this.running.set(id, { blueprint, display });
    blueprint.use(display);
  }

  /** A display's node stops. Resolves when the glass has what it is to be left with. */
  async leave(id: string, isDeleted: boolean): Promise<void> {
    const seat = this.running.get(id);
    if (!seat) return;
    this.running.delete(id);
    if (!isDeleted) this.stopped.set(id, seat);
    const { resume, onStop } = readChoices(seat.blueprint);
    const mayRunOn = !isDeleted && this.deadline !== undefined && resume && onStop === 'keep';
    await (mayRunOn ? seat.display.settled() : this.close(seat.display));
  }

  beginDeploy(): void {
    clearTimeout(this.deadline);
    this.deadline = setTimeout(() => this.abandonDeploy(), LONGEST_WAIT_MS).unref();
  }

  /** The flows stay stopped, so the hardware is freed. The scenes wait for their start. */
  abandonDeploy(): void {
    clearTimeout(this.deadline);
    this.deadline = undefined;
    for (const { display } of this.stopped.values()) void this.close(display);
  }

  /** Every node that is to run has started: the others are gone for good. A display without users lets go. */
  endDeploy(): void {
    this.abandonDeploy();
    this.stopped.clear();
    for (const seat of this.running.values()) {
      const { display, blueprint } = seat;
      display.users.evictStopped();
      if (display.users.count > 0 || display.health.state === 'unused') continue;
      void this.close(display);
      seat.display = this.create(blueprint, readChoices(blueprint).resume ? display : undefined);
      blueprint.use(seat.display);
    }
  }

  private create({ settings, wiring, options }: Blueprint, predecessor?: Display): Display {
    const mayBeFreed = (): boolean => this.deadline !== undefined || this.closing.size > 0;
    return new Display(settings, wiring, { ...options, predecessor, mayBeFreed });
  }

  private async close(display: Display): Promise<void> {
    this.closing.add(display);
    await display.close();
    this.closing.delete(display);
  }
}
