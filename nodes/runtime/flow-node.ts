// What every flow node does alike: find its display, mirror its status, and turn errors into done(error).
import type { Node, NodeAPI, NodeConstructor, NodeDef, NodeMessage } from 'node-red';
import type { Command } from '../../lib/actions/command';
import type { Display } from '../../lib/runtime/display';
import { InputError, messageOf } from '../../lib/settings/errors';
import { Settings, type Source } from '../../lib/settings/settings';
import { type DisplayHost, hostOf } from './display-host';
import { statusOf } from './status';

export interface Input {
  display: Display;
  msg: NodeMessage;
  /** The node's own, then the message's. */
  settings: Settings;
  send: (msg: NodeMessage) => void;
  done: () => void;
}

/** An error that it throws or rejects with goes to done(error). */
export type Handler = (input: Input) => void | Promise<void>;

export interface Setup {
  node: Node;
  config: Source;
  /** Undefined where the display is missing or its settings are wrong. */
  display: Display | undefined;
}

/** In a saved node `x`, `y` and `inputs` belong to the editor, so these settings are saved under other names. */
function ownSettings(config: Source): Source {
  const inputs = config.inputPins ?? (typeof config.inputs === 'number' ? undefined : config.inputs);
  return { ...config, x: config.dotX, y: config.dotY, inputs };
}

/** Applies a change, sends the message on at once, and completes it when the module has the result. */
export function draw(input: Input, command: Command, payload: unknown): void {
  const isSeen = input.display.apply((stage) => command(stage, input.settings, payload));
  input.send(input.msg);
  if (isSeen) input.display.whenShown(input.done);
  else input.done();
}

function mirrorStatus(RED: NodeAPI, node: Node, host: DisplayHost | undefined): void {
  const show = (): void => node.status(statusOf(RED, host));
  const display = host?.display;
  display?.on('health', show);
  node.on('close', () => display?.off('health', show));
  display?.start();
  show();
}

export function flowNode(RED: NodeAPI, handlerOf: (setup: Setup) => Handler): NodeConstructor<Node, NodeDef, object> {
  return function (definition) {
    RED.nodes.createNode(this, definition);
    const config = ownSettings({ ...definition });
    const host = hostOf(RED, config.display);
    const display = host?.display;
    mirrorStatus(RED, this, host);
    const handle = handlerOf({ node: this, config, display });

    this.on('input', (msg, send, done) => {
      const fail = (error: unknown): void => done(error instanceof Error ? error : new Error(String(error)));
      try {
        if (!display) throw new InputError(host?.problem ?? 'display is missing: choose an lcd-display in this node');
        handle({ display, msg, settings: new Settings(config, { ...msg }), send, done: () => done() })?.catch(fail);
      } catch (error) {
        fail(error);
      }
    });
  };
}

/** The whole of a node that is one command. */
export const commandNode = (RED: NodeAPI, command: Command): NodeConstructor<Node, NodeDef, object> =>
  flowNode(RED, () => (input) => draw(input, command, input.msg.payload));

/** Does a node's work at deploy. A mistake in its settings is logged. */
export function atDeploy({ node, config, display }: Setup, command: Command): void {
  try {
    display?.apply((stage) => command(stage, new Settings(config), undefined));
  } catch (error) {
    node.error(messageOf(error));
  }
}
