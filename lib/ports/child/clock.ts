// Waits on the monotonic clock, in microseconds. All ports share one thread, so none may keep it for long.

/** A sleep ends at least this late, because of the kernel's timer slack. */
const SLEEP_OVERSHOOT_US = 50;
/** Shorter waits are spun: a sleep would double them. */
const LONGEST_SPIN_US = 100;
/** A sleep blocks the event loop, so longer ones are cut into naps. */
const LONGEST_NAP_US = 400;
/** Timers are right to a millisecond, and serve for what is longer than this. */
const SHORTEST_TIMER_US = 2000;
/** How long a job may run before the others get a turn. */
const SLICE_US = 1000;

interface Sleeper {
  deadline: number;
  wake: () => void;
}

/** Earliest first. */
const sleepers: Sleeper[] = [];
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));
let sliceEnd = 0;

export const now = (): number => performance.now() * 1000;

function spinUntil(deadline: number): void {
  while (now() < deadline);
}

/** Runs once in each turn of the event loop while there are sleepers. */
function serveEarliest(): void {
  const [earliest] = sleepers;
  if (!earliest) return;
  const left = earliest.deadline - now();
  if (left > LONGEST_SPIN_US) {
    Atomics.wait(neverSignalled, 0, 0, Math.min(left - SLEEP_OVERSHOOT_US, LONGEST_NAP_US) / 1000);
  }
  if (earliest.deadline - now() <= LONGEST_SPIN_US) {
    spinUntil(earliest.deadline);
    sliceEnd = now() + SLICE_US;
    sleepers.shift();
    earliest.wake();
  }
  if (sleepers.length > 0) setImmediate(serveEarliest);
}

function enqueue(sleeper: Sleeper): void {
  const left = sleeper.deadline - now();
  if (left > SHORTEST_TIMER_US) {
    setTimeout(enqueue, Math.floor(left / 1000) - 1, sleeper);
    return;
  }
  if (sleepers.push(sleeper) === 1) setImmediate(serveEarliest);
  sleepers.sort((a, b) => a.deadline - b.deadline);
}

/** Either returns at `deadline`, or returns a promise for it and lets other work run. Never early. */
export function until(deadline: number): Promise<void> | undefined {
  const time = now();
  if (deadline - time > LONGEST_SPIN_US || time > sliceEnd) return new Promise((wake) => enqueue({ deadline, wake }));
  spinUntil(deadline);
  return undefined;
}
