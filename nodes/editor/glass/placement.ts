// Shows where on its page a node draws, among the other nodes there, and lets the user drag that rectangle.
import type { Glass } from '../../../lib/preview/glass';
import { element } from '../elements';
import type { Context, Part } from '../form/model';
import { readPageName } from '../pages';
import { toText } from '../saved';
import { readGlassColor } from './colors';
import type { Drawing } from './drawings';
import { placeMarker, type Point, pointAt } from './placing';
import { watchDisplays } from './reports';
import { type Sketch, sketchPage } from './sketch';
import { GlassView } from './view';

function outline({ glass, others }: Sketch): JQuery[] {
  return others.map((other) => {
    const marker = element('div', 'lcd-other').attr('title', other.label);
    placeMarker(marker, glass, other);
    return marker;
  });
}

function describeSketch({ t, values, panel }: Context, sketch: Sketch | undefined): string {
  if (!sketch) return t('placement.unknown');
  const page = panel ? [t('placement.page', { page: readPageName(values.page) })] : [];
  return [t('placement.drag'), ...page, ...(sketch.others.length > 0 ? [t('placement.others')] : [])].join(' ');
}

/** A node that only points at a place, such as lcd-clear, gives nothing but `findPlacing`. */
export function placement(drawing: Drawing | Pick<Drawing, 'findPlacing'>): Part {
  return {
    kind: 'part',
    mount(form) {
      const view = new GlassView();
      const [marker, others, hint] = [element('div', 'lcd-marker'), element('div'), element('div', 'lcd-hint')];
      const surface = document.createElement('div');
      let findLive: (id: unknown) => Glass | undefined = () => undefined;
      let glass: Glass | undefined;
      let anchor: Point | undefined;

      /** Where only the runtime knows the display's shape, it is what the display shows now. */
      const makeSketch = (context: Context): Sketch | undefined => {
        const { panel, values } = context;
        if (panel) return sketchPage(panel, context, form.nodeId, 'type' in drawing ? drawing : undefined);
        const live = findLive(values.display);
        return live && { glass: live, others: [] };
      };
      const show = (context: Context): void => {
        const sketch = makeSketch(context);
        glass = sketch?.glass;
        surface.hidden = !sketch;
        hint.text(describeSketch(context, sketch));
        if (!sketch) return;
        view.show(sketch.glass, readGlassColor(toText(context.values.display)));
        others.empty().append(outline(sketch));
        placeMarker(marker, sketch.glass, drawing.findPlacing(context));
      };
      const drag = (event: PointerEvent): void => {
        if (!glass || !surface.hasPointerCapture(event.pointerId)) return;
        const placing = drawing.findPlacing(form.context());
        const [x, y] = pointAt(event, surface, glass, placing.unit);
        anchor ??= [x, y];
        const [left, right] = [Math.min(x, anchor[0]), Math.max(x, anchor[0])];
        const box = { left, right, top: Math.min(y, anchor[1]), bottom: Math.max(y, anchor[1]) };
        form.set(placing.toSettings(box, anchor, [x, y]));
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
        watchDisplays((reports) => {
          findLive = (display) => reports.find(({ id }) => id === display)?.glass ?? undefined;
          const context = form.context();
          if (!context.panel) show(context);
        }),
      );
      return element('div', 'lcd-indented').append(
        $(surface).addClass('lcd-placement').append(view.element, others, marker),
        hint,
      );
    },
  };
}
