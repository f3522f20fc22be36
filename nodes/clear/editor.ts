import { cellPlacing, cellRow, flowForm, isFilled, messageSection, page, withPlace } from '../editor/flow-fields';
import { placement } from '../editor/glass/placement';

const CELLS = ['row', 'column', 'width'] as const;

export const clear = flowForm(
  'lcd-clear',
  [
    page,
    cellRow(...CELLS),
    placement({ findPlacing: (context) => cellPlacing(context, CELLS, isFilled(context, 'row') ? 1 : Infinity) }),
    ...messageSection(),
  ],
  (context) => withPlace(context, context.t('palette')),
);
