import type { NodeAPI } from 'node-red';
import { onPage } from '../../lib/actions/command';
import { cursor } from '../../lib/actions/cursor';
import { commandNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-cursor', commandNode(RED, onPage(cursor)));
