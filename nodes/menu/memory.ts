// The `remember` setting: it joins a node's menu to its store, and tells the flow what was restored.
import type { NodeAPI } from 'node-red';
import { menu as menuAction } from '../../lib/actions/menu';
import { locateMenuFile, MenuFile } from '../../lib/runtime/menu-file';
import { MenuStore } from '../../lib/runtime/menu-store';
import { type Choice, listValueItems, type Menu, parseDefinition } from '../../lib/scene/menu';
import type { MenuItem } from '../../lib/scene/menu-items';
import { describeError, InputError } from '../../lib/settings/errors';
import { readSettings } from '../../lib/settings/schema';
import type { Setup } from '../runtime/flow-node';
import { afterFlowsStart } from '../runtime/flows-started';

/** Undefined where they come by message, or are wrong, which loading them reports. */
function readOwnItems({ config }: Setup): MenuItem[] | undefined {
  try {
    return readSettings(menuAction.schema, { own: config }).items;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

class MenuMemory {
  /** The menu on the display that has been given the stored values. */
  private restored?: Menu;

  constructor(
    RED: NodeAPI,
    private readonly setup: Setup,
    private readonly store: MenuStore,
  ) {
    // The flow is told its set-points even where the display's settings are wrong.
    const items = readOwnItems(setup);
    this.adoptResumedValues();
    if (items) store.restore(items);
    this.restoreNewItems();
    const cancel = afterFlowsStart(RED, () =>
      this.announce(items ? listValueItems(items).map(({ id }) => id) : [...store.values.keys()]),
    );
    setup.node.on('close', (done: () => void) => {
      cancel();
      void store.close().then(done);
    });
  }

  /** Actions and `info` rows are not kept. */
  record({ id }: Choice, source: 'choice' | 'outside'): void {
    const item = listValueItems(this.findMenu()?.items ?? []).find((candidate) => candidate.id === id);
    if (item) this.store.set(id, item.value, source);
  }

  /** For items that a message has brought. Returns the ids of those that fell back to their default. */
  restoreNewItems(): string[] {
    const menu = this.findMenu();
    if (!menu || menu === this.restored) return [];
    this.restored = menu;
    let fallen: string[] = [];
    this.setup.display?.stage.apply(() => {
      fallen = this.store.restore(menu.items);
      return {};
    });
    return fallen;
  }

  announce(ids: readonly string[]): void {
    for (const topic of ids) {
      const message = { topic, payload: this.store.values.get(topic), restored: true };
      if (message.payload !== undefined) this.setup.node.send(message);
    }
  }

  private findMenu(): Menu | undefined {
    return this.setup.display?.stage.scene.menus.get(this.setup.node.id);
  }

  /** A menu that outlived the deploy which turned `remember` on has values that the store has not seen. */
  private adoptResumedValues(): void {
    const menu = this.findMenu();
    if (!menu) return;
    const defaults = listValueItems(parseDefinition(menu));
    listValueItems(menu.items).forEach(({ id, value }, index) => {
      if (value !== defaults[index]?.value) this.store.set(id, value, 'choice');
    });
  }
}

/** Undefined where `remember` is off. */
export function openMemory(RED: NodeAPI, setup: Setup): MenuMemory | undefined {
  const { node, config } = setup;
  const { userDir, readOnly } = RED.settings as { userDir?: string; readOnly?: boolean };
  try {
    if (!readSettings(menuAction.schema, { own: config }).remember) return undefined;
  } catch (error) {
    node.error(describeError(error));
    return undefined;
  }
  if (!userDir) {
    node.warn('the menu cannot remember its values: this Node-RED has no userDir');
    return undefined;
  }
  const file = new MenuFile(locateMenuFile(userDir, node.id), readOnly);
  return new MenuMemory(
    RED,
    setup,
    MenuStore.open(file, (text) => node.warn(text)),
  );
}
