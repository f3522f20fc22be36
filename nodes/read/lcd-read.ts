import type { NodeAPI } from 'node-red';
import { read } from '../../lib/actions/read';
import { flowNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void =>
  RED.nodes.registerType(
    'lcd-read',
    flowNode(RED, () => async ({ display, settings, msg, send, done }) => {
      send(Object.assign(msg, await read(display, settings)));
      done();
    }),
  );
