import type { NodeAPI } from 'node-red';
import { brightness } from '../../lib/actions/brightness';
import { actionNode } from '../runtime/action-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-brightness', actionNode(RED, brightness));
