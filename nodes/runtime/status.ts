import type { NodeAPI, NodeStatus } from 'node-red';
import type { DisplayHost } from './display-host';

const SIMULATED = '@dotglass/node-red-lcd/lcd-display:status.simulated';

export function statusOf(RED: NodeAPI, host: DisplayHost | undefined): NodeStatus {
  if (!host?.display) return { fill: 'red', shape: 'ring', text: host?.problem ?? 'no display chosen' };
  const { health, connection } = host.display;
  if (health.state === 'error') return { fill: 'red', shape: 'ring', text: health.cause };
  if (health.state !== 'connected') return { fill: 'yellow', shape: 'ring', text: 'node-red:common.status.connecting' };
  return { fill: 'green', shape: 'dot', text: connection.isSimulated ? RED._(SIMULATED) : connection.description };
}
