import { WHOLE_GLASS } from '../../lib/drivers/gu128x32f/columns';
import * as flow from '../editor/flow-fields';
import { choice, integer, onlyIf, row } from '../editor/form/fields';
import type { Context } from '../editor/form/model';
import { placement, type Placing } from '../editor/glass/placement';

const ACTIONS = ['fill', 'clear', 'invert', 'outline', 'clear-outline'];
const CORNERS = ['x1', 'y1', 'x2', 'y2'] as const;
const CELLS = ['row', 'column', 'width', 'height'] as const;

const isInCells = (context: Context): boolean => !context.device?.isVfd || flow.isFilled(context, ...CELLS);

function placingOf(context: Context): Placing {
  if (!flow.isFilled(context, ...CORNERS) && isInCells(context)) return flow.cellPlacing(context, CELLS, Infinity);
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = CORNERS.map((name) => flow.numberIn(context, name) ?? WHOLE_GLASS[name]);
  return {
    unit: 'dots',
    box: { left: Math.min(x1, x2), top: Math.min(y1, y2), right: Math.max(x1, x2), bottom: Math.max(y1, y2) },
    settingsOf: ({ left, top, right, bottom }) => ({ x1: left, y1: top, x2: right, y2: bottom }),
  };
}

export const drawArea = flow.flowForm(
  'lcd-draw-area',
  [
    choice('action', (context) => ACTIONS.filter((action) => action !== 'invert' || flow.mayBeVfd(context))),
    // What lies off the glass is clipped, so a corner may be anywhere.
    row('corners', ...flow.onlyOnVfd(...CORNERS.map((name) => integer(name, {})))),
    ...onlyIf(isInCells, flow.cellRow(...CELLS)),
    placement(placingOf),
    flow.page,
  ],
  (context) => flow.labelBy(context, 'action'),
);
