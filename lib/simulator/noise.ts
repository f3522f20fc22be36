// Repeatable noise for a module's memory and modes.

/** Returns a whole number below `count`. */
export type Random = (count: number) => number;

/** A linear congruential generator, read from its high bits. */
export function createRandom(seed: number): Random {
  let state = Math.imul(seed, 0x9e3779b1);
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

export function fillWithNoise(memory: Uint8Array | Uint16Array, count: number, random: Random): void {
  memory.set(memory.map(() => random(count)));
}
