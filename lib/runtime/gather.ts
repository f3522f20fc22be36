// Changes that belong together, such as a clear and the print behind it, reach the glass together.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Frame } from '../panel/frame';
import { now } from './wake-signal';

/** Node-RED takes one turn of the event loop for each wire, so this spans a chain of as many nodes. */
const QUIET_TURNS = 8;
const SHORTEST_MS = 1;
const LONGEST_MS = 2.5;

/** Dots that only went out, or only came on, are an area being wiped for something else. */
function isOneWay(before: Uint8Array, after: Uint8Array): boolean {
  let ways = 0;
  for (let index = 0; index < after.length && ways !== 3; index++) {
    if (before[index] !== after[index]) ways |= after[index] ? 1 : 2;
  }
  return ways === 1 || ways === 2;
}

/** Whether `after` takes away something that the next message may put back. Anything else need not wait. */
export function mayFlicker(before: Frame, after: Frame): boolean {
  if (after.brightness < before.brightness || after.power !== before.power) return true;
  let isTextChanged = false;
  for (const [row, cells] of after.cells.entries()) {
    for (const [column, { text }] of cells.entries()) {
      if (text === before.cells[row]?.[column]?.text) continue;
      if (text === ' ') return true;
      isTextChanged = true;
    }
  }
  const [old, next] = [before.graphics, after.graphics];
  if (!old || !next) return old !== next;
  return next.labels.length < old.labels.length || (!isTextChanged && isOneWay(old.bitmap.dots, next.bitmap.dots));
}

/** Waits for the changes that belong with the first. `count` rises with each. */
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
