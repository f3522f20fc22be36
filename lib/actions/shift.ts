import { shiftPage, unshiftPage } from '../scene/page';
import { invalid } from '../settings/errors';
import { choice, having, integer, parsed } from '../settings/schema';
import { toNumber } from '../settings/values';
import { onPage } from './action';

const SHORTEST_PERIOD_MS = 10;

function toPeriod(name: string, value: unknown): number {
  const ms = toNumber(name, value, { min: 0 });
  if (ms && ms < SHORTEST_PERIOD_MS)
    throw invalid(name, ms, `0, or at least ${SHORTEST_PERIOD_MS} milliseconds`, {
      key: 'period',
      values: { least: SHORTEST_PERIOD_MS },
    });
  return ms;
}

const schema = {
  direction: choice(['left', 'right', 'home']),
  steps: having(integer({ min: 0, max: 1_000_000 }), { fallback: 1 }),
  every: parsed<number, number>(toPeriod),
};

/** An `every` of 0 only stops the repeating. */
export const shift = onPage({
  schema,
  prepare(_, settings) {
    const { direction, every: everyMs } = settings;
    const steps = direction === 'left' ? settings.steps : -settings.steps;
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
