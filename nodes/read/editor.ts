import { GLASS_COLORS } from '../../lib/preview/render';
import { flowForm, labelBy } from '../editor/flow-fields';
import { choice, integer, mayBe, onlyIf } from '../editor/form/fields';

export const read = flowForm(
  'lcd-read',
  [
    choice('source', ['screen', 'png', 'address', 'ddram', 'cgram']),
    ...onlyIf(
      mayBe('source', 'png'),
      choice('glass', GLASS_COLORS),
      integer('scale', { min: 1, max: 10 }, { fallback: 4 }),
    ),
  ],
  (context) => labelBy(context, 'source'),
);
