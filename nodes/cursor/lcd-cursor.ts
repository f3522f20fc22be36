import type { NodeAPI } from 'node-red';
import { cursor } from '../../lib/actions/cursor';
import { actionNode } from '../runtime/action-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-cursor', actionNode(RED, cursor));
