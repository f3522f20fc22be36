import { shiftPage, unshiftPage } from '../scene/page';
import { invalid } from '../settings/errors';
import { choice, having, integer, number } from '../settings/schema';
import { onPage } from './action';

const SHORTEST_PERIOD_MS = 10;

const schema = {
  direction: choice(['left', 'right', 'home']),
  steps: having(integer({ min: 0, max: 1_000_000 }), { fallback: 1 }),
  every: number({ min: 0 }),
};

/** An `every` of 0 only stops the repeating. */
export const shift = onPage({
  schema,
  prepare(_, settings) {
    const { direction, every: everyMs } = settings;
    const steps = direction === 'left' ? settings.steps : -settings.steps;
    if (everyMs && everyMs < SHORTEST_PERIOD_MS) {
      throw invalid('every', everyMs, `0, or at least ${SHORTEST_PERIOD_MS} milliseconds`);
    }
    if (direction === 'home') return ({ page }) => unshiftPage(page);
    const shiftsNow = everyMs !== 0 || settings.has('steps');
    return ({ page, panel, mark, now }) => {
      if (everyMs !== undefined) {
        page.marquee = everyMs ? { owner: mark.owner, steps, everyMs, nextAt: now + everyMs } : undefined;
      }
      if (shiftsNow) shiftPage(page, panel.grid, steps);
    };
  },
});
