import { toFailure } from '../errors';
import type { Call, FromChild, Results, ToChild } from '../messages';
import { scanBus } from './i2c-scan';
import { loadLibc } from './libc';
import { countAbandoned } from './overdue';
import { LocalInputs } from './local-inputs';
import { LocalPort } from './local-port';
import { System, type Loader } from './system';

/** Half of the pool. */
const MOST_LOST_THREADS = 8;

function send(message: FromChild, onSent: () => void = () => undefined): void {
  // It fails only once the parent is gone, and 'disconnect' deals with that.
  process.send?.(message, () => onSent());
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
  const inputs = new Map<number, LocalInputs>();

  async function answer(call: Call): Promise<Results[keyof Results]> {
    if (call.type === 'scan') return scanBus(system, call.bus, call.addresses);
    const { port } = call;
    const onLost = (error: Error): void => send({ type: 'lost', port, failure: toFailure(error) });
    switch (call.type) {
      case 'open': {
        const opened = new LocalPort(system, call.spec);
        ports.set(port, opened);
        return opened.open(onLost);
      }
      case 'run':
        return ports.get(port)?.run(call.transfers);
      case 'watch': {
        const watched = new LocalInputs(system, call.spec, {
          deliver: (samples) => new Promise((resolve) => send({ type: 'samples', port, samples }, resolve)),
          onLost,
        });
        inputs.set(port, watched);
        return watched.open();
      }
      case 'sample':
        inputs.get(port)?.requestSample();
        return undefined;
      case 'close': {
        const closing = (ports.get(port) ?? inputs.get(port))?.close();
        ports.delete(port);
        inputs.delete(port);
        await closing;
        return undefined;
      }
    }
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
