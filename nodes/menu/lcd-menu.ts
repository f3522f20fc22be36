import type { NodeAPI, NodeMessage } from 'node-red';
import { loadMenu, menu } from '../../lib/actions/menu';
import type { Choice } from '../../lib/scene/menu';
import { isBlank } from '../../lib/settings/errors';
import { fingerprintWith } from '../runtime/action-node';
import { flowNode, performAtDeploy } from '../runtime/flow-node';
import { inOrder } from '../runtime/in-order';
import { openMemory } from './memory';

const toMessage = ({ id, value }: Choice): NodeMessage => ({ topic: id, payload: structuredClone(value) });

export = (RED: NodeAPI): void =>
  RED.nodes.registerType(
    'lcd-menu',
    flowNode(
      RED,
      (setup) => {
        const { node, config, display } = setup;
        // An empty list is as blank as none.
        const own = Array.isArray(config.items) && config.items.length === 0 ? { ...config, items: undefined } : config;
        if (display && !display.resumes) display.stage.evict(node.id);
        if (!isBlank(own.items)) performAtDeploy({ ...setup, config: own }, loadMenu);
        const memory = openMemory(RED, { ...setup, config: own });

        const sendChoice = (choice: Choice): void => {
          if (choice.owner !== node.id) return;
          memory?.record(choice, 'choice');
          node.send(toMessage(choice));
        };
        display?.on('choice', sendChoice);
        node.on('close', () => display?.off('choice', sendChoice));

        return inOrder(
          ({ display, request }) => display.stage.perform(menu, { ...request, own }),
          ({ display, msg, send, done }, { choice, assigned }) => {
            if (choice) memory?.record(choice, 'choice');
            if (assigned) memory?.record(assigned, 'outside');
            memory?.announce(memory.restoreNewItems());
            if (choice) send({ ...msg, ...toMessage(choice) });
            display.whenShown(done);
          },
        );
      },
      fingerprintWith(menu),
    ),
  );
