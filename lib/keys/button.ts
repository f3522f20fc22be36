// One push button: from its contact to key presses. It has no clock of its own, so a late sample changes nothing.
import type { Key, KeyPress } from './key';

const LONG_PRESS_US = 1_000_000;
const FIRST_REPEAT_US = 500_000;
const REPEAT_US = 125_000;

export class Button {
  private isClosed: boolean;
  private changedAt = -Infinity;
  /** The contact without its bounce. One that is closed from the start counts for nothing until it has opened. */
  private isDown: boolean;
  /** When holding it next has an effect. */
  private heldAt = Infinity;

  /** The contact must stay as it is for `settlingUs`, which also keeps out the spikes of a relay nearby. */
  constructor(
    private readonly key: Key,
    isClosed: boolean,
    private readonly settlingUs: number,
  ) {
    this.isClosed = this.isDown = isClosed;
  }

  /** When it needs another sample, even if nothing moves. */
  get dueAt(): number {
    return this.isClosed === this.isDown ? this.heldAt : this.changedAt + this.settlingUs;
  }

  feed(isClosed: boolean, timeUs: number): KeyPress[] {
    const presses = this.advance(timeUs);
    if (isClosed === this.isClosed) return presses;
    this.isClosed = isClosed;
    this.changedAt = timeUs;
    return [...presses, ...this.advance(timeUs)];
  }

  private advance(timeUs: number): KeyPress[] {
    const presses: KeyPress[] = [];
    while (this.dueAt <= timeUs) {
      const press = this.isClosed === this.isDown ? this.hold(timeUs) : this.isClosed ? this.push() : this.release();
      if (press) presses.push(press);
    }
    return presses;
  }

  private push(): KeyPress | undefined {
    const { key } = this;
    this.isDown = true;
    if (key === 'select') {
      this.heldAt = this.changedAt + LONG_PRESS_US;
      return undefined;
    }
    if (key === 'up' || key === 'down') this.heldAt = this.changedAt + FIRST_REPEAT_US;
    return { key };
  }

  private hold(timeUs: number): KeyPress {
    if (this.key === 'select') {
      this.heldAt = Infinity;
      return { key: 'back' };
    }
    // Repeats that fell into a stall are not made up for: nobody saw the value run.
    this.heldAt = this.heldAt + REPEAT_US > timeUs ? this.heldAt + REPEAT_US : timeUs + REPEAT_US;
    return { key: this.key, repeat: true };
  }

  private release(): KeyPress | undefined {
    const isShortSelect = this.key === 'select' && this.heldAt !== Infinity;
    this.isDown = false;
    this.heldAt = Infinity;
    return isShortSelect ? { key: 'select' } : undefined;
  }
}
