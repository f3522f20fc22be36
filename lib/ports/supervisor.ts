import path from 'node:path';
import { describeError } from '../settings/errors';
import { PortError } from './errors';
import { IoProcess } from './io-process';

/** A process that is stuck inside a kernel driver may never go, and must not keep every display dark. */
const LONGEST_EXIT_MS = 2000;

function waitForExit(io: IoProcess): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LONGEST_EXIT_MS);
    void io.exited.then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

/** Keeps at most one I/O process, and starts it when it is asked for. */
export class Supervisor {
  private current: IoProcess | undefined;

  constructor(private readonly entry: string) {}

  /** `name` is the hardware that the process is wanted for, as errors call it. */
  async running(name: string): Promise<IoProcess> {
    const previous = this.current;
    if (previous?.hasEnded) {
      // Until it is gone, its pins are taken.
      await waitForExit(previous);
      if (this.current === previous) this.current = undefined;
    }
    try {
      return (this.current ??= new IoProcess(this.entry));
    } catch (error) {
      const text = `Cannot start the I/O process for ${name}: ${describeError(error)}`;
      throw new PortError(text, { key: 'ioLost' }, { cause: error });
    }
  }
}

export const sharedSupervisor = new Supervisor(path.join(__dirname, 'child', 'main.js'));
