import type { NodeAPI } from 'node-red';
import { image } from '../../lib/actions/image';
import { actionNode } from '../runtime/action-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-image', actionNode(RED, image));
