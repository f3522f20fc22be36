// What a key does to a display: the first of waking, answering an alert, working a menu and turning pages that applies.
import type { Key } from '../keys/key';
import { lightForKey } from '../scene/light';
import { countMenuRows } from '../render/menu-look';
import { type Choice, type Menu, type MenuKey, type OpenMenu, openMenu, pressInMenu } from '../scene/menu';
import { listTurning, MAIN_PAGE, showPage, stepPage } from '../scene/pages';
import { findLight, isCovered, type Scene } from '../scene/scene';
import type { ActionContext } from './action';

export interface KeyResult {
  /** It only lit the display, and is not to be sent on. */
  woke?: true;
  /** The id, or else the text, of the alert that it ended. */
  acknowledged?: string;
  choice?: Choice;
}

type Context = Pick<ActionContext, 'scene' | 'panel'>;

const ROTATION_WAIT_MS = 30_000;

/** A backlight that cannot be switched is never out, whatever was asked of it. */
export function isDark({ scene, panel }: Context): boolean {
  const { level, power, color } = findLight(scene);
  const canGoOut = panel.glass !== 'lcd' || panel.light.levels !== 'fixed';
  return !power || (canGoOut && level === 0) || (panel.light.color !== 'none' && !color.some(Boolean));
}

export function wakeMenu({ light, now }: Scene, open: OpenMenu): void {
  open.pressedAt = now;
  light.wokenAt = now;
  light.isMenuInUse = true;
}

export function openMenuLit(scene: Scene, menu: Menu): void {
  scene.openMenu = openMenu(menu, scene.now);
  scene.lastOpened = menu.owner;
  wakeMenu(scene, scene.openMenu);
}

export function pressInOpenMenu({ scene, panel }: Context, open: OpenMenu, key: Exclude<MenuKey, 'open'>) {
  const choice = pressInMenu(open, key, countMenuRows(panel));
  if (open.levels.length === 0) scene.openMenu = undefined;
  return choice;
}

/** Of several, the one last opened, else the first. */
function findMenu({ menus, lastOpened, fingerprints }: Scene): Menu | undefined {
  // An edited menu is loaded last, but its node keeps its place among the fingerprints.
  const owners = [...(lastOpened === undefined ? [] : [lastOpened]), ...fingerprints.keys(), ...menus.keys()];
  return owners.flatMap((owner) => menus.get(owner) ?? [])[0];
}

function pressOnAlert(scene: Scene, key: Key): KeyResult {
  const [alert] = scene.alerts;
  if (scene.cover || !alert?.canAcknowledge || (key !== 'select' && key !== 'back')) return {};
  scene.alerts = scene.alerts.slice(1);
  return { acknowledged: alert.id ?? alert.text };
}

function pressOnPage({ scene, panel: { grid } }: Context, key: Key): void {
  const { pages } = scene;
  const menu = findMenu(scene);
  if (key === 'back') showPage(scene, grid, listTurning(pages)[0] ?? MAIN_PAGE);
  else if (key !== 'select') stepPage(scene, grid, ['next', 'down', 'right'].includes(key) ? 1 : -1);
  else if (menu) openMenuLit(scene, menu);
  if (pages.rotation) pages.rotation.nextAt = Math.max(pages.rotation.nextAt, scene.now + ROTATION_WAIT_MS);
}

export function pressKey(context: Context, key: Key): KeyResult {
  const { scene } = context;
  const wasDark = isDark(context);
  const open = scene.openMenu;
  lightForKey(scene.light, scene.now);
  if (isCovered(scene)) return pressOnAlert(scene, key);
  if (open) wakeMenu(scene, open);
  if (wasDark) return { woke: true };
  if (open)
    return { choice: pressInOpenMenu(context, open, key === 'left' ? 'back' : key === 'right' ? 'select' : key) };
  pressOnPage(context, key);
  return {};
}
