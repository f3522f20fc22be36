import type { NodeAPI } from 'node-red';
import { onPage } from '../../lib/actions/command';
import { clear } from '../../lib/actions/clear';
import { commandNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-clear', commandNode(RED, onPage(clear)));
