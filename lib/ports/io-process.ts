import { fork, type ChildProcess } from 'node:child_process';
import { fromFailure, PortError } from './errors';
import type { Sample } from './inputs';
import type { Call, FromChild, Results, ToChild } from './messages';
import { Watchdog } from './watchdog';

/** Outlasts a redeploy, and the pause between two attempts to reach an absent display. */
const LINGER_MS = 3000;

/** Left to itself, V8 lets garbage fill tens of megabytes. */
const HEAP_FLAGS = ['--max-semi-space-size=1', '--max-old-space-size=64', '--optimize-for-size'];
/** Each busy bus or serial line blocks one thread, and Node has four by default. */
const THREADS = 16;

interface Waiter {
  /** The hardware, as errors name it. */
  name: string;
  fail(error: Error): void;
}

interface Attached extends Waiter {
  receive?(samples: Sample[]): void;
}

interface PendingCall extends Waiter {
  resolve(value: unknown): void;
}

function forkChild(entry: string): ChildProcess {
  return fork(entry, [], {
    execArgv: HEAP_FLAGS,
    // One malloc arena for all threads: each further one keeps memory of its own.
    env: { ...process.env, NODE_OPTIONS: undefined, UV_THREADPOOL_SIZE: String(THREADS), MALLOC_ARENA_MAX: '1' },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    // In a process group of its own, Ctrl-C cannot reach it even before it has set up its signal handlers.
    detached: process.platform !== 'win32',
  });
}

/** One life of the child process that does the I/O. It keeps this process alive only while a call is outstanding. */
export class IoProcess {
  /** Resolves when the process is gone, and the kernel has freed what it held. */
  readonly exited: Promise<void>;
  private readonly child: ChildProcess;
  private readonly watchdog: Watchdog;
  private readonly calls = new Map<number, PendingCall>();
  private readonly ports = new Map<number, Attached>();
  private lastId = 0;
  private linger: NodeJS.Timeout | undefined;
  private causeOfEnd: string | undefined;

  constructor(entry: string) {
    const child = (this.child = forkChild(entry));
    this.watchdog = new Watchdog({
      pid: child.pid,
      ping: () => this.send({ type: 'ping' }),
      onHang: () => this.end('stopped answering'),
    });
    this.exited = new Promise((resolve) => {
      child.on('exit', (code, signal) => {
        this.end(`ended (${signal ?? `exit code ${String(code)}`})`);
        resolve();
      });
      child.on('error', (error) => {
        this.end(`could not run (${error.message})`);
        resolve();
      });
    });
    child.on('message', (message: FromChild | null) => {
      if (message) this.receive(message);
    });
    child.unref();
    child.channel?.unref();
    process.on('exit', this.kill);
  }

  get hasEnded(): boolean {
    return this.causeOfEnd !== undefined;
  }

  call<C extends Call>(name: string, call: C): Promise<Results[C['type']]> {
    if (this.hasEnded) return Promise.reject(this.outage(name));
    return new Promise((resolve, fail) => {
      const id = ++this.lastId;
      this.send({ type: 'call', id, call });
      this.calls.set(id, { name, resolve, fail });
      this.review();
    });
  }

  /** Gives a new port its number. Until `detach`, the process stays, and `fail` hears of the port's loss. */
  attach(waiter: Attached): number {
    this.ports.set(++this.lastId, waiter);
    this.review();
    return this.lastId;
  }

  detach(port: number): void {
    this.ports.delete(port);
    this.review();
  }

  private readonly kill = (): void => {
    if (this.child.pid !== undefined) this.child.kill('SIGKILL');
  };

  private send(message: ToChild): void {
    // A message that is lost needs no handling here: either the exit or the watchdog follows.
    if (this.child.connected) this.child.send(message, () => undefined);
  }

  private receive(message: FromChild): void {
    this.watchdog.heard(message.type === 'loading');
    if (message.type === 'result') this.take(message.id)?.resolve(message.value);
    else if (message.type === 'failure') this.take(message.id)?.fail(fromFailure(message.failure));
    else if (message.type === 'lost') this.ports.get(message.port)?.fail(fromFailure(message.failure));
    else if (message.type === 'samples') this.ports.get(message.port)?.receive?.(message.samples);
    else if (message.type === 'stuck') this.end('got stuck on too many devices');
  }

  private take(id: number): PendingCall | undefined {
    const call = this.calls.get(id);
    this.calls.delete(id);
    this.review();
    return call;
  }

  /** Runs the watchdog while there are calls, and the countdown to the end while there is no use at all. */
  private review(): void {
    clearTimeout(this.linger);
    if (this.calls.size > 0) this.watchdog.start();
    else this.watchdog.stop();
    if (this.calls.size > 0 || this.ports.size > 0 || this.hasEnded) return;
    this.linger = setTimeout(() => this.end('was no longer needed'), LINGER_MS).unref();
  }

  private end(cause: string): void {
    if (this.hasEnded) return;
    this.causeOfEnd = cause;
    this.kill();
    process.off('exit', this.kill);
    const waiters = [...this.calls.values(), ...this.ports.values()];
    this.calls.clear();
    this.ports.clear();
    this.review();
    for (const waiter of waiters) waiter.fail(this.outage(waiter.name));
  }

  private outage(name: string): Error {
    return new PortError(
      `Lost ${name}: the I/O process ${String(this.causeOfEnd)}. The next attempt starts a new one`,
      { key: 'ioLost' },
    );
  }
}
