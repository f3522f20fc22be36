// The controls of one menu item, and what is wrong with it.
import { checkItem, ITEM_TYPES, readItemId } from '../../../lib/scene/menu-items';
import { InputError } from '../../../lib/settings/errors';
import { readBoolean } from '../../../lib/settings/values';
import { element } from '../../editor/elements';
import { explainError } from '../../editor/explain';
import { attempt, orUndefined, toText } from '../../editor/saved';
import type { Translate } from '../../editor/strings';
import * as entries from './entries';
import type { Entry, ItemType } from './entries';

interface Property {
  name: string;
  /** Below `item.`; the name unless given. */
  label?: string;
  parse?: (text: string) => unknown;
  format?: (value: unknown) => string;
}

const numeric = (name: string): Property => ({ name, parse: entries.parseNumber });
const VALUE: Property = { name: 'value', parse: entries.parseValue, format: entries.formatValue };
const UNIT: Property = { name: 'unit' };

const PROPERTIES: Record<Exclude<ItemType, 'toggle'>, Property[]> = {
  action: [{ ...VALUE, label: 'sends' }],
  number: [...['value', 'min', 'max', 'step'].map(numeric), UNIT],
  choice: [{ name: 'options', parse: entries.parseOptions, format: entries.formatOptions }, VALUE, UNIT],
  info: [{ ...VALUE, label: 'shows' }, UNIT],
  menu: [],
};

interface Editing {
  t: Translate;
  onEdit(): void;
  /** The item has another type, and so other controls. */
  onRetype(): void;
}

const labelled = (text: string, control: JQuery): JQuery => element('label', 'lcd-cell', text).append(control);

function createInput(entry: Entry, property: Property, editing: Editing): JQuery {
  const { name, label = name, parse = String, format = toText } = property;
  const input = $('<input type="text" spellcheck="false">')
    .attr({ name, placeholder: editing.t.optional(`itemBlank.${label}`) ?? '' })
    .val(format(entry[name]));
  input.on('input', () => {
    const text = toText(input.val());
    entry[name] = text === '' ? undefined : parse(text);
    editing.onEdit();
  });
  return labelled(editing.t(`item.${label}`), input);
}

function createSwitch(entry: Entry, editing: Editing): JQuery {
  const box = $('<input type="checkbox" name="value">').prop('checked', readBoolean(entry.value) ?? false);
  box.on('change', () => {
    entry.value = box.prop('checked');
    editing.onEdit();
  });
  return element('label', 'lcd-cell lcd-switch', editing.t('item.startsOn')).prepend(box);
}

function createTypeSelect(entry: Entry, editing: Editing): JQuery {
  const options = ITEM_TYPES.map((type) => element('option', '', editing.t(`type.${type}`)).val(type));
  const select = element('select').attr('name', 'type').append(options).val(entries.readType(entry));
  select.on('change', () => {
    // A value means something else to each type. The rest is kept, so that a slip does not cost a whole submenu.
    Object.assign(entry, { type: select.val(), value: undefined });
    editing.onRetype();
  });
  return labelled(editing.t('item.type'), select);
}

export function createItemFields(entry: Entry, editing: Editing): JQuery {
  const type = entries.readType(entry);
  const create = (property: Property): JQuery => createInput(entry, property, editing);
  return element('div', 'lcd-item-fields').append(
    element('div', 'lcd-inline').append(
      create({ name: 'label' }),
      create({ name: 'id' }),
      createTypeSelect(entry, editing),
    ),
    element('div', 'lcd-inline').append(
      type === 'toggle' ? createSwitch(entry, editing) : PROPERTIES[type].map(create),
    ),
    element('div', 'lcd-problem').attr('aria-live', 'polite'),
  );
}

function findProblem(entry: Entry, ids: Set<string>, t: Translate): { name: unknown; text: string } | undefined {
  const id = orUndefined(() => readItemId(entry));
  if (id !== undefined && ids.has(id)) return { name: 'id', text: t('problem.sameId') };
  if (id !== undefined) ids.add(id);
  if (!toText(entry.id).trim() && !toText(entry.label).trim()) return { name: 'label', text: t('problem.noId') };
  if (entries.readType(entry) === 'menu' && entries.parseEntries(entry.items)?.length === 0) {
    return { name: 'type', text: t('problem.emptyMenu') };
  }
  if (entries.readType(entry) === 'choice' && entries.formatOptions(entry.options) === '') {
    return { name: 'options', text: t('problem.noOptions') };
  }
  const error = attempt(() => checkItem(entry));
  return error instanceof InputError ? { name: error.phrase?.values?.name, text: explainError(error) } : undefined;
}

/** `ids` are those of the items above it, and gain its own. */
export function showProblem(fields: JQuery, entry: Entry, ids: Set<string>, t: Translate): void {
  const problem = findProblem(entry, ids, t);
  fields.find('.lcd-problem').text(problem?.text ?? '');
  fields.find('[name]').each((_, control) => {
    const isWrong = control.getAttribute('name') === problem?.name;
    $(control).toggleClass('input-error', isWrong).attr('aria-invalid', String(isWrong));
  });
}
