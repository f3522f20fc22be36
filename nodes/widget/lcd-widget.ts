import type { NodeAPI } from 'node-red';
import { onPage } from '../../lib/actions/command';
import { widget } from '../../lib/actions/widget';
import { commandNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-widget', commandNode(RED, onPage(widget)));
