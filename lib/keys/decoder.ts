import { Button } from './button';
import type { Key, KeyPress } from './key';
import { Knob, type KnobOptions } from './knob';

/** Contacts are bits: first the buttons, in order, then a knob's A and B. */
export interface Contacts {
  buttons: readonly Key[];
  knob?: KnobOptions;
}

/** Turns the states of a set of contacts into key presses. */
export class KeyDecoder {
  private readonly buttons: Button[];
  private readonly knob: Knob | undefined;

  /** `closed` is the state at the start. */
  constructor({ buttons, knob }: Contacts, closed: number, settlingUs: number) {
    this.buttons = buttons.map((key, n) => new Button(key, isSet(closed, n), settlingUs));
    this.knob = knob && new Knob(knob, ...this.readKnob(closed));
  }

  /** When it needs another sample, even if nothing moves. */
  get dueAt(): number {
    return Math.min(...this.buttons.map(({ dueAt }) => dueAt));
  }

  feed(closed: number, timeUs: number): KeyPress[] {
    return [
      ...this.buttons.flatMap((button, n) => button.feed(isSet(closed, n), timeUs)),
      ...(this.knob?.feed(...this.readKnob(closed)) ?? []),
    ];
  }

  private readKnob(closed: number): [a: boolean, b: boolean] {
    return [isSet(closed, this.buttons.length), isSet(closed, this.buttons.length + 1)];
  }
}

const isSet = (bits: number, n: number): boolean => ((bits >> n) & 1) === 1;
