import type { NodeAPI } from 'node-red';
import { read } from '../../lib/actions/read';
import { Settings } from '../../lib/settings/settings';
import { flowNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void =>
  RED.nodes.registerType(
    'lcd-read',
    flowNode(RED, () => async ({ display, request, msg, send, done }) => {
      send(Object.assign(msg, await read(display, new Settings(request.own, request.message ?? {}))));
      done();
    }),
  );
