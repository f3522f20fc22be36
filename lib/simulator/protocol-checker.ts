/** Holds travel as 32-bit floats, so 0.45 µs arrives a little short. */
const ROUNDING_US = 0.005;

/** Keeps the virtual time, and the record of what the datasheets forbid. */
export class ProtocolChecker {
  nowUs = 0;
  /** After a fault the host cannot know the module's state, so misuse is only counted. */
  tolerant = false;
  tolerated = 0;
  private complaint: string | undefined;

  isBefore(us: number): boolean {
    return this.nowUs < us - ROUNDING_US;
  }

  /** Notes a misuse for `throwIfViolated`. The hardware carries on, so that its state stays whole. */
  misuse(text: string): void {
    if (this.tolerant) this.tolerated++;
    else this.complaint ??= text;
  }

  /** Complains if less than `leastUs` has passed since `sinceUs`. */
  requireGap(what: string, sinceUs: number, leastUs: number): void {
    if (!this.isBefore(sinceUs + leastUs)) return;
    this.misuse(`${what} was ${(this.nowUs - sinceUs).toFixed(2)} µs, but it must be at least ${leastUs} µs`);
  }

  /** Throws the first misuse since it was last called. */
  throwIfViolated(): void {
    const { complaint } = this;
    this.complaint = undefined;
    if (complaint !== undefined) throw new Error(`The simulated display was misused: ${complaint}`);
  }
}
