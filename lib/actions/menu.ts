// One node's menu: its items with their values, and what a message does to them.
import { findSettable, type Menu, MENU_KEYS, type MenuKey } from '../scene/menu';
import { type MenuItem, parseMenuItems, type SettableItem, toItemValue } from '../scene/menu-items';
import { isCovered, removeMenu } from '../scene/scene';
import { isBlank } from '../settings/errors';
import { flagOff, having, parsed, seconds, type Values } from '../settings/schema';
import { readWord, toKeyword } from '../settings/values';
import type { Action, ActionContext, Effect } from './action';
import { isDark, openMenuLit, pressInOpenMenu, wakeMenu } from './key';

const schema = {
  items: parsed<MenuItem[], string | readonly object[]>((_, value) => parseMenuItems(value)),
  timeout: having(seconds, { fallback: 30 }),
  remember: having(flagOff, { nodeOnly: true, initial: true }),
};

const readIdleMs = ({ timeout }: Values<typeof schema>): number => 1000 * timeout || Infinity;

/** The same items again keep their values and the place in the menu; other items replace them. */
function readMenu({ scene, mark: { owner } }: ActionContext, settings: Values<typeof schema>): Menu {
  const current = scene.menus.get(owner);
  const items = settings.items ?? (current ? undefined : parseMenuItems(undefined));
  const definition = JSON.stringify(items);
  if (current && (!items || definition === current.definition)) return current;
  return { owner, definition, items: items ?? [], idleMs: readIdleMs(settings) };
}

function install({ scene }: ActionContext, menu: Menu): void {
  if (scene.menus.get(menu.owner) === menu) return;
  if (scene.openMenu?.menu.owner === menu.owner) removeMenu(scene, menu.owner);
  scene.menus.set(menu.owner, menu);
}

/** Buttons have topics too, so a key stays a key unless it is also one of the item's options. */
function isValueFor(item: SettableItem, payload: unknown): boolean {
  const word = readWord(payload);
  if (item.type === 'info' || !MENU_KEYS.some((key) => key === word)) return true;
  if (item.type !== 'choice') return false;
  // Flows set options by the labels "Next" and "Previous" before these were keys.
  const mayBeLabel = word === 'next' || word === 'previous';
  return item.options.some(({ value, label }) => readWord(value) === word || (mayBeLabel && readWord(label) === word));
}

/** While it is closed, only `open` and `select` count, so `up` and `down` are free for other work. */
function press(context: ActionContext, menu: Menu, key: MenuKey): Effect {
  const { scene } = context;
  if (isCovered(scene)) return {};
  const open = scene.openMenu?.menu === menu ? scene.openMenu : undefined;
  const onlyWakes = key !== 'open' && (open ? isDark(context) : key !== 'select');
  scene.light.wokenAt = scene.now;
  if (open) wakeMenu(scene, open);
  if (onlyWakes) return {};
  if (open && key !== 'open') return { choice: pressInOpenMenu(context, open, key) };
  openMenuLit(scene, menu);
  return {};
}

export const menu: Action<typeof schema> = {
  schema,
  normalize: () => ({ timeout: undefined, remember: undefined }),
  prepare(context, settings, { payload, topic }) {
    const next = readMenu(context, settings);
    const idleMs = readIdleMs(settings);
    const item = typeof topic === 'string' || typeof topic === 'number' ? findSettable(next, String(topic)) : undefined;
    if (item && isValueFor(item, payload)) {
      const value = toItemValue(item, payload, `the value for ${item.id}`);
      return () => {
        install(context, next);
        item.value = value;
        return { assigned: { owner: next.owner, id: item.id, value } };
      };
    }
    const onlyBringsItems = isBlank(payload) && settings.has('items') && !settings.isOwn('items');
    const key = onlyBringsItems ? undefined : toKeyword('payload', payload, MENU_KEYS);
    return () => {
      install(context, next);
      next.idleMs = idleMs;
      return key ? press(context, next, key) : {};
    };
  },
};

/** Takes the items ahead of the first message, so that keys find them and a mistake in them shows at once. */
export const loadMenu: Action<typeof schema> = {
  schema,
  isImmediate: true,
  prepare(context, settings) {
    const next = readMenu(context, settings);
    const idleMs = readIdleMs(settings);
    return () => {
      install(context, Object.assign(next, { idleMs }));
      return {};
    };
  },
};
