import type { NodeAPI } from 'node-red';
import { drawArea } from '../../lib/actions/draw-area';
import { actionNode } from '../runtime/action-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-draw-area', actionNode(RED, drawArea));
