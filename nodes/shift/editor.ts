import { shift as action } from '../../lib/actions/shift';
import { flowForm, labelBy, messageSection, page, withPlace } from '../editor/flow-fields';
import { fromSchema, mayBe, onlyIf } from '../editor/form/fields';

const field = fromSchema(action.schema);

export const shift = flowForm(
  'lcd-shift',
  [
    field('direction'),
    ...onlyIf(mayBe('direction', '', 'left', 'right'), field('steps'), field('every')),
    page,
    ...messageSection(),
  ],
  (context) => withPlace(context, labelBy(context, 'direction')),
);
