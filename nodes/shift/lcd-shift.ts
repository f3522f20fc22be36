import type { NodeAPI } from 'node-red';
import { onPage } from '../../lib/actions/command';
import { shift } from '../../lib/actions/shift';
import { commandNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-shift', commandNode(RED, onPage(shift)));
