// Moving through a menu and editing its values.
import type { MenuItem, NumberItem, ValueItem } from './menu-items';

export const MENU_KEYS = ['up', 'down', 'select', 'back', 'open'] as const;
export type MenuKey = (typeof MENU_KEYS)[number];

export interface Confirmed {
  id: string;
  value: unknown;
}

export interface Level {
  items: readonly MenuItem[];
  index: number;
  /** The first item in view. */
  top: number;
}

const flatten = (items: readonly MenuItem[]): MenuItem[] =>
  items.flatMap((item) => (item.type === 'menu' ? flatten(item.items) : [item]));

function stepNumber({ value, min, max, step }: NumberItem, direction: number): number {
  // Ten places drop the floating-point tail that repeated steps of 0.1 would grow.
  return Math.min(max, Math.max(min, Number((value + direction * step).toFixed(10))));
}

export class Menu {
  /** The open menus, the innermost last. */
  private levels: Level[] = [];
  /** A copy of the item being edited, so that `back` leaves the real one as it was. */
  draft?: ValueItem;

  constructor(private readonly items: readonly MenuItem[]) {}

  /** Undefined while the menu is closed. */
  get level(): Level | undefined {
    return this.levels.at(-1);
  }

  find(id: string): ValueItem | undefined {
    return flatten(this.items).find((item): item is ValueItem => item.id === id && item.type !== 'action');
  }

  close(): void {
    this.levels = [];
    this.draft = undefined;
  }

  /** While it is closed, only `open` and `select` count, so `up` and `down` are free for other work. */
  press(key: MenuKey): Confirmed | undefined {
    const { level } = this;
    const item = level?.items[level.index];
    if (key === 'open' || (!level && key === 'select')) {
      this.close();
      this.enter(this.items);
    } else if (!level || !item) return undefined;
    else if (key === 'select') return this.select(item);
    else if (this.draft) this.draft = key === 'back' ? undefined : this.edited(this.draft, key === 'up' ? 1 : -1);
    else if (key === 'back') this.levels.pop();
    else level.index = (level.index + (key === 'down' ? 1 : level.items.length - 1)) % level.items.length;
    return undefined;
  }

  private enter(items: readonly MenuItem[]): void {
    this.levels.push({ items, index: 0, top: 0 });
  }

  private select(item: MenuItem): Confirmed | undefined {
    if (item.type === 'menu') {
      this.enter(item.items);
      return undefined;
    }
    if (item.type === 'toggle') item.value = !item.value;
    else if (this.draft) item.value = this.draft.value;
    else if (item.type !== 'action') {
      this.draft = { ...item };
      return undefined;
    }
    this.draft = undefined;
    return { id: item.id, value: item.value };
  }

  private edited(draft: ValueItem, direction: number): ValueItem {
    if (draft.type === 'number') return { ...draft, value: stepNumber(draft, direction) };
    if (draft.type === 'toggle') return draft;
    const index = draft.options.findIndex(({ value }) => value === draft.value);
    return { ...draft, value: draft.options.at((index + direction) % draft.options.length)?.value ?? draft.value };
  }
}
