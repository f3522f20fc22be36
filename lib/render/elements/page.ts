// Paints the elements of a layout's page, in their order, wherever the page still belongs to the layout.
import type { Element } from '../../layout/elements';
import { type Canvas, CLEAR, DARK, LIT } from '../../scene/canvas';
import type { Reading } from '../../scene/feed';
import type { LiveLayout } from '../../scene/live';
import type { Owner } from '../../scene/mark';
import type { Page } from '../../scene/page';
import type { Painting, RenderContext } from '../live';
import { viewElement } from './element';
import type { Look } from './look';

interface Memory {
  /** All that the looks depend on, beside their readings and the time. */
  grounds: unknown[];
  looks: Map<Element, { reading: Reading | undefined; look: Look }>;
}

/** A page is rendered whenever one of its elements changes, and the others need not be drawn again. */
const memories = new WeakMap<LiveLayout, Memory>();

function recallLooks({ panel, scene }: RenderContext, page: Page, live: LiveLayout): Memory['looks'] {
  const glyphs = [...scene.glyphs.pinned, ...scene.glyphs.byChar.values()];
  const grounds = [
    panel,
    panel.dots?.file?.font,
    page.shownAt,
    ...glyphs.flatMap((glyph) => [glyph?.key, glyph?.pattern]),
  ];
  const known = memories.get(live);
  if (known?.grounds.length === grounds.length && grounds.every((each, n) => each === known.grounds[n])) {
    return known.looks;
  }
  const looks: Memory['looks'] = new Map();
  memories.set(live, { grounds, looks });
  return looks;
}

function paintCells(page: Page, painting: Painting, owner: Owner, { region }: Element, { rows }: Look): void {
  if (!region) return;
  rows?.forEach((cells, n) => {
    const [line, marks] = [painting.cells[region.row + n], page.marks[region.row + n]];
    cells.forEach((cell, x) => {
      if (line && cell !== undefined && marks?.[region.column + x]?.owner === owner) line[region.column + x] = cell;
    });
  });
}

/** An element of cells makes its dots clear, so that the cells show. */
function paintInk({ marks, width }: Canvas, ink: Uint8Array, owner: Owner, { area, type }: Element, { bitmap }: Look) {
  const [lit, unlit] = [LIT, type === 'line' || type === 'box' ? undefined : bitmap ? DARK : CLEAR];
  const dots = bitmap?.dots;
  for (let y = area.y1, from = 0; y <= area.y2; y++) {
    for (let index = y * width + area.x1; index <= y * width + area.x2; index++, from++) {
      const value = dots?.[from] === 1 ? lit : unlit;
      if (value !== undefined && marks[index]?.owner === owner) ink[index] = value;
    }
  }
}

export function paintLayout(context: RenderContext, page: Page, painting: Painting, live: LiveLayout): void {
  const { feeds, now } = context.scene;
  const { owner } = live.mark;
  const looks = recallLooks(context, page, live);
  for (const element of live.elements) {
    const reading = feeds.get(owner)?.readings.get(element.source ?? '');
    const known = looks.get(element);
    const isCurrent = known && known.reading === reading && now < (known.look.until ?? Infinity);
    const look = isCurrent ? known.look : viewElement(context, element, reading, page.shownAt);
    if (!isCurrent) looks.set(element, { reading, look });
    painting.until = Math.min(painting.until, look.until ?? Infinity);
    paintCells(page, painting, owner, element, look);
    if (page.canvas && painting.canvas) paintInk(page.canvas, painting.canvas.ink, owner, element, look);
  }
}
