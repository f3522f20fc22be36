import type { NodeAPI } from 'node-red';
import { widget } from '../../lib/actions/widget';
import { actionNode } from '../runtime/action-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-widget', actionNode(RED, widget));
