import type { NodeAPI, NodeMessage } from 'node-red';
import { KEYS } from '../../lib/keys/key';
import { findStatus } from '../../lib/ports/errors';
import type { Display } from '../../lib/runtime/display';
import { type KeyEvent, Keypad } from '../../lib/runtime/keypad';
import { InputError, quote } from '../../lib/settings/errors';
import { toKeyword } from '../../lib/settings/values';
import { flowNode, type Handler, type Setup } from '../runtime/flow-node';
import { formatStatus } from '../runtime/status';

const toMessage = ({ key, ...details }: KeyEvent): NodeMessage => ({ payload: key, ...details });

function attachKeypad(RED: NodeAPI, { node, config, status }: Setup, display: Display): Keypad {
  const keypad = new Keypad(display, config, { name: quote(node.name || node.id) });
  keypad
    .on('key', (event) => node.send(toMessage(event)))
    .on('pressed', (key) => RED.comms.publish(`lcd/keys/${node.id}`, key, false))
    .on('outage', (cause) => node.error(cause))
    .on('recovered', () => node.log('The keys are back'))
    .on('warning', (text) => node.warn(text))
    .on('bug', (stack) => node.error(stack))
    .on('health', () => {
      if (keypad.problem) status.showOwn(formatStatus(findStatus(keypad.problem)));
      else status.showOwn(keypad.lacksPulls ? formatStatus({ key: 'noPulls' }) : undefined, 'yellow');
    });
  node.on('close', (_removed: boolean, done: () => void) => void keypad.close().finally(done));
  void keypad.start();
  return keypad;
}

function createHandler(RED: NodeAPI, setup: Setup): Handler {
  try {
    const keypad = setup.display && attachKeypad(RED, setup, setup.display);
    return ({ display, msg, send, done }) => {
      const event = keypad?.press({ key: toKeyword('payload', msg.payload, KEYS) });
      if (event) send({ ...msg, ...toMessage(event) });
      display.whenShown(done);
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    setup.node.error(error.message);
    setup.status.refuseSettings();
    return () => {
      throw error;
    };
  }
}

export = (RED: NodeAPI): void =>
  RED.nodes.registerType(
    'lcd-keys',
    flowNode(RED, (setup) => createHandler(RED, setup)),
  );
