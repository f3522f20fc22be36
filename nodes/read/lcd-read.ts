import type { NodeAPI } from 'node-red';
import { read } from '../../lib/actions/read';
import { READ } from '../../lib/actions/read-settings';
import { readSettings } from '../../lib/settings/schema';
import { flowNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void =>
  RED.nodes.registerType(
    'lcd-read',
    flowNode(RED, () => async ({ display, request, msg, send, done }) => {
      send(Object.assign(msg, await read(display, readSettings(READ, request))));
      done();
    }),
  );
