import { areaAt } from '../../lib/panel/bitmap';
import * as flow from '../editor/flow-fields';
import { choice, integer, onlyIf, row } from '../editor/form/fields';
import type { Context } from '../editor/form/model';
import { placement, type Placing } from '../editor/glass/placement';

const ACTIONS = ['fill', 'clear', 'invert', 'outline', 'clear-outline'];
const CORNERS = ['x1', 'y1', 'x2', 'y2'] as const;
const CELLS = ['row', 'column', 'width', 'height'] as const;

const isInCells = (context: Context): boolean => !context.panel?.dots || flow.isFilled(context, ...CELLS);

function findPlacing(context: Context): Placing {
  if (!flow.isFilled(context, ...CORNERS) && isInCells(context)) return flow.cellPlacing(context, CELLS, Infinity);
  const whole = areaAt(0, 0, context.panel?.dots ?? { width: Infinity, height: Infinity });
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = CORNERS.map((name) => flow.numberIn(context, name) ?? whole[name]);
  return {
    unit: 'dots',
    box: { left: Math.min(x1, x2), top: Math.min(y1, y2), right: Math.max(x1, x2), bottom: Math.max(y1, y2) },
    toSettings: ({ left, top, right, bottom }) => ({ x1: left, y1: top, x2: right, y2: bottom }),
  };
}

export const drawArea = flow.flowForm(
  'lcd-draw-area',
  [
    choice('action', (context) => ACTIONS.filter((action) => action !== 'invert' || flow.mayHaveDots(context))),
    // What lies off the glass is clipped, so a corner may be anywhere.
    row('corners', ...flow.onlyWithDots(...CORNERS.map((name) => integer(name, {})))),
    ...onlyIf(isInCells, flow.cellRow(...CELLS)),
    placement(findPlacing),
    flow.page,
  ],
  (context) => flow.labelBy(context, 'action'),
);
