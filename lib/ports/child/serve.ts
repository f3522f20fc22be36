import { toFailure } from '../errors';
import type { Call, FromChild, Results, ToChild } from '../messages';
import { scanBus } from './i2c-scan';
import { loadLibc } from './libc';
import { countAbandoned } from './overdue';
import { LocalPort } from './local-port';
import { System, type Loader } from './system';

/** Half of the pool. */
const MOST_LOST_THREADS = 8;

function send(message: FromChild): void {
  // It fails only once the parent is gone, and 'disconnect' deals with that.
  process.send?.(message, () => undefined);
}

function liveAsLongAsParent(system: System): void {
  // A service manager signals every process at once, while the parent still has its last words to write.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2']) process.on(signal, () => undefined);
  // Not exit(), which waits for threads that may be blocked on a bus.
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  try {
    loadLibc(system).dieWithParent();
  } catch {
    // Without koffi, only a process that still runs can notice that its parent was killed.
  }
}

/** Makes this process answer its parent's calls, with /dev and /sys below `root`. */
export function serve(root: string, load: Loader): void {
  const system = new System(root, (name) => {
    send({ type: 'loading' });
    try {
      return load(name);
    } finally {
      send({ type: 'alive' });
    }
  });
  const ports = new Map<number, LocalPort>();

  async function answer(call: Call): Promise<Results[keyof Results]> {
    if (call.type === 'scan') return scanBus(system, call.bus, call.addresses);
    if (call.type === 'open') {
      const port = new LocalPort(system, call.spec);
      ports.set(call.port, port);
      return port.open((error) => send({ type: 'lost', port: call.port, failure: toFailure(error) }));
    }
    const port = ports.get(call.port);
    if (call.type === 'run') return port?.run(call.transfers);
    ports.delete(call.port);
    await port?.close();
    return undefined;
  }

  liveAsLongAsParent(system);
  process.on('message', (message: ToChild) => {
    if (message.type === 'ping') {
      send({ type: countAbandoned() < MOST_LOST_THREADS ? 'alive' : 'stuck' });
      return;
    }
    const { id, call } = message;
    answer(call).then(
      (value) => send({ type: 'result', id, value }),
      (error: unknown) => send({ type: 'failure', id, failure: toFailure(error) }),
    );
  });
}
