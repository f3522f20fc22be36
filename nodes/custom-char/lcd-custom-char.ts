import type { NodeAPI } from 'node-red';
import { customChar } from '../../lib/actions/custom-char';
import { readSettings } from '../../lib/settings/schema';
import { fingerprintWith, handleWith } from '../runtime/action-node';
import { flowNode, performAtDeploy } from '../runtime/flow-node';

export = (RED: NodeAPI): void =>
  RED.nodes.registerType(
    'lcd-custom-char',
    flowNode(
      RED,
      (setup) => {
        const own = readSettings(customChar.schema, { own: setup.config });
        if (own.has('pattern') && own.has('char', 'slot')) performAtDeploy(setup, customChar);
        return handleWith(customChar);
      },
      fingerprintWith(customChar),
    ),
  );
