// Moving through a menu and editing its values.
import { clamp } from '../panel/arithmetic';
import type { Owner } from './mark';
import type { MenuItem, NumberItem, SettableItem, ValueItem } from './menu-items';

export const MENU_KEYS = ['up', 'down', 'select', 'back', 'open', 'next', 'previous'] as const;
export type MenuKey = (typeof MENU_KEYS)[number];

export interface Menu {
  owner: Owner;
  /** The items as they were given, to tell when others come. */
  definition: string;
  items: MenuItem[];
  /** It closes after this long without a key. */
  idleMs: number;
}

export interface Level {
  items: readonly MenuItem[];
  index: number;
  /** The first item in view. */
  top: number;
}

export interface OpenMenu {
  menu: Menu;
  /** The innermost last. Without any, the menu has been left. */
  levels: Level[];
  /** A copy of the item being edited, so that `back` leaves the real one as it was. */
  draft?: ValueItem;
  pressedAt: number;
}

/** A confirmed choice, which the menu's node sends. */
export interface Choice {
  owner: Owner;
  id: string;
  value: unknown;
}

/** Without the submenus themselves. */
export const listItems = (items: readonly MenuItem[]): MenuItem[] =>
  items.flatMap((item) => (item.type === 'menu' ? listItems(item.items) : [item]));

export const listValueItems = (items: readonly MenuItem[]): ValueItem[] =>
  listItems(items).filter((item) => item.type === 'toggle' || item.type === 'number' || item.type === 'choice');

/** The items with the values that they started with. */
export const parseDefinition = ({ definition }: Menu): MenuItem[] => JSON.parse(definition) as MenuItem[];

export const findSettable = ({ items }: Menu, id: string): SettableItem | undefined =>
  listItems(items).find((item): item is SettableItem => item.id === id && item.type !== 'action');

export const openMenu = (menu: Menu, now: number): OpenMenu => ({
  menu,
  levels: [{ items: menu.items, index: 0, top: 0 }],
  pressedAt: now,
});

function stepNumber({ value, min, max, step }: NumberItem, direction: number): number {
  // Ten places drop the floating-point tail that repeated steps of 0.1 would grow.
  return clamp(Number((value + direction * step).toFixed(10)), min, max);
}

function edit(draft: ValueItem, direction: number): ValueItem {
  if (draft.type === 'number') return { ...draft, value: stepNumber(draft, direction) };
  if (draft.type === 'toggle') return draft;
  const index = draft.options.findIndex(({ value }) => value === draft.value);
  return { ...draft, value: draft.options.at((index + direction) % draft.options.length)?.value ?? draft.value };
}

function select(open: OpenMenu, item: MenuItem): Choice | undefined {
  if (item.type === 'menu') open.levels.push({ items: item.items, index: 0, top: 0 });
  if (item.type === 'menu' || item.type === 'info') return undefined;
  if (item.type === 'toggle') item.value = !item.value;
  else if (open.draft) item.value = open.draft.value;
  else if (item.type !== 'action') {
    open.draft = { ...item };
    return undefined;
  }
  open.draft = undefined;
  return { owner: open.menu.owner, id: item.id, value: item.value };
}

/** `rows` is how many items are seen at once. */
export function pressInMenu(open: OpenMenu, key: Exclude<MenuKey, 'open'>, rows: number): Choice | undefined {
  const level = open.levels.at(-1);
  const item = level?.items[level.index];
  if (!level || !item) return undefined;
  if (key === 'select') return select(open, item);
  if (open.draft) open.draft = key === 'back' ? undefined : edit(open.draft, key === 'up' || key === 'next' ? 1 : -1);
  else if (key === 'back') open.levels.pop();
  else {
    const { length } = level.items;
    level.index = (level.index + (key === 'down' || key === 'next' ? 1 : length - 1)) % length;
    level.top = Math.min(level.index, Math.max(level.top, level.index - rows + 1));
  }
  return undefined;
}
