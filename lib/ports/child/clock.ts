/** Microseconds on the monotonic clock. Unlike performance.now(), it makes no garbage when a loop spins on it. */
export function nowUs(): number {
  const time = process.hrtime();
  return time[0] * 1e6 + time[1] / 1000;
}
