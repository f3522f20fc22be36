import type { Delivery, Handler } from './flow-node';

/**
 * A handler whose first half may take time. Messages still finish in the order that they came, and at once while
 * none is waiting.
 */
export function inOrder<Prepared>(
  prepare: (delivery: Delivery) => Prepared | Promise<Prepared>,
  finish: (delivery: Delivery, prepared: Prepared) => void | Promise<void>,
): Handler {
  let last: Promise<unknown> | undefined;
  return (delivery) => {
    const prepared = prepare(delivery);
    if (!last && !(prepared instanceof Promise)) return finish(delivery, prepared);
    const before = last;
    const turn = Promise.all([prepared, before]).then(([result]) => finish(delivery, result));
    const settled = Promise.allSettled([turn, before]).then(() => {
      if (last === settled) last = undefined;
    });
    last = settled;
    return turn;
  };
}
