// Paints the elements of a layout's page, in their order, wherever the page still belongs to the layout.
import { eachDot } from '../../panel/bitmap';
import { CLEAR, DARK, LIT } from '../../scene/canvas';
import type { LiveLayout } from '../../scene/live';
import type { Page } from '../../scene/page';
import type { Painting, RenderContext } from '../live';
import { viewElement } from './element';

export function paintLayout(context: RenderContext, page: Page, painting: Painting, live: LiveLayout): void {
  const { owner } = live.mark;
  const readings = context.scene.feeds.get(owner)?.readings;
  const [{ canvas }, ink] = [page, painting.canvas?.ink];
  for (const element of live.elements) {
    const { region, area, type, source = '' } = element;
    const { rows, bitmap, until = Infinity } = viewElement(context, element, readings?.get(source), page.shownAt);
    painting.until = Math.min(painting.until, until);
    if (rows && region) {
      rows.forEach((cells, n) => {
        const [line, marks] = [painting.cells[region.row + n], page.marks[region.row + n]];
        cells.forEach((cell, x) => {
          if (line && cell !== undefined && marks?.[region.column + x]?.owner === owner) line[region.column + x] = cell;
        });
      });
    }
    if (!canvas || !ink) continue;
    const isOutline = type === 'line' || type === 'box';
    eachDot(canvas, area, (index, x, y) => {
      if (canvas.marks[index]?.owner !== owner) return;
      const isLit = bitmap?.dots[(y - area.y1) * bitmap.width + x - area.x1] === 1;
      if (isLit || !isOutline) ink[index] = isLit ? LIT : bitmap ? DARK : CLEAR;
    });
  }
}
