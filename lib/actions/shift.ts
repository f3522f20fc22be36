import { invalid } from '../settings/errors';
import type { Drawing } from './command';

const SHORTEST_PERIOD_MS = 10;

/** An `every` of 0 only stops the repeating. */
export const shift: Drawing = ({ screen }, settings) => {
  const direction = settings.choice('direction', ['left', 'right', 'home']);
  const count = settings.integer('steps', { min: 0, max: 1_000_000 }) ?? 1;
  const steps = direction === 'left' ? count : -count;
  const everyMs = settings.number('every', { min: 0 });
  if (everyMs && everyMs < SHORTEST_PERIOD_MS) {
    throw invalid('every', everyMs, `0, or at least ${SHORTEST_PERIOD_MS} milliseconds`);
  }
  return (page) => {
    if (direction === 'home') {
      page.unshift();
      return;
    }
    if (everyMs !== undefined) page.marquee = everyMs ? { steps, everyMs, nextAt: screen.now + everyMs } : undefined;
    if (everyMs !== 0 || settings.has('steps')) page.shiftBy(steps);
  };
};
