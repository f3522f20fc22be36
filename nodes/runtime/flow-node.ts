// What every flow node does alike: find its display, mirror its status, and turn errors into done(error).
import type { Node, NodeAPI, NodeConstructor, NodeDef, NodeMessage } from 'node-red';
import { type Action, MESSAGE } from '../../lib/actions/action';
import type { Panel } from '../../lib/panel/panel';
import type { Display } from '../../lib/runtime/display';
import type { Outcome, ActionRequest } from '../../lib/runtime/stage';
import { describeError, InputError } from '../../lib/settings/errors';
import { readSettings, type Schema } from '../../lib/settings/schema';
import type { Source } from '../../lib/settings/source';
import { findDisplayHost } from './display-host';
import { StatusLine } from './status';

/** One message at a node. */
export interface Delivery {
  display: Display;
  msg: NodeMessage;
  request: ActionRequest;
  send: (msg: NodeMessage) => void;
  done: () => void;
}

/** An error that it throws or rejects with goes to done(error). */
export type Handler = (delivery: Delivery) => void | Promise<void>;

/** Stands for the settings that affect what a node draws. When it changes, what the node drew is removed. */
export type Fingerprinter = (own: Source, panel: Panel) => string;

export interface Setup {
  node: Node;
  config: Source;
  /** Undefined where the display is missing or its settings are wrong. */
  display: Display | undefined;
  status: StatusLine;
}

/** In a saved node `x`, `y` and `inputs` belong to the editor, so these settings are saved under other names. */
function readOwnSettings(config: Source): Source {
  const inputs = config.inputPins ?? (typeof config.inputs === 'number' ? undefined : config.inputs);
  return { ...config, x: config.dotX, y: config.dotY, inputs };
}

/** Sends the message on at once, and completes it when the module has the result. */
export function passOn({ display, msg, send, done }: Delivery, { isSeen }: Outcome): void {
  send(msg);
  if (isSeen) display.whenShown(done);
  else done();
}

export function flowNode(
  RED: NodeAPI,
  createHandler: (setup: Setup) => Handler,
  fingerprint: Fingerprinter = () => '',
): NodeConstructor<Node, NodeDef, object> {
  return function (definition) {
    RED.nodes.createNode(this, definition);
    const own = readOwnSettings({ ...definition });
    const host = findDisplayHost(RED, own.display);
    const display = host?.display;
    if (display) this.on('close', display.users.join(this.id, fingerprint(own, display.panel)));
    const status = new StatusLine(this, host);
    display?.start();
    status.show();
    const handle = createHandler({ node: this, config: own, display, status });
    const common = readSettings(MESSAGE, { own });
    const env = (name: string): unknown => RED.util.evaluateNodeProperty(name, 'env', this, {});

    this.on('input', (msg, send, done) => {
      const number = status.take();
      const succeed = (): void => {
        status.settle(number);
        done();
      };
      const fail = (error: unknown): void => {
        status.settle(number, error);
        done(error instanceof Error ? error : new Error(String(error)));
      };
      try {
        if (!display) throw new InputError(host?.problem ?? 'display is missing: choose an lcd-display in this node');
        // Node-RED does not see that a subflow's instance depends on the display that one of its properties names.
        if (display.isClosed && (findDisplayHost(RED, own.display) ?? host) !== host) {
          throw new InputError('the display was restarted without this node: make a full deploy');
        }
        const data: Source = { ...msg };
        const message = common.ignoreMessageSettings ? undefined : data;
        const mark = display.stage.begin(this.id);
        const request = { mark, own, message, data, env, payload: msg.payload, topic: msg.topic };
        handle({ display, msg, request, send, done: succeed })?.catch(fail);
      } catch (error) {
        fail(error);
      }
    });
  };
}

/** Does a node's work at deploy. A mistake in its settings is logged, and shown. */
export function performAtDeploy<Declared extends Schema>(
  { node, config, display, status }: Setup,
  action: Action<Declared>,
): void {
  const number = status.take();
  const report = (error: unknown): void => {
    status.settle(number, error);
    node.error(describeError(error));
  };
  try {
    const outcome = display?.stage.perform(action, { mark: display.stage.begin(node.id), own: config });
    if (outcome instanceof Promise) outcome.catch(report);
  } catch (error) {
    report(error);
  }
}
