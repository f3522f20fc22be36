// Puts a layout on a scene. An element only marks its box as the layout's: render draws it from its reading.
import type { ActionContext } from '../actions/action';
import { eachDot } from '../panel/bitmap';
import { viewOutline } from '../render/elements/pictures';
import { isInDots } from '../render/elements/look';
import { DARK, fillDots, paintDots } from '../scene/canvas';
import { BLANK } from '../scene/cell';
import type { Binding, Feed, Reading } from '../scene/feed';
import { type Mark, NOBODY } from '../scene/mark';
import { fillCells, openCanvas, type Page, type Pen, writeCells } from '../scene/page';
import { ensurePage, ensurePages, evictFromPages, removePage, showPage, startRotation } from '../scene/pages';
import type { Scene } from '../scene/scene';
import { readJson, readProperty } from '../text/message-data';
import { type Element, isFed } from './elements';
import type { Layout } from './parse';
import { takeReading } from './reading';

export function claimBox(pen: Pen, element: Element): void {
  const { area, region } = element;
  const { rows, bitmap } = viewOutline(pen, element) ?? {};
  if (bitmap) {
    const isLit = (x: number, y: number): boolean => bitmap.dots[(y - area.y1) * bitmap.width + x - area.x1] === 1;
    paintDots(openCanvas(pen), pen.mark, area, (x, y) => (isLit(x, y) ? DARK : undefined));
  } else if (!region || isInDots(element, pen.panel)) fillDots(openCanvas(pen, area), pen.mark, area, DARK);
  else if (!rows) fillCells(pen, region, BLANK);
  else {
    rows.forEach((cells, y) =>
      cells.forEach((cell, x) => cell && writeCells(pen, region.row + y, region.column + x, [BLANK])),
    );
  }
}

/** Whether something that another node drew is in its box. */
function isTaken({ page, panel, mark }: Pen, { area }: Element): boolean {
  const isOthers = (other: Mark | undefined): boolean =>
    !!other && other.owner !== NOBODY && other.owner !== mark.owner;
  const { cell, grid } = panel;
  const [x1, y1] = [Math.floor(area.x1 / cell.width), Math.floor(area.y1 / cell.height)];
  const cells = { x1, y1, x2: Math.floor(area.x2 / cell.width), y2: Math.floor(area.y2 / cell.height) };
  let isFound = false;
  eachDot({ width: grid.columns, height: grid.rows }, cells, (_, x, y) => {
    isFound ||= page.cells[y]?.[x] !== BLANK || isOthers(page.marks[y]?.[x]);
  });
  const { canvas } = page;
  if (canvas) eachDot(canvas, area, (index) => (isFound ||= isOthers(canvas.marks[index])));
  return isFound;
}

/**
 * The page of that name, with its elements on it. After it was cleared or removed they come back, wherever nothing
 * else has been drawn since.
 */
export function restorePage({ scene, panel, mark }: ActionContext, name: string, elements: Element[]): Page {
  const page = ensurePage(scene.pages, panel.grid, name);
  const live = page.live.find((each) => each.kind === 'layout' && each.mark.owner === mark.owner);
  if (page.blankedBy > mark.order || (live && page.blankedBy <= live.mark.order)) return page;
  scene.pages.drawn.set(name, true);
  const pen = { panel, page, mark, now: scene.now };
  for (const element of live ? elements.filter((each) => !isTaken(pen, each)) : elements) claimBox(pen, element);
  if (live) live.mark = mark;
  else page.live.unshift({ kind: 'layout', mark, elements });
  return page;
}

function bindElements({ pages }: Layout): Feed['bindings'] {
  const bindings: Feed['bindings'] = new Map();
  for (const { name: page, elements } of pages) {
    for (const element of elements.filter(isFed)) {
      const { topic = '', property: path = [], source } = element;
      const list = bindings.get(topic) ?? [];
      const shared = list.find((binding) => binding.source === source);
      if (shared) shared.targets.push({ page, element });
      else bindings.set(topic, [...list, { source, path, targets: [{ page, element }] }]);
    }
  }
  return bindings;
}

