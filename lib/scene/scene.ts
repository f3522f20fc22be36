// Everything that one display should show, as plain data. It has no clock: `advanceScene` is told the time.
import type { Grid, Panel } from '../panel/panel';
import { advanceAlerts, type Alert } from './alerts';
import type { Feed } from './feed';
import { createGlyphs, evictGlyphs, type Glyphs } from './glyphs';
import { createLight, findNextLightChange, type Light, type LightSettings, viewLight } from './light';
import { forgetWiped } from './live';
import type { Mark, Owner } from './mark';
import type { Menu, OpenMenu } from './menu';
import { advanceMarquee, type Page } from './page';
import {
  createPages,
  ensurePage,
  evictFromPages,
  isUnused,
  listDrawn,
  MAIN_PAGE,
  type Pages,
  showPage,
  stepPage,
} from './pages';

export interface Scene {
  /** In milliseconds, on a clock that is never set. */
  now: number;
  /** The time of day at `now`, as `Date.now` gives it. */
  wallClock: number;
  /** Of the newest message. */
  order: number;
  /** For each owner, the settings that it drew with; in the order of their first start. */
  fingerprints: Map<Owner, string>;
  pages: Pages;
  glyphs: Glyphs;
  alerts: Alert[];
  light: Light;
  /** In the order of their loading. */
  menus: Map<Owner, Menu>;
  /** The values of each layout. */
  feeds: Map<Owner, Feed>;
  openMenu?: OpenMenu;
  lastOpened?: Owner;
  /** A test pattern, or the text at a stop. */
  cover?: { page: Page; endsAt: number };
  /** What was in front at the last `advanceScene`. */
  front?: Page | OpenMenu;
}

export function createScene({ grid, glyphs }: Panel, now = 0): Scene {
  return {
    now,
    wallClock: 0,
    order: 0,
    fingerprints: new Map(),
    pages: createPages(grid),
    glyphs: createGlyphs(glyphs.slots),
    alerts: [],
    light: createLight(now),
    menus: new Map(),
    feeds: new Map(),
  };
}

export const takeMark = (scene: Scene, owner: Owner): Mark => ({ owner, order: ++scene.order });

/** A test pattern covers an alert, an alert a menu, and a menu the shown page. */
export const findFront = (scene: Scene, grid: Grid): Page | OpenMenu =>
  scene.cover?.page ?? scene.alerts[0]?.page ?? scene.openMenu ?? ensurePage(scene.pages, grid, scene.pages.shown);

export const isCovered = ({ cover, alerts }: Scene): boolean => cover !== undefined || alerts.length > 0;

export const findLight = (scene: Scene): LightSettings =>
  viewLight(scene.light, scene.now, isCovered(scene) ? 'alert' : scene.openMenu ? 'menu' : 'page');

const findMenuEnd = ({ openMenu }: Scene): number => (openMenu ? openMenu.pressedAt + openMenu.menu.idleMs : Infinity);

/** Does what is due by `now`; also call it after a change. Returns whether what is seen may have changed. */
export function advanceScene(
  scene: Scene,
  grid: Grid,
  now: number,
  wallClock = scene.wallClock + now - scene.now,
): boolean {
  const isLightDue = now >= findNextLightChange(scene.light, scene.now);
  Object.assign(scene, { now, wallClock });
  if (scene.cover && now >= scene.cover.endsAt) scene.cover = undefined;
  if (now >= findMenuEnd(scene)) scene.openMenu = undefined;
  if (scene.alerts.length > 0) scene.alerts = advanceAlerts(scene.alerts, now);
  if (now >= (scene.pages.rotation?.nextAt ?? Infinity)) stepPage(scene, grid, 1);

  const front = findFront(scene, grid);
  const hasComeUp = front !== scene.front;
  scene.front = front;
  if ('menu' in front) return hasComeUp || isLightDue;
  if (hasComeUp) front.shownAt = now;
  forgetWiped(front, now);
  return advanceMarquee(front, grid, now) || hasComeUp || isLightDue;
}

/** When `advanceScene` next has something to do. */
export function findNextChange(scene: Scene): number {
  const { cover, alerts, pages, light, front, now } = scene;
  return Math.min(
    cover?.endsAt ?? Infinity,
    findMenuEnd(scene),
    alerts[0]?.endsAt ?? Infinity,
    pages.rotation?.nextAt ?? Infinity,
    findNextLightChange(light, now),
    (front && 'marquee' in front ? front.marquee?.nextAt : undefined) ?? Infinity,
  );
}

export function removeMenu(scene: Scene, owner: Owner): void {
  scene.menus.delete(owner);
  if (scene.openMenu?.menu.owner === owner) scene.openMenu = undefined;
}

/** What a node drew or started leaves with it. What it had drawn over does not come back. */
export function evictOwner(scene: Scene, owner: Owner): void {
  evictFromPages(scene.pages, owner);
  evictGlyphs(scene.glyphs, owner);
  removeMenu(scene, owner);
  scene.feeds.delete(owner);
  scene.alerts = scene.alerts.filter((alert) => alert.owner !== owner);
  if (scene.light.timeout?.owner === owner) scene.light.timeout = undefined;
}

/** For nodes that are gone for good. A blank page does not stay in view where nothing may be left to turn it. */
export function removeOwners(scene: Scene, grid: Grid, owners: readonly Owner[]): void {
  const { pages, feeds } = scene;
  const isAbandoned = owners.some((owner) => owner === pages.chosenBy || feeds.get(owner)?.pages.has(pages.shown));
  for (const owner of owners) {
    evictOwner(scene, owner);
    scene.fingerprints.delete(owner);
  }
  if (!isAbandoned || !isUnused(ensurePage(pages, grid, pages.shown))) return;
  const laidOut = [...feeds.values()].flatMap((feed) => [...feed.pages.keys()]);
  showPage(scene, grid, laidOut[0] ?? listDrawn(pages)[0] ?? MAIN_PAGE);
}
