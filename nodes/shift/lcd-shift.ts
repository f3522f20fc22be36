import type { NodeAPI } from 'node-red';
import { shift } from '../../lib/actions/shift';
import { actionNode } from '../runtime/action-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-shift', actionNode(RED, shift));
