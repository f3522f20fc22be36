import type { NodeAPI } from 'node-red';
import { PORT, readsPort, usePort } from '../../lib/actions/port';
import { readSettings } from '../../lib/settings/schema';
import { flowNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void =>
  RED.nodes.registerType(
    'lcd-port',
    flowNode(RED, () => async ({ display, request, msg, send, done }) => {
      const settings = readSettings(PORT, request);
      const reads = readsPort(settings);
      const outcome = usePort(display.expansionPort(), settings, msg.payload);
      if (reads) send(Object.assign(msg, await outcome));
      else send(msg);
      await outcome;
      done();
    }),
  );
