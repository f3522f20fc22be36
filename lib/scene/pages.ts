// The named pages, which of them is shown, and their rotation.
import type { Grid } from '../panel/panel';
import { InputError, quote } from '../settings/errors';
import { isPresent } from './live';
import type { Owner } from './mark';
import { createPage, evictFromPage, isBlankPage, type Page } from './page';

export const MAIN_PAGE = 'main';
export const MAX_PAGES = 64;

interface Rotation {
  owner: Owner;
  everyMs: number;
  /** For the pages that stay another time. */
  pageMs?: Map<string, number>;
  order?: string[];
  nextAt: number;
}

export interface Pages {
  byName: Map<string, Page>;
  /**
   * In the order of their first drawing. A page that was only ever shown is not here, and one whose last drawing
   * left with its node is false: both are left out of the turning.
   */
  drawn: Map<string, boolean>;
  shown: string;
  /** The node whose message last showed a page, turned one or started a rotation. */
  chosenBy?: Owner;
  rotation?: Rotation;
}

/** What the functions here need of a scene. */
interface Timed {
  pages: Pages;
  now: number;
}

export const createPages = (grid: Grid): Pages => ({
  byName: new Map([[MAIN_PAGE, createPage(grid)]]),
  drawn: new Map(),
  shown: MAIN_PAGE,
});

export const isUnused = (page: Page): boolean => isBlankPage(page) && !page.live.some((live) => isPresent(page, live));

/** Makes all of these pages, or none. At the limit, blank hidden pages give way, the oldest first. */
export function ensurePages(pages: Pages, grid: Grid, names: readonly string[]): void {
  const missing = names.filter((name) => !pages.byName.has(name));
  const excess = pages.byName.size + missing.length - MAX_PAGES;
  if (excess > 0) {
    const kept = [MAIN_PAGE, pages.shown, ...names, ...(pages.rotation?.order ?? [])];
    const spare = [...pages.byName].filter(([name, page]) => !kept.includes(name) && isUnused(page));
    if (spare.length < excess) {
      throw new InputError(`page ${quote(missing.at(-1))} would be one too many: the limit is ${MAX_PAGES} pages`);
    }
    for (const [name] of spare.slice(0, excess)) dropPage(pages, name);
  }
  for (const name of missing) pages.byName.set(name, createPage(grid));
}

export function ensurePage(pages: Pages, grid: Grid, name: string): Page {
  const page = pages.byName.get(name);
  if (page) return page;
  ensurePages(pages, grid, [name]);
  return ensurePage(pages, grid, name);
}

function dropPage(pages: Pages, name: string): void {
  pages.byName.delete(name);
  pages.drawn.delete(name);
}

export const listDrawn = ({ drawn }: Pages): string[] => [...drawn.keys()].filter((name) => drawn.get(name));

/** The pages that `next` and a key turn through. */
export const listTurning = (pages: Pages): string[] => pages.rotation?.order ?? listDrawn(pages);

/** A rotation goes on from here, after a whole period. */
export function showPage({ pages, now }: Timed, grid: Grid, name: string): void {
  ensurePage(pages, grid, name);
  pages.shown = name;
  const { rotation } = pages;
  if (rotation) rotation.nextAt = now + (rotation.pageMs?.get(name) ?? rotation.everyMs);
}

export function stepPage(scene: Timed, grid: Grid, step: 1 | -1, order = listTurning(scene.pages)): void {
  const { pages } = scene;
  ensurePages(pages, grid, order);
  const index = order.indexOf(pages.shown);
  const next = index < 0 ? order.at(Math.min(0, step)) : order.at((index + step) % order.length);
  showPage(scene, grid, next ?? pages.shown);
}

export function startRotation(scene: Timed, grid: Grid, rotation: Omit<Rotation, 'nextAt'>): void {
  const { pages } = scene;
  ensurePages(pages, grid, rotation.order ?? []);
  pages.rotation = { ...rotation, nextAt: Infinity };
  if (listTurning(pages).includes(pages.shown)) showPage(scene, grid, pages.shown);
  else stepPage(scene, grid, 1);
}

/** The next page takes the place of one that is shown, and a blank `main` that of the last. */
export function removePage(scene: Timed, grid: Grid, name: string): void {
  const { pages } = scene;
  if (pages.shown === name) stepPage(scene, grid, 1);
  dropPage(pages, name);
  const { rotation } = pages;
  if (rotation?.order) rotation.order = rotation.order.filter((other) => other !== name);
  if (rotation?.order?.length === 0) pages.rotation = undefined;
  ensurePage(pages, grid, MAIN_PAGE);
  if (pages.shown === name) showPage(scene, grid, listDrawn(pages)[0] ?? MAIN_PAGE);
}

export function evictFromPages(pages: Pages, owner: Owner): void {
  for (const [name, page] of pages.byName) {
    if (evictFromPage(page, owner) && isUnused(page)) pages.drawn.set(name, false);
  }
  if (pages.rotation?.owner === owner) pages.rotation = undefined;
}
