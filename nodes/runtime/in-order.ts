import type { Handler, Input } from './flow-node';

/**
 * A handler whose first half may take time. Messages still take effect in the order that they came,
 * and at once while none is waiting.
 */
export function inOrder<Prepared>(
  prepare: (input: Input) => Prepared | Promise<Prepared>,
  finish: (input: Input, prepared: Prepared) => void,
): Handler {
  let last: Promise<unknown> | undefined;
  return (input) => {
    const prepared = prepare(input);
    if (!last && !(prepared instanceof Promise)) {
      finish(input, prepared);
      return;
    }
    const before = last;
    const turn = Promise.all([prepared, before]).then(([result]) => finish(input, result));
    const settled = Promise.allSettled([turn, before]).then(() => {
      if (last === settled) last = undefined;
    });
    last = settled;
    return turn;
  };
}
