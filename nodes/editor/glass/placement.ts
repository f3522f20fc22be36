// Shows where on the chosen display a node draws, and lets the user drag that rectangle.
import type { Glass } from '../../../lib/preview/glass';
import type { DisplayReport } from '../../../lib/preview/report';
import { layOutGlass } from '../../../lib/preview/render';
import { element } from '../elements';
import type { Context, Part } from '../form/model';
import { toText } from '../saved';
import { readGlassColor } from './colors';
import { watchDisplays } from './reports';
import { blankGlass } from './samples';
import { GlassView, SCALE } from './view';

/** From 0, and inclusive. An edge may lie off the glass, as far as Infinity. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** One way of saying where, in cells or in dots. */
export interface Placing {
  unit: 'cells' | 'dots';
  /** Undefined where the settings leave it to the message. */
  box: Box | undefined;
  toSettings(box: Box): Record<string, string | number>;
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

function placeMarker(marker: JQuery, glass: Glass, { unit, box }: Placing): void {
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

function pointAt(event: PointerEvent, surface: HTMLElement, glass: Glass, unit: Placing['unit']): [number, number] {
  const { across, down } = measureSpans(glass, unit);
  const { left, top, width, height } = surface.getBoundingClientRect();
  const indexAt = (spans: Spans, share: number): number =>
    Math.max(
      0,
      spans.findLastIndex(({ start }) => start <= share),
    );
  return [indexAt(across, (event.clientX - left) / width), indexAt(down, (event.clientY - top) / height)];
}

/** What the display shows now, unless it has been changed since it was deployed. */
function chooseGlass({ panel, profile, values }: Context, reports: DisplayReport[]): Glass | undefined {
  const live = reports.find(({ id }) => id === values.display)?.glass ?? undefined;
  if (!panel) return live;
  const blank = { ...blankGlass(panel), look: profile?.look };
  const isSame = live?.kind === blank.kind && live.columns === blank.columns && live.rows === blank.rows;
  return isSame ? { ...live, brightness: 100 } : blank;
}

export function placement(findPlacing: (context: Context) => Placing): Part {
  return {
    kind: 'part',
    mount(form) {
      const view = new GlassView();
      const marker = element('div', 'lcd-marker');
      const surface = document.createElement('div');
      const hint = element('div', 'lcd-hint');
      let reports: DisplayReport[] = [];
      let glass: Glass | undefined;
      let anchor: [number, number] | undefined;

      const show = (context: Context): void => {
        glass = chooseGlass(context, reports);
        surface.hidden = !glass;
        hint.text(context.t(glass ? 'placement.drag' : 'placement.unknown'));
        if (!glass) return;
        view.show(glass, readGlassColor(toText(context.values.display)));
        placeMarker(marker, glass, findPlacing(context));
      };
      const drag = (event: PointerEvent): void => {
        if (!glass || !surface.hasPointerCapture(event.pointerId)) return;
        const placing = findPlacing(form.context());
        const [x, y] = pointAt(event, surface, glass, placing.unit);
        anchor ??= [x, y];
        const [left, right] = [Math.min(x, anchor[0]), Math.max(x, anchor[0])];
        form.set(placing.toSettings({ left, right, top: Math.min(y, anchor[1]), bottom: Math.max(y, anchor[1]) }));
      };
      surface.addEventListener('pointermove', drag);
      surface.addEventListener('pointerdown', (event) => {
        if (event.button !== 0) return;
        anchor = undefined;
        surface.setPointerCapture(event.pointerId);
        drag(event);
      });

      form.onChange(show);
      form.onClose(
        watchDisplays((latest) => {
          reports = latest;
          show(form.context());
        }),
      );
      return element('div', 'lcd-indented').append(
        $(surface).addClass('lcd-placement').append(view.element, marker),
        hint,
      );
    },
  };
}
