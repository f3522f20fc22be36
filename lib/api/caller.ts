// A script's calls on one display: each is refused once it is closed, and resolves when the module has the result.
import type { Action, Input } from '../actions/action';
import type { Display } from '../runtime/display';
import type { Outcome } from '../runtime/stage';
import { NOBODY, type Owner } from '../scene/mark';
import type { Schema } from '../settings/schema';

export class Caller {
  /** For what holds hardware beside the display. */
  readonly closers = new Set<() => Promise<void>>();
  private ownerCount = 0;

  constructor(readonly display: Display) {}

  /** For a part that can be removed again. */
  createOwner(): Owner {
    return `script ${++this.ownerCount}`;
  }

  async call<Result>(work: (display: Display) => Result | Promise<Result>): Promise<Result> {
    if (this.display.isClosed) throw new Error('The display is closed');
    const result = await work(this.display);
    await this.display.settled();
    return result;
  }

  async close(): Promise<void> {
    await Promise.all([...[...this.closers].map((close) => close()), this.display.close()]);
  }

  async perform<Declared extends Schema>(
    action: Action<Declared>,
    options: object | undefined,
    input: Input = {},
    owner: Owner = NOBODY,
  ): Promise<void> {
    const env = (name: string): unknown => process.env[name];
    await this.call<Outcome>(({ stage }) =>
      stage.perform(action, { ...input, env, mark: stage.begin(owner), own: { ...options } }),
    );
  }
}
