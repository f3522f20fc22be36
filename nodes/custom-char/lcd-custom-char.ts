import type { NodeAPI } from 'node-red';
import { customChar } from '../../lib/actions/custom-char';
import { Settings } from '../../lib/settings/settings';
import { atDeploy, draw, flowNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void =>
  RED.nodes.registerType(
    'lcd-custom-char',
    flowNode(RED, (setup) => {
      const own = new Settings(setup.config);
      if (own.has('pattern') && (own.has('char') || own.has('slot'))) atDeploy(setup, customChar);
      return (input) => draw(input, customChar, input.msg.payload);
    }),
  );
