import { cursor as action } from '../../lib/actions/cursor';
import * as flow from '../editor/flow-fields';
import { fromSchema } from '../editor/form/fields';
import { placement } from '../editor/glass/placement';

const field = fromSchema(action.schema);

export const cursor = flow.flowForm(
  'lcd-cursor',
  [
    flow.page,
    flow.cellRow('row', 'column'),
    placement({
      findPlacing: (context) => ({
        ...flow.cellPlacing(context, ['row', 'column']),
        ...(!flow.isFilled(context, 'row', 'column') && { box: undefined }),
      }),
    }),
    field('move'),
    field('style'),
    ...flow.messageSection(field('direction'), field('autoShift')),
  ],
  (context) => flow.withPlace(context, flow.labelBy(context, flow.isFilled(context, 'move') ? 'move' : 'style')),
);
