import type { NodeAPI } from 'node-red';
import { clear } from '../../lib/actions/clear';
import { actionNode } from '../runtime/action-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-clear', actionNode(RED, clear));
