// The deployed displays, live from the runtime.
import type { DisplayReport } from '../../../lib/preview/glass';

const TOPIC = 'lcd/displays';

/** Calls `listener` until the returned function is called. The topic is retained, so the first call comes at once. */
export function watchDisplays(listener: (reports: DisplayReport[]) => void): () => void {
  const receive: CommsListener = (_topic, reports) => listener(reports as DisplayReport[]);
  RED.comms.subscribe(TOPIC, receive);
  return () => RED.comms.unsubscribe(TOPIC, receive);
}
