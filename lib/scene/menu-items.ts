// The items of an lcd-menu, checked. The editor validates with this too.
import { describeError, InputError, invalid, isBlank, formatChoices, quote } from '../settings/errors';
import { having, keyword, number, parsed, readSettings, shortText, type Values } from '../settings/schema';
import { isObject, type Source } from '../settings/source';
import { isNoReading, readNumber, readWord, toBoolean, toNumber } from '../settings/values';
import { formatLines } from '../text/formatter';
import { readJson, readText, trimPadding } from '../text/message-data';
import { NO_VALUE, withoutTail } from '../text/numbers';

const MENU_LIMITS = { depth: 8, items: 256, options: 256, text: 256, bytes: 256 * 1024 };
export const ITEM_TYPES = ['action', 'toggle', 'number', 'choice', 'info', 'menu'] as const;

export type Scalar = string | number | boolean;
type Item<Type extends string, Rest> = { id: string; label: string; type: Type; unit?: string } & Rest;

export type NumberItem = Item<'number', { value: number; min: number; max: number; step: number }>;
type ChoiceItem = Item<'choice', { value: Scalar; options: { value: Scalar; label: string }[] }>;
export type ValueItem = NumberItem | ChoiceItem | Item<'toggle', { value: boolean }>;
/** One that takes a value from outside. */
export type SettableItem = ValueItem | Item<'info', { value: Scalar }>;
export type MenuItem = SettableItem | Item<'action', { value: unknown }> | Item<'menu', { items: MenuItem[] }>;

export const isScalar = (value: unknown): value is Scalar => ['string', 'number', 'boolean'].includes(typeof value);

function toInfo(value: unknown): Scalar {
  if (value === undefined || value === null || isNoReading(value)) return NO_VALUE;
  if (typeof value === 'number' && Number.isFinite(value)) return withoutTail(value);
  const text = formatLines(value)
    .map((line) => line?.text ?? '')
    .join(' ');
  // A copy, since a slice would keep the whole of a long text alive.
  return Array.from(trimPadding(text).slice(0, MENU_LIMITS.text)).join('');
}

/** A value for the item, as it may arrive in a message or a saved flow. */
export function toItemValue(item: SettableItem, value: unknown, name = 'value'): Scalar {
  if (item.type === 'toggle') return toBoolean(name, value);
  if (item.type === 'info') return toInfo(value);
  if (item.type === 'number') {
    const number = readNumber(value);
    return toNumber(name, number === undefined ? value : withoutTail(number), item);
  }
  const option =
    item.options.find((candidate) => candidate.value === value) ??
    item.options.find((candidate) =>
      [candidate.value, candidate.label].map(readWord).includes(readWord(value) ?? '\0'),
    );
  if (!option)
    throw invalid(name, value, formatChoices(item.options.map((candidate) => String(candidate.value))), {
      key: 'oneOf',
      values: { words: item.options.map((one) => one.label).join(', ') },
    });
  return option.value;
}

/** A stored value, unless the item has since changed its type, range or options. */
export function findFittingValue(item: ValueItem, stored: Scalar): Scalar | undefined {
  if (item.type === 'toggle') return typeof stored === 'boolean' ? stored : undefined;
  if (item.type === 'number') {
    return typeof stored === 'number' && stored >= item.min && stored <= item.max ? stored : undefined;
  }
  const values = item.options.map(({ value }) => value);
  return values.includes(stored) ? stored : values.find((value) => String(value) === String(stored));
}

function toOptions(value: unknown): ChoiceItem['options'] {
  const data = readJson(value, 'options', MENU_LIMITS.bytes);
  const text = readText(data, 'options');
  const list: unknown =
    text
      ?.split(/[,\n]/)
      .map((option) => option.trim())
      .filter(Boolean) ?? data;
  if (!Array.isArray(list) || list.length === 0 || list.length > MENU_LIMITS.options) {
    throw invalid('options', value, `a list of 1 to ${MENU_LIMITS.options} options`, {
      key: 'options',
      values: { most: MENU_LIMITS.options },
    });
  }
  return Array.from(list, (entry: unknown) => {
    const { value, label } = isObject(entry) ? entry : { value: entry, label: undefined };
    if (!isScalar(value)) throw invalid('an option', entry, 'text, a number, or { value, label }', { key: 'option' });
    if ([value, label].some((part) => typeof part === 'string' && part.length > MENU_LIMITS.text)) {
      throw new InputError(`an option is too long: the limit is ${MENU_LIMITS.text} characters`, {
        key: 'optionTooLong',
        values: { most: MENU_LIMITS.text },
      });
    }
    return { value, label: String(isScalar(label) && label !== '' ? label : value) };
  });
}

/** What it may be depends on the item's type. */
const unchecked = parsed((_, value) => value);

