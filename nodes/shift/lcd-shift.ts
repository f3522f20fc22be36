import type { NodeAPI } from 'node-red';
import { onPage } from '../../lib/commands/command';
import { shift } from '../../lib/commands/shift';
import { commandNode } from '../runtime/flow-node';

export = (RED: NodeAPI): void => RED.nodes.registerType('lcd-shift', commandNode(RED, onPage(shift)));
