import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { now } from './wake-signal';

/** Node-RED takes one turn of the event loop for each wire, so this spans a chain of as many nodes. */
const QUIET_TURNS = 8;
const SHORTEST_MS = 1;
const LONGEST_MS = 2.5;

/** Waits for the changes that belong with the first, such as the print behind a clear. `count` rises with each. */
export async function gather(firstChangeAt: number, count: () => number): Promise<void> {
  const startedAt = now();
  if (startedAt - firstChangeAt < SHORTEST_MS) await sleep(SHORTEST_MS);
  let [seen, quiet] = [count(), 0];
  // Two turns even when time is up: a slow turn must not part a message from the very next node.
  for (let turn = 0; quiet < QUIET_TURNS && (turn < 2 || now() - startedAt < LONGEST_MS); turn++) {
    await nextTurn();
    quiet = count() === seen ? quiet + 1 : 0;
    seen = count();
  }
}
