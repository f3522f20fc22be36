// A rotary encoder. Quarter steps are summed from one detent to the next, so bounce cancels itself.
import type { KeyPress } from './key';

export interface KnobOptions {
  /** `full` rests with both contacts open; `half` also with both closed. */
  detent: 'full' | 'half';
  reverse: boolean;
}

const BOTH_OPEN = 0;
const BOTH_CLOSED = 2;

/** The place in a clockwise period: open, A closed, both closed, B closed. */
const findPhase = (a: boolean, b: boolean): number => (a ? (b ? 2 : 1) : b ? 3 : 0);

export class Knob {
  private phase: number;
  private quarters = 0;

  constructor(
    private readonly options: KnobOptions,
    a: boolean,
    b: boolean,
  ) {
    this.phase = findPhase(a, b);
  }

  /** Takes whether each contact is closed. */
  feed(a: boolean, b: boolean): KeyPress[] {
    const phase = findPhase(a, b);
    const ahead = (phase - this.phase) & 3;
    this.phase = phase;
    // Two ahead is a missed state, which has no direction.
    this.quarters += Number(ahead === 1) - Number(ahead === 3);
    if (phase !== BOTH_OPEN && (phase !== BOTH_CLOSED || this.options.detent === 'full')) return [];
    const { quarters } = this;
    this.quarters = 0;
    if (Math.abs(quarters) < 2) return [];
    const isClockwise = quarters > 0;
    return [{ key: isClockwise === this.options.reverse ? 'previous' : 'next' }];
  }
}
