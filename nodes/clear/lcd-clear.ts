import type { NodeAPI } from 'node-red';
import { onPage } from '../../lib/commands/command';
import { clear } from '../../lib/commands/clear';
import { commandNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-clear', commandNode(RED, onPage(clear)));
