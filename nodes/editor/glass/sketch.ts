// A node's page as it might look: each node on it with a sample message, drawn by the runtime's own actions.
import { drawLayout } from '../../../lib/layout/draw';
import { parseElement } from '../../../lib/layout/parse';
import type { Panel } from '../../../lib/panel/panel';
import { capture } from '../../../lib/preview/capture';
import type { Glass } from '../../../lib/preview/glass';
import { render } from '../../../lib/render/frame';
import { MAIN_PAGE } from '../../../lib/scene/pages';
import { advanceScene, createScene, type Scene, takeMark } from '../../../lib/scene/scene';
import { readSettings } from '../../../lib/settings/schema';
import { SlotTable } from '../../../lib/text/slots';
import type { Context } from '../form/model';
import { listLayoutPages, listUsers, readPageName } from '../pages';
import { attempt, isEnv, omitVariables, orUndefined } from '../saved';
import { createTranslator } from '../strings';
import { type Drawing, findDrawing } from './drawings';
import type { Place } from './placing';

export interface Sketch {
  glass: Glass;
  /** The fields of the other nodes on the page. */
  others: (Place & { label: string })[];
}

const PLACE_SETTINGS = ['row', 'column', 'dotX', 'dotY', 'x1', 'y1', 'x2', 'y2'];

/** Settings that the runtime would refuse draw nothing: the form says what is wrong with them. */
function paint(scene: Scene, panel: Panel, { sample }: Drawing, context: Context): void {
  if (!sample) return;
  const known = omitVariables(context.values);
  const own = { ...known, x: known.dotX, y: known.dotY, page: undefined, dialect: undefined };
  const settings = readSettings(sample.action.schema, { own, panel });
  attempt(() => {
    const acting = { scene, panel, mark: takeMark(scene, 'sample'), isSimulated: true };
    const change = sample.action.prepare(acting, settings, sample.makeInput(context));
    if (!(change instanceof Promise)) change();
  });
}

/** The elements that an lcd-panel has on this page, with their placeholders. */
function paintLayout(scene: Scene, panel: Panel, node: EditorNode, page: string): Sketch['others'] {
  const sources = listLayoutPages(node).find(({ name }) => name === page)?.elements;
  if (!sources) return [];
  const elements = sources.flatMap((source) => orUndefined(() => parseElement(source, panel)) ?? []);
  const acting = { scene, panel, mark: takeMark(scene, node.id), isSimulated: true };
  drawLayout(acting, { pages: [{ name: MAIN_PAGE, seconds: 0, elements }], rotate: false });
  const label = RED.utils.getNodeLabel(node);
  return elements.map(({ area }) => ({
    unit: 'dots',
    box: { left: area.x1, top: area.y1, right: area.x2, bottom: area.y2 },
    label,
  }));
}

export function sketchPage(panel: Panel, context: Context, nodeId: string, own: Drawing | undefined): Sketch {
  const scene = createScene(panel);
  const page = readPageName(context.values.page);
  const others = listUsers(context.values.display).flatMap((node) => {
    const drawing = findDrawing(node.type);
    if (!drawing) return paintLayout(scene, panel, node, page);
    if (node.id === nodeId || readPageName(node.page) !== page) return [];
    const theirs = { ...context, values: node, t: createTranslator(node.type) };
    if (drawing.isWholePage?.(theirs) || PLACE_SETTINGS.some((name) => isEnv(node[name]))) return [];
    paint(scene, panel, drawing, theirs);
    return { ...drawing.findPlacing(theirs), label: RED.utils.getNodeLabel(node) };
  });
  if (own) paint(scene, panel, own, context);
  advanceScene(scene, panel.grid, 0, Date.now());
  const { frame } = render(scene, panel, new SlotTable(panel.glyphs.slots));
  return { glass: { ...capture(panel, frame), look: context.profile?.look }, others };
}