export const keepsSamples = ({ targets }: Binding): boolean =>
  targets.some(({ element }) => element.type === 'sparkline');
const takesPictures = ({ targets }: Binding): boolean => targets[0]?.element.type === 'image';

/** An entity's name and unit are those of its state, and not of its other properties. */
export const isState = ({ path }: Binding): boolean => path.length === 0 || path.join() === 'state';

/** The reading that an earlier layout had, or else the latest that was heard. */
function recallReading({ readings, heard }: Feed, topic: string, binding: Binding): Reading | undefined {
  const kept = readings.get(binding.source);
  if (takesPictures(binding) || (kept && (kept.samples || !keepsSamples(binding)))) return kept;
  if (kept) return takeReading(kept, kept.value, { at: kept.at, naming: {}, keepsSamples: true });
  for (const entry of topic ? [heard.get(topic)] : [...heard.values()].reverse()) {
    const value = binding.path.length > 0 ? readProperty(readJson(entry?.payload), binding.path) : entry?.payload;
    if (!entry || value === undefined) continue;
    const naming = isState(binding) ? entry : {};
    return takeReading(undefined, value, { at: entry.at, naming, keepsSamples: keepsSamples(binding) });
  }
  return undefined;
}

function createFeed(layout: Layout, fingerprint: string, before: Feed | undefined, resumes: boolean): Feed {
  const pages = new Map(layout.pages.map(({ name, elements }) => [name, elements]));
  const bindings = bindElements(layout);
  const readings = new Map<string, Reading>();
  for (const [topic, list] of bindings) {
    for (const binding of list) {
      const reading = before && resumes && recallReading(before, topic, binding);
      if (reading) readings.set(binding.source, reading);
    }
  }
  return { fingerprint, pages, bindings, readings, heard: before?.heard ?? new Map<string, never>() };
}

/** A page that a layout shows is left in view; so is any other, once this layout has been there before. */
function keepsShownPage({ pages, feeds }: Scene, isEdited: boolean): boolean {
  const { shown, drawn } = pages;
  return [...feeds.values()].some((feed) => feed.pages.has(shown)) || (isEdited && drawn.get(shown) === true);
}

/**
 * Draws all pages, in place of the owner's last layout, whose values and shown page are kept if it `resumes`. The same
 * layout again changes nothing that is there.
 */
export function drawLayout(context: ActionContext, layout: Layout, resumes = true): void {
  const { scene, panel, mark } = context;
  const { pages } = scene;
  const before = scene.feeds.get(mark.owner);
  const fingerprint = JSON.stringify(layout, (_, value: unknown) =>
    value instanceof Uint8Array ? value.join('') : value,
  );
  const names = layout.pages.map(({ name }) => name);
  if (before?.fingerprint === fingerprint) {
    for (const [name, elements] of before.pages) restorePage(context, name, elements);
    return;
  }
  if (before) evictFromPages(pages, mark.owner);
  // The pages that are left empty are added again, so that they turn in the new order.
  for (const name of [...(before?.pages.keys() ?? []), ...names]) {
    if (pages.drawn.get(name) !== false) continue;
    if (names.includes(name) || name === pages.shown) pages.drawn.delete(name);
    else removePage(scene, panel.grid, name);
  }
  ensurePages(pages, panel.grid, names);
  scene.feeds.set(mark.owner, createFeed(layout, fingerprint, before, resumes));
  for (const { name, elements } of layout.pages) restorePage(context, name, elements);

  const [first] = names;
  if (first === undefined) return;
  const startsAfresh = before !== undefined && !resumes;
  if (startsAfresh || !keepsShownPage(scene, before !== undefined)) showPage(scene, panel.grid, first);
  if (!layout.rotate) return;
  const pageMs = new Map(layout.pages.map(({ name, seconds }) => [name, 1000 * seconds]));
  const everyMs = pageMs.get(first) ?? Infinity;
  startRotation(scene, panel.grid, { owner: mark.owner, everyMs, pageMs, order: names });
}
