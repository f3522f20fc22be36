import { EventEmitter } from 'node:events';

/** How many different faults are remembered, so that one that repeats is reported once. */
const MAX_REMEMBERED = 32;

type Listener = (...values: unknown[]) => void;

/** Its events come from a loop and from timers, where a listener that throws would end the process. */
export class GuardedEmitter<Events extends Record<keyof Events, unknown[]>> extends EventEmitter<
  Events & { bug: [stack: string] }
> {
  private readonly reported = new Set<string>();

  protected announce<Name extends keyof Events & string>(name: Name, ...values: Events[Name]): void {
    for (const listener of (this as EventEmitter).rawListeners(name)) {
      try {
        (listener as Listener)(...values);
      } catch (error) {
        this.reportBug(error);
      }
    }
  }

  /** To the listeners of `bug`, or else to the console. */
  protected reportBug(error: unknown): void {
    const stack = error instanceof Error ? (error.stack ?? error.message) : String(error);
    if (this.reported.has(stack)) return;
    if (this.reported.size >= MAX_REMEMBERED) this.reported.clear();
    this.reported.add(stack);
    if (!(this as EventEmitter).emit('bug', stack)) console.error(stack);
  }
}
