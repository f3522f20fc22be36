import type { NodeAPI } from 'node-red';

/** Those that wait for the flows to run. They share one listener, since Node warns of more than ten. */
const waiting = new Set<() => void>();

/** Returns the function that cancels it. */
export function afterFlowsStart(RED: NodeAPI, callback: () => void): () => void {
  if (waiting.size === 0) RED.events.once('flows:started', runWaiting);
  waiting.add(callback);
  return () => {
    if (waiting.delete(callback) && waiting.size === 0) RED.events.off('flows:started', runWaiting);
  };
}

function runWaiting(): void {
  const callbacks = [...waiting];
  waiting.clear();
  for (const callback of callbacks) callback();
}
