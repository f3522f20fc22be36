import fs from 'node:fs';
import { PortError } from '../errors';
import type { Part } from '../names';
import type { Drains } from '../port';
import { nowUs } from './clock';
import { failed, hasCode } from './errors';
import type { HangGuard } from './overdue';
import type { System } from './system';
import { explainOpening, hungUp, isBuiltIn } from './uart-errors';
import { until } from './until';

const BITS_PER_BYTE = 10;
/** Covers the module's own time and a USB adapter's latency many times over. */
const ANSWER_MS = 500;
/** A loose RX wire must not fill the memory. */
const MOST_RECEIVED = 4096;
/** The kernel looks only every few ticks whether the line is idle: 4 to 20 ms. */
const DRAIN_US = 12_000;
/** The smallest FIFO of a Pi. What fits it leaves without a gap, so the clock can tell when it has. */
const FIFO_BYTES = 8;
/** For a baud rate that is a little off, and for the wait for the first start bit. */
const CLOCK_TOLERANCE = 1.03;
const START_BYTES = 0.2;

/** What we use of serialport's promise interface. On Windows it has no poller. */
interface Binding {
  fd?: number | null;
  poller?: { once(event: 'readable', listener: (error: Error | null) => void): unknown };
  read(buffer: Buffer, offset: number, length: number): Promise<{ bytesRead: number }>;
  write(buffer: Buffer): Promise<void>;
  drain(): Promise<void>;
  close(): Promise<void>;
}

interface Opener {
  open(options: { path: string; baudRate: number }): Promise<Binding>;
}

/** Resolves with 0 once the port has hung up. serialport's own read would then try again without end. */
async function readSome(binding: Binding, chunk: Buffer): Promise<number> {
  const { poller } = binding;
  if (!poller) return (await binding.read(chunk, 0, chunk.length)).bytesRead;
  for (;;) {
    const error = await new Promise((resolve) => poller.once('readable', resolve));
    if (error || typeof binding.fd !== 'number') return 0;
    try {
      return fs.readSync(binding.fd, chunk, 0, chunk.length, null);
    } catch (failure) {
      if (!hasCode(failure, 'EAGAIN', 'EINTR')) throw failure;
    }
  }
}

export class Uart {
  readonly drains: Drains;
  private received: number[] = [];
  private onReceived: (() => void) | undefined;
  private isOver = false;

  private constructor(
    private readonly binding: Binding,
    private readonly spec: Part<'uart'>,
    private readonly guard: HangGuard,
  ) {
    // A USB adapter may hold one write back until the next, and so swallow the pause between them.
    this.drains = { us: DRAIN_US, aboveBytes: isBuiltIn(spec.path) ? FIFO_BYTES : 0 };
  }

  static async open(system: System, spec: Part<'uart'>, onLost: (error: Error) => void): Promise<Uart> {
    const { path, baud } = spec;
    const binding: Opener = system.required('serialport', path).SerialPort.binding;
    const { guard } = system.bus(path, { key: 'serialStuck' });
    let opening: Promise<Binding> | undefined;
    try {
      const opened = await guard.watch(0, () => (opening = binding.open({ path: system.path(path), baudRate: baud })));
      const uart = new Uart(opened, spec, guard);
      void uart.listen(onLost);
      return uart;
    } catch (error) {
      // One that was given up on may still succeed, and would then keep the port locked.
      opening?.then((late) => late.close()).catch(() => undefined);
      throw explainOpening(system, error, path);
    }
  }

  async write(bytes: Uint8Array): Promise<void> {
    const { binding, guard, spec } = this;
    const wireTimeUs = this.wireTimeUs(bytes.length);
    // Some USB adapters report a drain while the bytes are still in their own buffer.
    let end = nowUs() + wireTimeUs;
    this.received = [];
    try {
      await guard.watch(wireTimeUs, () => binding.write(Buffer.from(bytes)));
      if (bytes.length > this.drains.aboveBytes) await guard.watch(wireTimeUs, () => binding.drain());
      else end = nowUs() + this.wireTimeUs(bytes.length + START_BYTES) * CLOCK_TOLERANCE;
    } catch (error) {
      throw this.isOver || hasCode(error, 'EIO', 'ENXIO', 'ENODEV') ? hungUp(spec.path) : failed(spec.path, error);
    }
    await until(end);
  }

  async read(count: number): Promise<number[]> {
    const { path, baud } = this.spec;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, ANSWER_MS + this.wireTimeUs(count) / 1000);
      this.onReceived = () => {
        if (this.received.length < count && !this.isOver) return;
        clearTimeout(timer);
        resolve();
      };
      this.onReceived();
    });
    if (this.received.length >= count) return this.received.splice(0, count);
    if (this.isOver) throw hungUp(path);
    throw new PortError(
      `No answer on ${path}. Check the wire from the module to RX, and that it is set to ${baud} baud`,
      { key: 'serialSilent' },
    );
  }

  close(): Promise<void> {
    this.isOver = true;
    // A port that is stuck is closed too, but not waited for.
    const closing = this.binding.close();
    closing.catch(() => undefined);
    return this.guard.watch(0, () => closing);
  }

  private wireTimeUs(bytes: number): number {
    return (bytes * BITS_PER_BYTE * 1e6) / this.spec.baud;
  }

  /** A read that is always pending is also how an adapter that is pulled gets noticed. */
  private async listen(onLost: (error: Error) => void): Promise<void> {
    const chunk = Buffer.alloc(256);
    for (;;) {
      const count = await readSome(this.binding, chunk).catch(() => 0);
      if (count === 0) break;
      if (this.received.length < MOST_RECEIVED) this.received.push(...chunk.subarray(0, count));
      this.onReceived?.();
    }
    if (!this.isOver) onLost(hungUp(this.spec.path));
    this.isOver = true;
    this.onReceived?.();
  }
}
