import { clamp } from '../panel/arithmetic';

/** The longest that one timer is set for; whoever waits looks again afterwards. */
const LONGEST_TIMER_MS = 3_600_000;

export const now = (): number => performance.now();

export const timerUntil = (time: number, callback: () => void): NodeJS.Timeout =>
  setTimeout(callback, clamp(Math.ceil(time - now()), 1, LONGEST_TIMER_MS));

/** One sleeper, who wakes at a time or when rung. */
export class WakeSignal {
  private wake?: () => void;

  sleepUntil(time: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = time < Infinity ? timerUntil(time, () => this.ring()) : undefined;
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  ring(): void {
    this.wake?.();
    this.wake = undefined;
  }
}
