// The whole of a node that is one action.
import type { Node, NodeAPI, NodeConstructor, NodeDef } from 'node-red';
import { type Action, fingerprintAction } from '../../lib/actions/action';
import type { Schema } from '../../lib/settings/schema';
import { type Fingerprinter, flowNode, type Handler, passOn } from './flow-node';
import { inOrder } from './in-order';

export const handleWith = <Declared extends Schema>(action: Action<Declared>): Handler =>
  inOrder(({ display, request }) => display.stage.perform(action, request), passOn);

export const fingerprintWith =
  <Declared extends Schema>(action: Action<Declared>): Fingerprinter =>
  (own, panel) =>
    fingerprintAction(action, own, panel);

export const actionNode = <Declared extends Schema>(
  RED: NodeAPI,
  action: Action<Declared>,
): NodeConstructor<Node, NodeDef, object> => flowNode(RED, () => handleWith(action), fingerprintWith(action));
