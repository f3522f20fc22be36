import type { Menu, MenuOptions } from '..';
import { loadMenu, menu } from '../actions/menu';
import { type Choice, findSettable } from '../scene/menu';
import { toItemValue } from '../scene/menu-items';
import { invalid } from '../settings/errors';
import type { Caller } from './caller';

export async function addMenu(
  caller: Caller,
  { items, timeout }: MenuOptions,
  onChoice: (id: string, value: unknown) => void,
): Promise<Menu> {
  const owner = caller.createOwner();
  const passOn = (choice: Choice): void => {
    if (choice.owner === owner) onChoice(choice.id, structuredClone(choice.value));
  };
  await caller.perform(loadMenu, { items, timeout }, {}, owner);
  caller.display.on('choice', passOn);
  return {
    open: () => caller.perform(menu, { timeout }, { payload: 'open' }, owner),
    set: (id, value) =>
      caller.call(({ stage }) => {
        stage.apply(({ scene }) => {
          const own = scene.menus.get(owner);
          const item = own && findSettable(own, id);
          if (!item) throw invalid('id', id, 'that of an item of this menu that has a value');
          item.value = toItemValue(item, value, `the value for ${id}`);
          return {};
        });
      }),
    remove: () => caller.call((display) => display.off('choice', passOn).stage.evict(owner)),
  };
}
