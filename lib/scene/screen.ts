// Everything that one display should show. It has no clock: `advance` is told the time, in milliseconds.
import type { Device } from '../drivers/device';
import { Repertoire } from '../text/repertoire';
import { Alerts } from './alerts';
import { Book } from './book';
import { Glyphs } from './glyphs';
import { Lighting, type LightSettings } from './lighting';
import type { Menu } from './menu';
import { menuPage } from './menu-page';
import type { Page } from './page';

export class Screen {
  readonly book: Book;
  readonly glyphs: Glyphs;
  readonly repertoire: Repertoire;
  readonly alerts = new Alerts();
  readonly lighting = new Lighting();
  now = 0;
  private openMenu?: { menu: Menu; page: Page; closesAt: number };
  private probe?: { page: Page; endsAt: number };

  constructor(readonly device: Device) {
    this.book = new Book(device.geometry);
    this.glyphs = new Glyphs(device.tallFont ? 4 : 8);
    this.repertoire = new Repertoire(device.rom);
  }

  /** A test pattern covers an alert, an alert a menu, and a menu the open page. */
  get visible(): Page {
    return this.probe?.page ?? this.alerts.front ?? this.openMenu?.page ?? this.book.open;
  }

  get light(): LightSettings {
    return this.lighting.current(this.probe !== undefined || this.alerts.front !== undefined);
  }

  readonly cellsOf = (line: string): string[] =>
    this.repertoire.cellsOf(line, (char) => this.glyphs.get(char) !== undefined);

  /** Shows the menu as it now is, for `idleMs` if given; a closed one gives the page back. One is open at a time. */
  showMenu(menu: Menu, idleMs?: number): void {
    const page = menuPage(menu, this.device.geometry, this.cellsOf);
    const other = this.openMenu?.menu === menu ? undefined : this.openMenu;
    const closesAt = idleMs === undefined ? (this.openMenu?.closesAt ?? Infinity) : this.now + idleMs;
    if (page) other?.menu.close();
    this.openMenu = page ? { menu, page, closesAt } : other;
  }

  /** Covers everything for a while; without a page, stops doing so. */
  showProbe(page?: Page, durationMs = 0): void {
    this.probe = page && { page, endsAt: this.now + durationMs };
  }

  /** The last thing to show. */
  shutDown(onStop: 'keep' | 'clear' | 'off'): void {
    this.probe = undefined;
    if (onStop === 'keep') return;
    this.openMenu = undefined;
    while (this.alerts.front) this.alerts.dismiss(this.now);
    this.book.rotate(0, this.now);
    if (onStop === 'off') {
      this.lighting.change({ power: false, level: 0 }, this.now);
      return;
    }
    this.book.open.clear();
    Object.assign(this.book.open.cursor, { underline: false, blink: false });
  }

  /** Returns whether what is seen may have changed. */
  advance(now: number): boolean {
    this.now = now;
    const before = this.visible;
    if (this.probe && now >= this.probe.endsAt) this.probe = undefined;
    if (this.openMenu && now >= this.openMenu.closesAt) {
      this.openMenu.menu.close();
      this.openMenu = undefined;
    }
    this.alerts.advance(now);
    this.book.advance(now);
    const wentDark = this.lighting.advance(now);
    return this.visible.advance(now) || wentDark || this.visible !== before;
  }

  /** When `advance` next has something to do. */
  nextChange(): number {
    return Math.min(
      this.probe?.endsAt ?? Infinity,
      this.openMenu?.closesAt ?? Infinity,
      this.alerts.nextChange(),
      this.book.nextChange(),
      this.lighting.nextChange(),
      this.visible.nextChange(this.now),
    );
  }
}
