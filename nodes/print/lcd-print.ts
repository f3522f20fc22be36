import type { NodeAPI } from 'node-red';
import { print } from '../../lib/actions/print';
import { fingerprintWith, handleWith } from '../runtime/action-node';
import { flowNode } from '../runtime/flow-node';
import { inOrder } from '../runtime/in-order';
import { fingerprintText, createTextSource } from './text-source';

export = (RED: NodeAPI): void =>
  RED.nodes.registerType(
    'lcd-print',
    flowNode(
      RED,
      (setup) => {
        const [source, handle] = [createTextSource(RED, setup), handleWith(print)];
        return inOrder(source.read, (delivery, payload) =>
          handle({ ...delivery, request: { ...delivery.request, payload, name: source.name } }),
        );
      },
      (own, panel) => fingerprintText(own) + fingerprintWith(print)(own, panel),
    ),
  );
