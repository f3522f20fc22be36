import type { NodeAPI } from 'node-red';
import { describeError } from '../../lib/settings/errors';
import { flowNode, type Handler, type Setup } from '../runtime/flow-node';
import { Announcer } from './announcer';

function startDevice(RED: NodeAPI, setup: Setup): Handler {
  const { node, display } = setup;
  if (!display) return () => undefined;
  let announcer: Announcer;
  try {
    announcer = new Announcer(RED, setup, display);
  } catch (error) {
    setup.status.refuseSettings();
    node.error(describeError(error));
    return () => {
      throw error;
    };
  }
  return async ({ msg, request, done }) => {
    const asked = announcer.device.readRequest({ ...msg });
    if (asked.kind === 'announce') announcer.announce();
    if (asked.kind === 'inventory') announcer.recall(asked.inventory);
    const outcome = asked.kind === 'command' ? await asked.perform(request.mark) : undefined;
    if (outcome?.isSeen) display.whenShown(done);
    else done();
  };
}

export = (RED: NodeAPI): void =>
  RED.nodes.registerType(
    'lcd-home-assistant',
    flowNode(RED, (setup) => startDevice(RED, setup)),
  );
