// Keeps an eye on what is waiting for the kernel. Time in a queue or in a wait does not count, however long.
import { now } from './clock';

/** Longer than the kernel's own time-outs, whose errors say more than "stuck". */
const GRACE_US = 3_000_000;
const WIRE_TIME_FACTOR = 4;

const operations = new Set<{ device: string; deadline: number }>();

export async function watched<T>(device: string, wireTimeUs: number, work: Promise<T>): Promise<T> {
  const operation = { device, deadline: now() + wireTimeUs * WIRE_TIME_FACTOR + GRACE_US };
  operations.add(operation);
  try {
    return await work;
  } finally {
    operations.delete(operation);
  }
}

export const isKernelAtWork = (): boolean => operations.size > 0;

export function overdueDevice(): string | undefined {
  return [...operations].find(({ deadline }) => now() > deadline)?.device;
}
