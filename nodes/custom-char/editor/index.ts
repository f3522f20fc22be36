import { customChar as action } from '../../../lib/actions/custom-char';
import { flowForm, isFilled, messageSection } from '../../editor/flow-fields';
import { fromSchema, parsedBy, row } from '../../editor/form/fields';
import type { Field } from '../../editor/form/model';
import { toText } from '../../editor/saved';
import { dotGrid } from './dot-grid';
import { formatPattern, readRows, toRows } from './pattern';

const field = fromSchema(action.schema);

const asArt: Field['show'] = (value, context) => {
  const rows = readRows(value, context);
  return rows && formatPattern(rows);
};

export const customChar = flowForm(
  'lcd-custom-char',
  [
    row('glyph', field('char'), field('slot')),
    dotGrid,
    field('pattern', {
      control: 'lines',
      fallback: 'msg.payload',
      check: parsedBy(toRows, 'pattern', { detailed: true }),
      show: asArt,
      store: asArt,
    }),
    ...messageSection(),
  ],
  (context) =>
    isFilled(context, 'char') ? context.t('label', { char: toText(context.values.char) }) : context.t('palette'),
);
