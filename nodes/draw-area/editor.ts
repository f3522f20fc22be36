import { CORNERS, DOT_ACTIONS, drawArea as action } from '../../lib/actions/draw-area';
import { areaAt } from '../../lib/panel/bitmap';
import * as flow from '../editor/flow-fields';
import { fromSchema, onlyIf, row, wordIn } from '../editor/form/fields';
import type { Context, Field } from '../editor/form/model';
import { registerDrawing } from '../editor/glass/drawings';
import { placement } from '../editor/glass/placement';
import type { Placing } from '../editor/glass/placing';

const CELLS = ['row', 'column', 'width', 'height'] as const;

const field = fromSchema(action.schema);

const isInCells = (context: Context): boolean => !context.panel?.dots || flow.isFilled(context, ...CELLS);

function findPlacing(context: Context): Placing {
  if (!flow.isFilled(context, ...CORNERS) && isInCells(context)) return flow.cellPlacing(context, CELLS, Infinity);
  const whole = areaAt(0, 0, context.panel?.dots ?? { width: Infinity, height: Infinity });
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = CORNERS.map((name) => flow.numberIn(context, name) ?? whole[name]);
  return {
    unit: 'dots',
    box: { left: Math.min(x1, x2), top: Math.min(y1, y2), right: Math.max(x1, x2), bottom: Math.max(y1, y2) },
    toSettings: ({ left, top, right, bottom }, [x1, y1], [x2, y2]) =>
      wordIn(context, 'action') === 'line' ? { x1, y1, x2, y2 } : { x1: left, y1: top, x2: right, y2: bottom },
  };
}

/** What lies off the glass is clipped, so one corner may be anywhere, but both not past the same edge. */
function secondCorner(axis: 'x' | 'y'): Field {
  return flow.alsoChecked(field(`${axis}2`), (_, context) => {
    const size = context.panel?.dots?.[axis === 'x' ? 'width' : 'height'] ?? Infinity;
    const ends = [1, 2].map((corner) => flow.numberIn(context, `${axis}${corner}`) ?? 0);
    const isOff = Math.max(...ends) < 0 || Math.min(...ends) >= size;
    return isOff ? { text: context.t('problem.whollyOff') } : undefined;
  });
}

const drawing = registerDrawing({
  type: 'lcd-draw-area',
  findPlacing,
  isWholePage: (context) => !flow.isFilled(context, ...CORNERS, ...CELLS),
  sample: { action, makeInput: () => ({}) },
});

export const drawArea = flow.flowForm(
  'lcd-draw-area',
  [
    flow.withDotOptions(field('action'), DOT_ACTIONS),
    flow.page,
    row('corners', ...flow.onlyWithDots(field('x1'), field('y1'), secondCorner('x'), secondCorner('y'))),
    ...onlyIf(isInCells, row('cells', ...Object.values(flow.CELL_FIELDS), field('height'))),
    placement(drawing),
    ...flow.messageSection(),
  ],
  (context) => flow.withPlace(context, flow.labelBy(context, 'action')),
);
