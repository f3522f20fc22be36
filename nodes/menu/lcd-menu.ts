import type { NodeAPI } from 'node-red';
import { MenuControl } from '../../lib/actions/menu';
import { Settings } from '../../lib/settings/settings';
import { atDeploy, flowNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void =>
  RED.nodes.registerType(
    'lcd-menu',
    flowNode(RED, (setup) => {
      const { node, config, display } = setup;
      const control = new MenuControl();
      // An empty list is as blank as none.
      const own = Array.isArray(config.items) && config.items.length === 0 ? { ...config, items: undefined } : config;
      if (new Settings(own).has('items')) atDeploy(setup, (_, settings) => control.load(settings));
      node.on('close', () => display?.apply(({ screen }) => control.close(screen)));

      return ({ display, msg, send, done }) => {
        display.apply(({ screen }) => {
          const confirmed = control.handle(screen, new Settings(own, { ...msg }), msg.payload);
          if (confirmed) send({ ...msg, topic: confirmed.id, payload: structuredClone(confirmed.value) });
          return undefined;
        });
        display.whenShown(done);
      };
    }),
  );