const ITEM = {
  id: shortText,
  label: shortText,
  unit: shortText,
  type: keyword(ITEM_TYPES),
  min: having(number(), { fallback: 0 }),
  max: unchecked,
  step: having(number({ min: 1e-6 }), { fallback: 1 }),
  value: unchecked,
  options: unchecked,
  items: unchecked,
};

function readRange(settings: Values<typeof ITEM>): Pick<NumberItem, 'value' | 'min' | 'max' | 'step'> {
  const { min } = settings;
  const max = toNumber('max', settings.max ?? 100, { min });
  return { min, max, step: settings.step, value: toNumber('value', settings.value ?? min, { min, max }) };
}

/** Not trimmed: a space before it is the user's to choose. */
const readUnit = (typed: unknown, trimmed: string | undefined): { unit?: string } =>
  trimmed === undefined ? {} : { unit: typeof typed === 'string' ? typed : trimmed };

/** Anything that can be sent on, within the limit of a text. */
function toActionValue(value: unknown): unknown {
  if (typeof value === 'object' || typeof value === 'string') formatLines(value);
  try {
    // The scene is copied, and a menu compared, in these two ways.
    structuredClone(value);
    JSON.stringify(value);
  } catch {
    throw invalid('value', value, 'data that JSON can hold');
  }
  return value;
}

function toItem(entry: Source, id: string, children: (items: unknown) => MenuItem[]): MenuItem {
  const settings = readSettings(ITEM, { own: entry });
  const named = { id, label: settings.label ?? id, ...readUnit(entry.unit, settings.unit) };
  const { type = settings.has('items') ? 'menu' : 'action', value } = settings;
  if (type === 'action') return { ...named, type, value: toActionValue(value ?? true) };
  if (type === 'info') return { ...named, type, value: toInfo(value) };
  if (type === 'toggle') return { ...named, type, value: toBoolean('value', value ?? false) };
  if (type === 'number') return { ...named, type, ...readRange(settings) };
  if (type === 'menu') return { ...named, type, items: children(settings.items) };
  const options = toOptions(settings.options);
  const choice: ChoiceItem = { ...named, type, options, value: options[0]?.value ?? '' };
  return value === undefined ? choice : { ...choice, value: toItemValue(choice, value) };
}

export function readItemId(entry: Source): string {
  const settings = readSettings(ITEM, { own: entry });
  const id = settings.id ?? settings.label;
  if (id === undefined) throw new InputError('an entry of items has no id', { key: 'itemLacksId' });
  return id;
}

/** Throws what is wrong with one item itself, whatever its submenu holds. */
export function checkItem(entry: Source): void {
  toItem(entry, readItemId(entry), () => []);
}

/** An error that already says which item it is about. */
class ItemError extends InputError {}

function toItems(list: unknown, depth: number, ids: Set<string>): MenuItem[] {
  if (!Array.isArray(list) || list.length === 0)
    throw invalid('items', list, 'a list of at least one item', { key: 'items' });
  if (depth > MENU_LIMITS.depth)
    throw new InputError(`menus nest past the limit, a depth of ${MENU_LIMITS.depth}`, {
      key: 'menuTooDeep',
      values: { most: MENU_LIMITS.depth },
    });
  return Array.from(list, (entry: unknown) => {
    if (!isObject(entry))
      throw invalid('an entry of items', entry, 'an object such as { id, label, type }', { key: 'item' });
    const id = readItemId(entry);
    if (ids.has(id))
      throw new InputError(`two items have the id ${quote(id)}`, { key: 'idTwice', values: { id: quote(id) } });
    if (ids.add(id).size > MENU_LIMITS.items)
      throw new InputError(`the limit is ${MENU_LIMITS.items} items in all`, {
        key: 'tooMany',
        values: { most: MENU_LIMITS.items },
      });
    try {
      return toItem(entry, id, (items) => toItems(items, depth + 1, ids));
    } catch (error) {
      if (error instanceof ItemError) throw error;
      const reason = error instanceof InputError ? error.phrase : undefined;
      const phrase = reason && { key: 'inItem', values: { id: quote(id), reason } };
      throw new ItemError(`menu item ${quote(id)}: ${describeError(error)}`, phrase);
    }
  });
}

/** A list of items, or the same as JSON, which a file or MQTT may give as a Buffer. */
export function parseMenuItems(value: unknown): MenuItem[] {
  const json = readText(value, 'items', MENU_LIMITS.bytes);
  if (json === undefined || isBlank(json)) return toItems(json ?? value, 1, new Set());
  let list: unknown;
  try {
    list = JSON.parse(trimPadding(json));
  } catch (error) {
    throw new InputError(`items is not valid JSON: ${describeError(error)}`, { key: 'notJson' });
  }
  return toItems(list, 1, new Set());
}
