// An `mqtt out` node drops what it is sent while it is not connected, as it never is when flows start.
import type { Node, NodeAPI } from 'node-red';

interface StatusEvent {
  id: string;
  status?: { text?: unknown };
}

/** They share one listener, since Node warns of more than ten. */
const watchers = new Set<(event: StatusEvent) => void>();

const tellWatchers = (event: StatusEvent): void => watchers.forEach((watcher) => watcher(event));

/** Calls back whenever an `mqtt out` node shows that it has connected. Returns the function that ends this. */
export function onBrokerConnect(RED: NodeAPI, callback: () => void): () => void {
  const watcher = ({ id, status }: StatusEvent): void => {
    if (status?.text !== 'node-red:common.status.connected') return;
    if ((RED.nodes.getNode(id) as Node | null)?.type === 'mqtt out') callback();
  };
  if (watchers.size === 0) RED.events.on('node-status', tellWatchers);
  watchers.add(watcher);
  return () => {
    if (watchers.delete(watcher) && watchers.size === 0) RED.events.off('node-status', tellWatchers);
  };
}
