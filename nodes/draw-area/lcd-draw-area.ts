import type { NodeAPI } from 'node-red';
import { onPage } from '../../lib/commands/command';
import { drawArea } from '../../lib/commands/draw-area';
import { commandNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-draw-area', commandNode(RED, onPage(drawArea)));
