// The alerts that are showing or waiting. The highest priority is in front, and among equals the newest.
import { InputError } from '../settings/errors';
import type { Page } from './page';

const MAX_ALERTS = 32;

export interface Alert {
  page: Page;
  /** What it says: the same alert again replaces itself. */
  identity: string;
  priority: number;
  /** Counted from when it is first seen, so one that has to wait is not lost. */
  durationMs: number;
}

export class Alerts {
  private list: (Alert & { endsAt?: number })[] = [];

  get front(): Page | undefined {
    return this.list[0]?.page;
  }

  raise(alert: Alert, now: number): void {
    const others = this.list.filter(({ identity }) => identity !== alert.identity);
    if (others.length >= MAX_ALERTS) {
      throw new InputError(`too many alerts are pending: the limit is ${MAX_ALERTS}. Dismiss some, or shorten seconds`);
    }
    this.list = [{ ...alert }, ...others].sort((a, b) => b.priority - a.priority);
    this.advance(now);
  }

  dismiss(now: number): void {
    this.list.shift();
    this.advance(now);
  }

  /** Returns whether another alert, or none, is now in front. */
  advance(now: number): boolean {
    if (this.list.length === 0) return false;
    const before = this.front;
    this.list = this.list.filter(({ endsAt = Infinity }) => endsAt > now);
    const [first] = this.list;
    if (first) first.endsAt ??= now + first.durationMs;
    return this.front !== before;
  }

  nextChange(): number {
    return this.list[0]?.endsAt ?? Infinity;
  }
}
