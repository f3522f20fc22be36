import type { NodeAPI } from 'node-red';
import { brightness } from '../../lib/actions/brightness';
import { commandNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-brightness', commandNode(RED, brightness));
