import { cellPlacing, cellRow, flowForm, isFilled, page, withRow } from '../editor/flow-fields';
import { placement } from '../editor/glass/placement';

const CELLS = ['row', 'column', 'width'] as const;

export const clear = flowForm(
  'lcd-clear',
  [
    cellRow(...CELLS),
    placement((context) => cellPlacing(context, CELLS, isFilled(context, 'row') ? 1 : Infinity)),
    page,
  ],
  (context) => withRow(context, context.t('palette')),
);
