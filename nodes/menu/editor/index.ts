import { menu as action } from '../../../lib/actions/menu';
import { parseMenuItems } from '../../../lib/scene/menu-items';
import { flowForm, messageSection } from '../../editor/flow-fields';
import { fromSchema, parsedBy, section } from '../../editor/form/fields';
import { formatEntries, parseEntries } from './entries';
import { itemList } from './item-list';

const field = fromSchema(action.schema);

const checkItems = parsedBy(parseMenuItems, 'items', { detailed: true });

const items = field('items', {
  control: 'lines',
  // An empty list is as blank as none.
  check: (value, context) => (Array.isArray(value) && value.length === 0 ? undefined : checkItems?.(value, context)),
  show(saved) {
    const entries = parseEntries(saved);
    return entries && formatEntries(entries);
  },
  store: (json) => (json === '' ? '' : parseEntries(json)),
});

export const menu = flowForm(
  'lcd-menu',
  [
    field('remember'),
    field('timeout'),
    itemList,
    { ...section('json', items), isOpen: ({ values }) => !parseEntries(values.items) },
    ...messageSection(),
  ],
  ({ t }) => t('palette'),
);
