import { cellPlacing, cellRow, flowForm, isFilled, labelBy, page, withRow } from '../editor/flow-fields';
import { choice, flag } from '../editor/form/fields';
import { placement } from '../editor/glass/placement';

/** This node changes only what it is given. */
const NO_DEFAULT = { fallback: undefined };

export const cursor = flowForm(
  'lcd-cursor',
  [
    cellRow('row', 'column'),
    placement((context) => ({
      ...cellPlacing(context, ['row', 'column']),
      ...(!isFilled(context, 'row', 'column') && { box: undefined }),
    })),
    choice('move', ['left', 'right', 'home'], NO_DEFAULT),
    choice('style', ['off', 'underline', 'blink', 'both'], NO_DEFAULT),
    choice('direction', ['ltr', 'rtl'], NO_DEFAULT),
    flag('autoShift', NO_DEFAULT),
    page,
  ],
  (context) => withRow(context, labelBy(context, isFilled(context, 'move') ? 'move' : 'style')),
);
