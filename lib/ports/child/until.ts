// Waits on the monotonic clock, in microseconds. All ports share one thread, so none may keep it for long.
import { nowUs } from './clock';
import { isKernelAtWork } from './overdue';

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

function spinUntil(deadline: number): void {
  while (nowUs() < deadline);
}

/** Sleeps towards `deadline`, and tells whether what is left of the wait is short enough to spin. */
function nap(deadline: number): boolean {
  const left = deadline - nowUs();
  if (left <= LONGEST_SPIN_US) return true;
  Atomics.wait(neverSignalled, 0, 0, Math.min(left - SLEEP_OVERSHOOT_US, LONGEST_NAP_US) / 1000);
  return deadline - nowUs() <= LONGEST_SPIN_US;
}

/** Runs once in each turn of the event loop while there are sleepers. */
function serveEarliest(): void {
  const [earliest] = sleepers;
  if (earliest && nap(earliest.deadline)) {
    spinUntil(earliest.deadline);
    sliceEnd = nowUs() + SLICE_US;
    sleepers.shift();
    earliest.wake();
  }
  if (sleepers.length > 0) setImmediate(serveEarliest);
}

function enqueue(sleeper: Sleeper): void {
  const left = sleeper.deadline - nowUs();
  if (left > SHORTEST_TIMER_US) {
    setTimeout(enqueue, Math.floor(left / 1000) - 1, sleeper);
    return;
  }
  if (sleepers.push(sleeper) === 1) setImmediate(serveEarliest);
  sleepers.sort((a, b) => a.deadline - b.deadline);
}

function sleep(deadline: number): Promise<void> {
  return new Promise((wake) => enqueue({ deadline, wake }));
}

/** Either returns at `deadline`, or returns a promise for it and lets other work run. Never early. */
export function until(deadline: number): Promise<void> | undefined {
  const time = nowUs();
  if (time > sliceEnd) return sleep(Math.max(deadline, time));
  if (deadline - time > LONGEST_SPIN_US) {
    // A job that is alone saves itself a turn of the event loop, which costs more than the nap.
    const isAlone = sleepers.length === 0 && !isKernelAtWork();
    if (!isAlone || deadline > sliceEnd || !nap(deadline)) return sleep(deadline);
  }
  spinUntil(deadline);
  return undefined;
}
