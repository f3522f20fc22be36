// A field that changes by itself: it scrolls, or goes stale. What it shows depends on the time alone.
import type { Cell } from './cell';
import type { Align } from './layout';

export interface Scroll {
  stepMs: number;
  /** At each end. */
  pauseMs: number;
}

export interface Stale {
  afterMs: number;
  placeholder: readonly Cell[];
}

export interface Motion {
  text: readonly Cell[];
  width: number;
  align: Align;
  scroll?: Scroll;
  stale?: Stale;
  now: number;
}

const STALE = -1;

export const isLive = ({ text, width, scroll, stale }: Motion): boolean =>
  stale !== undefined || (scroll !== undefined && text.length > width);

const isSameCell = (a: Cell, b: Cell | undefined): boolean =>
  a === b || (typeof a !== 'string' && JSON.stringify(a) === JSON.stringify(b));

export class LiveField {
  private readonly startedAt: number;
  private readonly staleAt: number;
  /** The offset that is painted, or STALE. The caller has painted the start of the text. */
  private painted = 0;

  /** The scrolling of `previous`, the field that was in this place, goes on if the text is the same. */
  constructor(
    private readonly motion: Motion,
    private readonly paint: (cells: readonly Cell[], isStale: boolean) => void,
    previous?: LiveField,
  ) {
    const { text, now, stale } = motion;
    const before = previous?.motion.text;
    const goesOn = before?.length === text.length && text.every((cell, n) => isSameCell(cell, before[n]));
    this.startedAt = previous && goesOn && now < previous.staleAt ? previous.startedAt : now;
    this.staleAt = now + (stale?.afterMs ?? Infinity);
  }

  /** Returns whether it painted. */
  advance(now: number): boolean {
    const { text, width, stale } = this.motion;
    const state = now >= this.staleAt ? STALE : this.scrollAt(now).offset;
    if (state === this.painted) return false;
    this.painted = state;
    const cells = state === STALE ? (stale?.placeholder ?? []) : text.slice(state, state + width);
    this.paint(cells, state === STALE);
    return true;
  }

  nextChange(now: number): number {
    return this.painted === STALE ? Infinity : Math.min(this.staleAt, this.scrollAt(now).until);
  }

  /** It rests at the start, steps to the end, rests there, and begins again. */
  private scrollAt(now: number): { offset: number; until: number } {
    const { text, width, scroll } = this.motion;
    const steps = text.length - width;
    if (!scroll || steps <= 0) return { offset: 0, until: Infinity };
    const { stepMs } = scroll;
    const restMs = Math.max(scroll.pauseMs, stepMs);
    const roundMs = 2 * restMs + (steps - 1) * stepMs;
    const elapsed = (now - this.startedAt) % roundMs;
    const offset = elapsed < restMs ? 0 : Math.min(steps, 1 + Math.floor((elapsed - restMs) / stepMs));
    return { offset, until: now - elapsed + (offset === steps ? roundMs : restMs + offset * stepMs) };
  }
}
