import type { NodeAPI } from 'node-red';
import { page } from '../../lib/actions/page';
import { commandNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-page', commandNode(RED, page));
