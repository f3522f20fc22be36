import { parseMenuItems } from '../../../lib/scene/menu-items';
import { flowForm } from '../../editor/flow-fields';
import { number, parsedBy, text } from '../../editor/form/fields';
import { entriesOf, jsonOf } from './entries';
import { itemList } from './item-list';

export const menu = flowForm(
  'lcd-menu',
  [
    itemList,
    text('items', {
      control: 'lines',
      check: parsedBy(parseMenuItems, 'items', { detailed: true }),
      show(saved) {
        const entries = entriesOf(saved);
        return entries && jsonOf(entries);
      },
      store: (json) => (json === '' ? '' : entriesOf(json)),
    }),
    number('timeout', { min: 0 }, { fallback: 30 }),
  ],
  ({ t }) => t('palette'),
);
