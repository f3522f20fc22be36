// Saves a config node that was edited inside the dialog of another, so that one undo takes both back.
import type { Source } from '../../../lib/settings/source';
import { findConfigNode } from '../saved';

function revalidate(node: EditorNode | undefined): void {
  if (!node) return;
  RED.editor.validateNode(node);
  node.users?.forEach(revalidate);
}

/** Node-RED records the dialog's own step, if there is one, before the click on its button ends. */
function joinHistory(id: string, event: object | undefined): void {
  const [before, dirty] = [RED.history.peek(), RED.nodes.dirty()];
  queueMicrotask(() => {
    // Its validity may depend on the node whose dialog this was.
    revalidate(findConfigNode(id));
    if (event) {
      const own = RED.history.peek();
      const events = [{ ...event, dirty }];
      if (own && own !== before) Object.assign(own, { t: 'multi', events: [...events, { ...own }], dirty });
      else RED.history.push({ t: 'multi', events, dirty });
      RED.nodes.dirty(true);
    }
    RED.view.redraw(true);
  });
}

export function addCompanion(type: string, id: string, settings: Source): void {
  joinHistory(id, { t: 'add', nodes: [id] });
  const definition = RED.nodes.getType(type);
  RED.nodes.add({ ...settings, id, type, _def: definition, _: definition._, users: [], changed: true });
}

export function updateCompanion(node: EditorNode, settings: Source): void {
  const names = Object.keys(settings).filter((name) => settings[name] !== node[name]);
  const changes = Object.fromEntries(names.map((name) => [name, node[name]]));
  joinHistory(node.id, names.length > 0 ? { t: 'edit', node, changes, changed: node.changed } : undefined);
  if (names.length === 0) return;
  for (const name of names) node[name] = settings[name];
  node.changed = true;
  RED.events.emit('nodes:change', node);
}
