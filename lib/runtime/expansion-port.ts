// A module's expansion port. Unlike the screen it is a stream, so its operations are carried out one by one, in order.
import { setTimeout as sleep } from 'node:timers/promises';
import type { PortProtocol } from '../drivers/driver';
import type { Step } from '../drivers/steps';
import { portByteMs, type PortConfig, type PortStatus } from '../panel/expansion-port';
import { InputError } from '../settings/errors';

const MAX_WAITING = 1000;
const HANDSHAKE_TIMEOUT_MS = 2000;
const HANDSHAKE_POLL_MS = 5;
const FINISH_TIMEOUT_MS = 250;

/** Runs steps on the module, and gives the bytes that they read. */
export type Exchange = (steps: Step[]) => Promise<number[]>;

interface PortHost {
  protocol: PortProtocol;
  exchange: Exchange;
  /** Why data cannot be read from the module, if so. */
  readProblem: string | undefined;
}

export class ExpansionPort {
  private config?: PortConfig;
  /** The configuration that the operations so far leave, some of which may still be waiting. */
  private latest?: PortConfig;
  private tail: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  /** Bytes have been given to the module since it last said that it had none left. */
  private mayBeSending = false;
  private readonly closed = new AbortController();

  constructor(private readonly host: PortHost) {}

  get isIo(): boolean {
    return this.latest?.mode === 'io';
  }

  /** For a module that comes back. A repair leaves the port alone: configuring it sets all its pins low. */
  restore(): Step[] {
    return this.config ? this.host.protocol.configure(this.config) : [];
  }

  /** Lets the waiting operations run out, for a moment at most, since a deploy waits; what is left of them then fails. */
  async finish(): Promise<void> {
    const timer = setTimeout(
      () => this.closed.abort(new Error('the display was stopped: the rest was not sent')),
      FINISH_TIMEOUT_MS,
    );
    await this.tail;
    clearTimeout(timer);
  }

  configure(config: PortConfig): Promise<undefined> {
    const done = this.inTurn(async () => {
      this.config = config;
      await this.exchange(this.host.protocol.configure(config));
      return undefined;
    });
    this.latest = config;
    return done;
  }

  write(bytes: Uint8Array): Promise<undefined> {
    const { protocol } = this.host;
    return this.inTurn(async () => {
      for (let start = 0; start < bytes.length; start += protocol.bufferSize) {
        const part = bytes.subarray(start, start + protocol.bufferSize);
        const singly = this.config?.mode === 'io' || part.length === 1;
        await this.awaitEmptyBuffer();
        await this.exchange(singly ? [...part].flatMap((byte) => protocol.write(byte)) : protocol.send(part));
        this.mayBeSending = this.config?.mode !== 'io';
        if (this.mayBeSending) await this.pause(part.length * portByteMs(this.config));
      }
      return undefined;
    });
  }

  read(): Promise<number> {
    return this.readByte(this.host.protocol.read());
  }

  status(): Promise<PortStatus> {
    const { protocol } = this.host;
    return this.readByte(protocol.readStatus()).then((byte) => protocol.decodeStatus(byte));
  }

  private readByte(steps: Step[]): Promise<number> {
    if (this.host.readProblem) throw new InputError(this.host.readProblem);
    return this.inTurn(async () => (await this.exchange(steps))[0] ?? 0);
  }

  private exchange(steps: Step[]): Promise<number[]> {
    this.closed.signal.throwIfAborted();
    return this.host.exchange(steps);
  }

  /** Cut short by a stop, which the next exchange then reports. */
  private async pause(ms: number): Promise<void> {
    await sleep(Math.ceil(ms), undefined, { signal: this.closed.signal }).catch(() => undefined);
  }

  /** The module has one buffer. Reading the status clears TXC, so it is only read when there is more to send. */
  private async awaitEmptyBuffer(): Promise<void> {
    const { config, host } = this;
    if (!this.mayBeSending || config?.mode === 'io' || !config?.handshake || host.readProblem) return;
    for (let waited = 0; waited < HANDSHAKE_TIMEOUT_MS; waited += HANDSHAKE_POLL_MS) {
      const [status = 0] = await this.exchange(host.protocol.readStatus());
      if (!host.protocol.decodeStatus(status).txPending) return;
      await this.pause(HANDSHAKE_POLL_MS);
    }
    throw new Error(`the device on the port held HB high for ${HANDSHAKE_TIMEOUT_MS} ms: the rest was not sent`);
  }

  private inTurn<Result>(operation: () => Promise<Result>): Promise<Result> {
    if (this.waiting >= MAX_WAITING)
      throw new InputError(`the port is behind: the limit is ${MAX_WAITING} waiting messages`);
    this.waiting++;
    const result = this.tail.then(operation).finally(() => this.waiting--);
    this.tail = result.catch(() => undefined);
    return result;
  }
}
