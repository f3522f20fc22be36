// A rectangle of cells or dots, and where it lies in the picture of a glass.
import type { Glass } from '../../../lib/preview/glass';
import { layOutGlass } from '../../../lib/preview/render';
import { SCALE } from './view';

/** From 0, and inclusive. An edge may lie off the glass, as far as Infinity. */
interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Point = [x: number, y: number];

export interface Place {
  unit: 'cells' | 'dots';
  /** Undefined where the settings leave it to the message. */
  box: Box | undefined;
}

/** One way of saying where, in cells or in dots. */
export interface Placing extends Place {
  /** For a drag from `from` to `to`. */
  toSettings(box: Box, from: Point, to: Point): Record<string, string | number>;
}

/** Along one axis: the share of the picture at which each cell or dot starts and ends. */
type Spans = { start: number; end: number }[];

function measureSpans(glass: Glass, unit: Placing['unit']): { across: Spans; down: Spans } {
  const { width, height, toLeft, toTop } = layOutGlass(glass, SCALE);
  const along = (dots: number, step: number, toPixel: (dot: number) => number, size: number): Spans =>
    Array.from({ length: Math.floor(dots / step) }, (_, n) => ({
      start: toPixel(n * step) / size,
      end: (toPixel((n + 1) * step - 1) + SCALE) / size,
    }));
  return {
    across: along(glass.dots[0]?.length ?? 0, unit === 'cells' ? glass.cellWidth : 1, toLeft, width),
    down: along(glass.dots.length, unit === 'cells' ? glass.cellHeight : 1, toTop, height),
  };
}

export function placeMarker(marker: JQuery, glass: Glass, { unit, box }: Place): void {
  const { across, down } = measureSpans(glass, unit);
  const extent = (spans: Spans, first = 0, last = -1): [string, string] | undefined => {
    const covered = spans.filter((_, n) => n >= first && n <= last);
    const [start, end] = [covered[0]?.start, covered.at(-1)?.end];
    return start === undefined || end === undefined ? undefined : [`${start * 100}%`, `${(end - start) * 100}%`];
  };
  const [x, y] = [extent(across, box?.left, box?.right), extent(down, box?.top, box?.bottom)];
  marker.prop('hidden', !x || !y);
  if (x && y) marker.css({ left: x[0], width: x[1], top: y[0], height: y[1] });
}

export function pointAt(event: PointerEvent, surface: HTMLElement, glass: Glass, unit: Placing['unit']): Point {
  const { across, down } = measureSpans(glass, unit);
  const { left, top, width, height } = surface.getBoundingClientRect();
  const indexAt = (spans: Spans, share: number): number =>
    Math.max(
      0,
      spans.findLastIndex(({ start }) => start <= share),
    );
  return [indexAt(across, (event.clientX - left) / width), indexAt(down, (event.clientY - top) / height)];
}
