// Pictures, rules and frames.
import type { Element } from '../../layout/elements';
import { type Area, areaAt, blankBitmap, fillArea, listEdges, measure, reframe, type Size } from '../../panel/bitmap';
import { BLOCK, type Cell } from '../../scene/cell';
import { drawLine, drawRoundedBox } from '../shapes';
import { patternAt, toImageCell } from '../tiles';
import type { ElementContext, Look } from './look';
import { viewPlaceholder } from './widgets';

const createRows = ({ width, height }: Size, cellAt: (x: number, y: number) => Cell | undefined): Look['rows'] =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => cellAt(x, y)));

export function viewImage(context: ElementContext, element: Element<'image'>): Look {
  const { panel, reading } = context;
  const picture = reading?.picture ?? element.picture;
  if (!picture) return viewPlaceholder(context, element);
  const bitmap = reframe(picture, measure(element.area), 0, 0);
  const isCut = picture.width > bitmap.width || picture.height > bitmap.height;
  if (panel.dots || !element.region) return { bitmap, isCut };
  const { width, height } = panel.cell;
  const rows = createRows(element.region, (x, y) => toImageCell(patternAt(bitmap, x * width, y * height, height)));
  return { rows, isCut };
}

/** Through the middle of its box, or from corner to corner. */
function findEnds({ direction, region, area }: Element<'line'>, size: Size): Area {
  const whole = areaAt(0, 0, size);
  if (direction === 'falling') return whole;
  if (direction === 'rising') return { ...whole, y1: whole.y2, y2: 0 };
  const { width, height } = region ?? measure(area);
  const [x, y] = [whole.x2 >> 1, whole.y2 >> 1];
  const isVertical = direction === 'vertical' || (direction === 'auto' && height > width);
  return isVertical ? { ...whole, x1: x, x2: x } : { ...whole, y1: y, y2: y };
}

export function viewLine({ panel }: Pick<ElementContext, 'panel'>, element: Element<'line'>): Look {
  const bitmap = blankBitmap(panel.dots ? measure(element.area) : (element.region ?? measure(element.area)));
  const ends = findEnds(element, bitmap);
  drawLine(bitmap, ends);
  if (panel.dots) return { bitmap };
  const slope = ends.y1 > ends.y2 ? '/' : '\\';
  const char = ends.y1 === ends.y2 && element.direction !== 'vertical' ? '─' : ends.x1 === ends.x2 ? '│' : slope;
  return { rows: createRows(bitmap, (x, y) => (bitmap.dots[y * bitmap.width + x] ? char : undefined)) };
}

export function viewBox({ panel }: Pick<ElementContext, 'panel'>, { style, region, area }: Element<'box'>): Look {
  if (region && !panel.dots) {
    const chars = style === 'rounded' ? '╭─╮│ │╰─╯' : '┌─┐│ │└─┘';
    const third = (at: number, length: number): number => (at === 0 ? 0 : at === length - 1 ? 2 : 1);
    const frameAt = (x: number, y: number): Cell | undefined =>
      chars.charAt(3 * third(y, region.height) + third(x, region.width)).trim() || undefined;
    return { rows: createRows(region, style === 'filled' ? () => BLOCK : frameAt) };
  }
  const bitmap = blankBitmap(measure(area));
  const whole = areaAt(0, 0, bitmap);
  if (style === 'rounded') drawRoundedBox(bitmap, whole);
  else for (const part of style === 'filled' ? [whole] : listEdges(whole)) fillArea(bitmap, part, true);
  return { bitmap };
}

/** A rule or a frame takes only its own dots or cells, so that other things can stand inside it. */
export function viewOutline(context: Pick<ElementContext, 'panel'>, element: Element): Look | undefined {
  if (element.type === 'line') return viewLine(context, element);
  return element.type === 'box' ? viewBox(context, element) : undefined;
}
