// An alert's page. On a panel with fine dots it gets a frame, but only where none of its text is lost for it.
import { type Area, areaAt, type Bitmap, covers, findInk, measure } from '../panel/bitmap';
import type { DotField, Panel } from '../panel/panel';
import { drawPageDots } from '../render/dots';
import { viewCells } from '../render/view';
import type { Alert } from '../scene/alerts';
import { isScrolling } from '../scene/live';
import { createPage, type Page } from '../scene/page';
import type { Values } from '../settings/schema';
import type { ActionContext } from './action';
import type { Text } from './lines';
import { printText, type TEXT } from './print-text';

/** The frame, and two dark dots inside it. */
const MARGIN = 3;

type Settings = Values<typeof TEXT>;

/** `room` is the panel that the text is laid out for. */
function printAlert(context: ActionContext, room: Panel, settings: Settings, text: Text): Page {
  const { panel, mark, scene } = context;
  const page = createPage(panel.grid);
  printText({ ...context, panel: room }, settings, text)({ panel, page, mark, now: scene.now });
  return page;
}

const drawPage = (context: ActionContext, page: Page): Bitmap =>
  drawPageDots(context, viewCells(context.panel.grid, page, page.cells), page.canvas).bitmap;

const countDots = ({ dots }: Bitmap): number => dots.reduce((sum, dot) => sum + dot, 0);

function shrink(panel: Panel, dots: DotField, inside: Area): Panel {
  const size = measure(inside);
  const [columns, rows] = [Math.floor(size.width / panel.cell.width), Math.floor(size.height / panel.cell.height)];
  return { ...panel, dots: { ...dots, ...size }, grid: { ...panel.grid, columns, rows } };
}

/** A line that scrolls anyway shows less at a time in a frame, and loses nothing. */
const countScrolling = ({ live }: Page): number => live.filter(isScrolling).length;

export function layOutAlert(context: ActionContext, settings: Settings, text: Text): Pick<Alert, 'page' | 'inset'> {
  const { panel } = context;
  const plain = { page: printAlert(context, panel, settings, text) };
  const { dots } = panel;
  if (!dots?.isDetailed) return plain;
  const inside = areaAt(MARGIN, MARGIN, { width: dots.width - 2 * MARGIN, height: dots.height - 2 * MARGIN });
  const whole = drawPage(context, plain.page);
  if (settings.has('row', 'column', 'x', 'y') || settings.mode !== 'place') {
    const isClear = plain.page.live.length === 0 && covers(inside, findInk(whole) ?? inside);
    return isClear ? { ...plain, inset: { x: 0, y: 0 } } : plain;
  }

  const room = shrink(panel, dots, inside);
  if (room.grid.rows < 1) return plain;
  const page = printAlert(context, room, settings, text);
  const [framed, size] = [drawPage(context, page), measure(inside)];
  const ink = findInk(framed) ?? areaAt(0, 0, size);
  const hasAllRows = (findInk(whole)?.y2 ?? 0) - ink.y2 < panel.cell.height / 2;
  const isWhole =
    countScrolling(page) === countScrolling(plain.page) &&
    (countScrolling(page) > 0 ? hasAllRows : countDots(framed) === countDots(whole));
  if (!isWhole || !covers(areaAt(0, 0, size), ink)) return plain;
  // Text that changes stays where it was laid out.
  const isCentred = page.live.length === 0 && (settings.align === 'center' || !settings.has('align'));
  const x = isCentred ? (size.width - 1 - ink.x1 - ink.x2) >> 1 : 0;
  const y = Math.max(0, (size.height - 1 - ink.y1 - ink.y2) >> 1);
  return { page, inset: { x: MARGIN + x, y: MARGIN + y } };
}
