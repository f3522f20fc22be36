import type { NodeAPI } from 'node-red';
import { printInDialect } from '../../lib/actions/dialects';
import { templated } from '../../lib/actions/lines';
import { invalid } from '../../lib/settings/errors';
import { draw, flowNode } from '../runtime/flow-node';
import { inOrder } from '../runtime/in-order';
import { textSource } from './text-source';

export = (RED: NodeAPI): void =>
  RED.nodes.registerType(
    'lcd-print',
    flowNode(RED, (setup) => {
      const source = textSource(RED, setup);
      return inOrder(
        ({ msg }) => source.read(msg),
        (input, text) => {
          const { settings, msg } = input;
          const payload = templated(settings, { ...msg, payload: text });
          if ((payload === undefined || payload === null) && !settings.has('dialect')) {
            throw invalid(source.name, payload, 'something to print');
          }
          draw(input, printInDialect, payload);
        },
      );
    }),
  );
