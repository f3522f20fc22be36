import { type Area, areaAt, blankBitmap, findInk, isLitAt, listEdges } from '../panel/bitmap';
import { type Grid, measureGlass, type Panel, type Region, toArea } from '../panel/panel';
import { drawEllipse, drawLine } from '../render/shapes';
import { DARK, invertDots, LIT, paintDots } from '../scene/canvas';
import { BLANK, BLOCK } from '../scene/cell';
import { fillCells, openCanvas } from '../scene/page';
import { InputError } from '../settings/errors';
import { choice, integer, type Values } from '../settings/schema';
import { FIELD, onPage, type Painter, requireDots } from './action';

export const CORNERS = ['x1', 'y1', 'x2', 'y2'] as const;

/** The actions that a character LCD lacks. */
export const DOT_ACTIONS: readonly string[] = ['invert', 'line', 'ellipse', 'fill-ellipse'];

const schema = {
  action: choice(['fill', 'clear', 'invert', 'outline', 'clear-outline', 'line', 'ellipse', 'fill-ellipse']),
  ...FIELD,
  height: integer({ min: 1 }),
  x1: integer(),
  y1: integer(),
  x2: integer(),
  y2: integer(),
};

type Settings = Values<typeof schema>;

/** Not clipped, so that an outline loses the edges that are off the glass, and gains none. */
function readCells(settings: Settings, { rows, columns }: Grid): Region {
  const [row, column] = [settings.row ?? 0, settings.column];
  const width = Math.min(settings.width ?? columns - column, columns - column + 1);
  return { row, column, width, height: Math.min(settings.height ?? rows - row, rows - row + 1) };
}

/** The corners are in order, but for a line, which runs from the one to the other. */
function readArea(settings: Settings, panel: Panel): Area {
  const glass = areaAt(0, 0, measureGlass(panel));
  if (!settings.has(...CORNERS)) {
    return settings.has('row', 'column', 'width', 'height') ? toArea(panel, readCells(settings, panel.grid)) : glass;
  }
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = CORNERS.map((name) => settings[name] ?? glass[name]);
  if (settings.action === 'line') return { x1, y1, x2, y2 };
  return { x1: Math.min(x1, x2), y1: Math.min(y1, y2), x2: Math.max(x1, x2), y2: Math.max(y1, y2) };
}

const listParts = (action: Settings['action'], area: Area): Area[] =>
  action.endsWith('outline') ? listEdges(area) : [area];

function inCells(panel: Panel, settings: Settings): Painter {
  const { action } = settings;
  requireDots(panel, settings, CORNERS, 'row, column, width and height');
  if (DOT_ACTIONS.includes(action)) {
    throw new InputError(
      `action is ${action}, which needs a graphic display, such as an OLED or the VFD: a character LCD can fill, clear and outline`,
    );
  }
  const region = readCells(settings, panel.grid);
  const cell = action.startsWith('clear') ? BLANK : BLOCK;
  return (pen) => {
    for (const { x1, y1, x2, y2 } of listParts(action, areaAt(region.column, region.row, region))) {
      const width = Math.min(x2, panel.grid.columns - 1) - x1 + 1;
      fillCells(pen, { row: y1, column: x1, width, height: y2 - y1 + 1 }, cell);
    }
  };
}

/** It sets its own dots, and leaves the others of its rectangle as they are. */
function prepareShape(panel: Panel, action: Settings['action'], area: Area): Painter {
  const shape = blankBitmap(measureGlass(panel));
  if (action === 'line') drawLine(shape, area);
  else drawEllipse(shape, area, action === 'fill-ellipse');
  const ink = findInk(shape);
  return (pen) => {
    if (ink) paintDots(openCanvas(pen), pen.mark, ink, (x, y) => (isLitAt(shape, x, y) ? LIT : undefined));
  };
}

function inDots(panel: Panel, settings: Settings): Painter {
  const [{ action }, area] = [settings, readArea(settings, panel)];
  if (action === 'invert') return (pen) => invertDots(openCanvas(pen), pen.mark, area);
  if (DOT_ACTIONS.includes(action)) return prepareShape(panel, action, area);
  const ink = action.startsWith('clear') ? DARK : LIT;
  return (pen) => {
    const canvas = openCanvas(pen, action.endsWith('outline') ? undefined : area);
    for (const part of listParts(action, area)) paintDots(canvas, pen.mark, part, () => ink);
  };
}

export const drawArea = onPage({
  schema,
  prepare: ({ panel }, settings) => (panel.dots ? inDots : inCells)(panel, settings),
  normalize: (settings, panel) => ({
    ...readCells(settings, panel.grid),
    ...(panel.dots ? readArea(settings, panel) : {}),
  }),
});
