// One lcd-menu: its items with their values, and what a message does to them.
import type { Settings } from '../settings/settings';
import { toKeyword, wordOf } from '../settings/values';
import { type Confirmed, Menu, MENU_KEYS } from '../scene/menu';
import { parseMenuItems, toItemValue, type ValueItem } from '../scene/menu-items';
import type { Screen } from '../scene/screen';
import { durationOf } from './command';

const USUAL_IDLE_MS = 30_000;

/** Buttons have topics too, so a key stays a key unless it is also one of the item's options. */
function isValueFor(item: ValueItem, payload: unknown): boolean {
  const word = wordOf(payload);
  if (!MENU_KEYS.some((key) => key === word)) return true;
  return item.type === 'choice' && item.options.some(({ value }) => wordOf(value) === word);
}

export class MenuControl {
  private current?: { menu: Menu; definition: string };

  /** The same items again keep their values and the place in the menu; other items replace them. */
  private menuOf(items: unknown): { menu: Menu; definition: string } {
    if (items === undefined && this.current) return this.current;
    const parsed = parseMenuItems(items);
    const definition = JSON.stringify(parsed);
    return definition === this.current?.definition ? this.current : { menu: new Menu(parsed), definition };
  }

  /** Takes the items ahead of the first message, so that a mistake in them shows at once. */
  load(settings: Settings): undefined {
    this.current = this.menuOf(settings.value('items'));
  }

  handle(screen: Screen, settings: Settings, payload: unknown): Confirmed | undefined {
    const next = this.menuOf(settings.value('items'));
    const { menu } = next;
    const idleMs = (durationOf(settings, 'timeout') ?? USUAL_IDLE_MS) || Infinity;
    const topic = settings.value('topic');
    const item = typeof topic === 'string' || typeof topic === 'number' ? menu.find(String(topic)) : undefined;
    const setsValue = item && isValueFor(item, payload);
    const key = setsValue ? undefined : toKeyword('payload', payload, MENU_KEYS);
    if (setsValue) item.value = toItemValue(item, payload, `the value for ${item.id}`);

    if (next !== this.current) this.close(screen);
    this.current = next;
    const confirmed = key && menu.press(key);
    if (key) screen.lighting.wake(screen.now);
    screen.showMenu(menu, key && idleMs);
    return confirmed;
  }

  close(screen: Screen): undefined {
    if (!this.current) return;
    this.current.menu.close();
    screen.showMenu(this.current.menu);
  }
}
