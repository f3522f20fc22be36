import type { NodeAPI } from 'node-red';
import { onPage } from '../../lib/actions/command';
import { drawArea } from '../../lib/actions/draw-area';
import { commandNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-draw-area', commandNode(RED, onPage(drawArea)));
