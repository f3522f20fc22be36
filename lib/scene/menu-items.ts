// The items of an lcd-menu, checked. The editor validates with this too.
import { InputError, invalid, isBlank, messageOf, oneOf, quote } from '../settings/errors';
import { isObject, Settings } from '../settings/settings';
import { toBoolean, toNumber, wordOf } from '../settings/values';
import { decodeText } from '../text/decode';

export const MENU_LIMITS = { depth: 8, items: 256, options: 256 };

type Scalar = string | number | boolean;
type Item<Type extends string, Rest> = { id: string; label: string; type: Type } & Rest;

export type NumberItem = Item<'number', { value: number; min: number; max: number; step: number }>;
export type ChoiceItem = Item<'choice', { value: Scalar; options: { value: Scalar; label: string }[] }>;
export type ValueItem = NumberItem | ChoiceItem | Item<'toggle', { value: boolean }>;
export type MenuItem = ValueItem | Item<'action', { value: unknown }> | Item<'menu', { items: MenuItem[] }>;

const isScalar = (value: unknown): value is Scalar => ['string', 'number', 'boolean'].includes(typeof value);

/** A value for the item, as it may arrive in a message or a saved flow. */
export function toItemValue(item: ValueItem, value: unknown, name = 'value'): Scalar {
  if (item.type === 'toggle') return toBoolean(name, value);
  if (item.type === 'number') return toNumber(name, value, item);
  const option =
    item.options.find((candidate) => candidate.value === value) ??
    item.options.find((candidate) => [candidate.value, candidate.label].map(wordOf).includes(wordOf(value) ?? '\0'));
  if (!option) throw invalid(name, value, oneOf(item.options.map((candidate) => String(candidate.value))));
  return option.value;
}

function toOptions(value: unknown): ChoiceItem['options'] {
  const list: unknown = typeof value === 'string' ? value.split(/\s*[,\n]\s*/).filter(Boolean) : value;
  if (!Array.isArray(list) || list.length === 0 || list.length > MENU_LIMITS.options) {
    throw invalid('options', value, `a list of 1 to ${MENU_LIMITS.options} options`);
  }
  return list.map((entry: unknown) => {
    const { value, label } = isObject(entry) ? entry : { value: entry, label: undefined };
    if (!isScalar(value)) throw invalid('an option', entry, 'text, a number, or { value, label }');
    return { value, label: String(isScalar(label) && label !== '' ? label : value) };
  });
}

function numberFields(settings: Settings): Pick<NumberItem, 'value' | 'min' | 'max' | 'step'> {
  const min = settings.number('min') ?? 0;
  const max = toNumber('max', settings.value('max') ?? 100, { min });
  const step = settings.number('step', { min: 1e-6 }) ?? 1;
  return { min, max, step, value: settings.number('value', { min, max }) ?? min };
}

function toItem(settings: Settings, id: string, children: (items: unknown) => MenuItem[]): MenuItem {
  const label = settings.name('label') ?? id;
  const type =
    settings.keyword('type', ['action', 'toggle', 'number', 'choice', 'menu']) ??
    (settings.has('items') ? 'menu' : 'action');
  if (type === 'action') return { id, label, type, value: settings.value('value') ?? true };
  if (type === 'toggle') return { id, label, type, value: settings.boolean('value') ?? false };
  if (type === 'number') return { id, label, type, ...numberFields(settings) };
  if (type === 'menu') return { id, label, type, items: children(settings.value('items')) };
  const options = toOptions(settings.value('options'));
  const choice: ChoiceItem = { id, label, type, options, value: options[0]?.value ?? '' };
  return settings.has('value') ? { ...choice, value: toItemValue(choice, settings.value('value')) } : choice;
}

/** An error that already says which item it is about. */
class ItemError extends InputError {}

function toItems(list: unknown, depth: number, ids: Set<string>): MenuItem[] {
  if (!Array.isArray(list) || list.length === 0) throw invalid('items', list, 'a list of at least one item');
  if (depth > MENU_LIMITS.depth) throw new InputError(`menus nest past the limit, a depth of ${MENU_LIMITS.depth}`);
  return list.map((entry: unknown) => {
    if (!isObject(entry)) throw invalid('an entry of items', entry, 'an object such as { id, label, type }');
    const settings = new Settings(entry);
    const id = settings.name('id') ?? settings.name('label');
    if (id === undefined) throw new InputError('an entry of items has no id');
    if (ids.has(id)) throw new InputError(`two items have the id ${quote(id)}`);
    if (ids.add(id).size > MENU_LIMITS.items) throw new InputError(`the limit is ${MENU_LIMITS.items} items in all`);
    try {
      return toItem(settings, id, (items) => toItems(items, depth + 1, ids));
    } catch (error) {
      throw error instanceof ItemError ? error : new ItemError(`menu item ${quote(id)}: ${messageOf(error)}`);
    }
  });
}

/** A list of items, or the same as JSON, which a file or MQTT may give as a Buffer. */
export function parseMenuItems(value: unknown): MenuItem[] {
  if (value instanceof Uint8Array) return parseMenuItems(decodeText(value));
  if (typeof value !== 'string' || isBlank(value)) return toItems(value, 1, new Set());
  let list: unknown;
  try {
    list = JSON.parse(value.trim());
  } catch (error) {
    throw new InputError(`items is not valid JSON: ${messageOf(error)}`);
  }
  return toItems(list, 1, new Set());
}
