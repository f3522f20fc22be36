import * as flow from '../editor/flow-fields';
import { choice, flag, number, onlyIf, row } from '../editor/form/fields';
import type { Context } from '../editor/form/model';
import { placement, type Placing } from '../editor/glass/placement';

function findPlacing(context: Context): Placing {
  const { width: cellWidth = 1, height: cellHeight = 1 } = context.panel?.cell ?? {};
  const left = flow.numberIn(context, 'dotX') ?? ((flow.numberIn(context, 'column') ?? 1) - 1) * cellWidth;
  const top = flow.numberIn(context, 'dotY') ?? ((flow.numberIn(context, 'row') ?? 1) - 1) * cellHeight;
  const extent = (name: string): number => (flow.numberIn(context, name) ?? Infinity) - 1;
  return {
    unit: 'dots',
    box: { left, top, right: left + extent('width'), bottom: top + extent('height') },
    toSettings: (box) => ({
      dotX: box.left,
      dotY: box.top,
      width: box.right - box.left + 1,
      height: box.bottom - box.top + 1,
      row: '',
      column: '',
    }),
  };
}

export const image = flow.flowForm(
  'lcd-image',
  [
    row('box', ...flow.DOT_FIELDS, flow.CELL_FIELDS.width, flow.CELL_FIELDS.height),
    ...onlyIf((context) => !flow.isFilled(context, 'dotX', 'dotY'), flow.cellRow('row', 'column')),
    placement(findPlacing),
    choice('fit', ['none', 'contain', 'cover']),
    flag('dither'),
    number('threshold', { min: 0, max: 255 }, { fallback: 128 }),
    flag('invert'),
    flow.page,
  ],
  (context) => flow.withRow(context, context.t('label')),
);
