// The named pages, which of them is open, and their rotation.
import type { Geometry } from '../drivers/geometry';
import { InputError, quote } from '../settings/errors';
import { Page } from './page';

export const MAIN_PAGE = 'main';
export const MAX_PAGES = 64;

export class Book {
  private readonly pages = new Map<string, Page>();
  /** In the order of their first drawing. A page that was only ever shown is left out of the turning. */
  private readonly drawn = new Set<string>();
  private name = MAIN_PAGE;
  private rotation?: { everyMs: number; nextAt: number; order?: readonly string[] };

  constructor(private readonly geometry: Geometry) {
    this.pageOf(MAIN_PAGE);
  }

  get open(): Page {
    return this.pageOf(this.name);
  }

  /** The page, for drawing on. */
  edit(name: string): Page {
    const page = this.pageOf(name);
    this.drawn.add(name);
    return page;
  }

  /** A rotation goes on from here, after a whole period. */
  show(name: string, now: number): void {
    this.pageOf(name);
    this.name = name;
    if (this.rotation) this.rotation.nextAt = now + this.rotation.everyMs;
  }

  turn(step: 1 | -1, now: number, order: readonly string[] = this.rotation?.order ?? [...this.drawn]): void {
    this.reserve(order);
    const index = order.indexOf(this.name);
    const next = index < 0 ? order.at(Math.min(0, step)) : order.at((index + step) % order.length);
    this.show(next ?? this.name, now);
  }

  /** An `everyMs` of 0 stops it. */
  rotate(everyMs: number, now: number, order?: readonly string[]): void {
    this.reserve(order ?? []);
    this.rotation = everyMs > 0 ? { everyMs, nextAt: now + everyMs, order } : undefined;
    if (this.rotation && !(order ?? [...this.drawn]).includes(this.name)) this.turn(1, now);
  }

  advance(now: number): boolean {
    if (now < this.nextChange()) return false;
    this.turn(1, now);
    return true;
  }

  nextChange(): number {
    return this.rotation?.nextAt ?? Infinity;
  }

  /** Makes all of these pages, or none. */
  private reserve(names: readonly string[]): void {
    const missing = names.filter((name) => !this.pages.has(name));
    if (this.pages.size + missing.length > MAX_PAGES) {
      throw new InputError(`page ${quote(missing.at(-1))} would be one too many: the limit is ${MAX_PAGES} pages`);
    }
    for (const name of missing) this.pages.set(name, new Page(this.geometry));
  }

  private pageOf(name: string): Page {
    const page = this.pages.get(name);
    if (page) return page;
    this.reserve([name]);
    return this.pageOf(name);
  }
}
