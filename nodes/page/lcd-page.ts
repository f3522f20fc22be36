import type { NodeAPI } from 'node-red';
import { page } from '../../lib/actions/page';
import { actionNode } from '../runtime/action-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-page', actionNode(RED, page));
