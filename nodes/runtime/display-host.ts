// What the lcd-display and lcd-wiring config nodes offer the other nodes.
import type { Node, NodeAPI } from 'node-red';
import type { Display } from '../../lib/runtime/display';
import type { Phrase } from '../../lib/settings/errors';
import type { Source } from '../../lib/settings/source';

export interface WiringHost extends Node {
  wiringSettings: Source;
}

export interface DisplayHost extends Node {
  /** Undefined where the settings are wrong, and `problem` says how. */
  display?: Display;
  problem?: string;
  problemStatus?: Phrase;
}

function findConfigNode(RED: NodeAPI, id: unknown, type: string): Node | undefined {
  const node = typeof id === 'string' ? (RED.nodes.getNode(id) as Node | null) : null;
  return node?.type === type ? node : undefined;
}

export const findDisplayHost = (RED: NodeAPI, id: unknown): DisplayHost | undefined =>
  findConfigNode(RED, id, 'lcd-display');

export const findWiringHost = (RED: NodeAPI, id: unknown): WiringHost | undefined =>
  findConfigNode(RED, id, 'lcd-wiring') as WiringHost | undefined;
