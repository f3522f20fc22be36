import { messageOf } from '../../settings/errors';
import type { Part } from '../names';
import { now } from './clock';
import { failed, hasCode, noPermission, notEnabled } from './errors';
import { watched } from './overdue';
import type { System } from './system';
import { until } from './until';

const BITS_PER_BYTE = 10;
/** Covers the module's own time and a USB adapter's latency many times over. */
const ANSWER_MS = 500;
/** A loose RX wire must not fill the memory. */
const MOST_RECEIVED = 4096;
const BUILT_IN_PORT = /^\/dev\/(serial|ttyAMA|ttyS)\d+$/;

/** What we use of serialport's promise interface. */
interface Binding {
  read(buffer: Buffer, offset: number, length: number): Promise<{ bytesRead: number }>;
  write(buffer: Buffer): Promise<void>;
  drain(): Promise<void>;
  close(): Promise<void>;
}

/** serialport's errors from opening have no code, only the C library's words. */
function explainOpening(error: unknown, path: string): Error {
  const text = messageOf(error);
  if (/Permission denied|not permitted/.test(text)) return noPermission(path, 'dialout');
  if (/Cannot lock port|resource busy/.test(text)) {
    return new Error(`${path} is in use. Stop the other node or program that has it open`);
  }
  if (text.includes('Inappropriate ioctl')) return new Error(`${path} is not a serial port. Correct the path`);
  if (!/No such (file|device)/.test(text)) return failed(path, error);
  if (BUILT_IN_PORT.test(path)) return notEnabled('The serial port', path, 'Serial Port: no login shell, hardware on');
  return new Error(`There is no ${path}. Plug the serial adapter in, or correct the path`);
}

const gone = (path: string): Error => new Error(`${path} has gone away. Plug the serial adapter back in`);

export class Uart {
  private received: number[] = [];
  private onReceived: (() => void) | undefined;
  private isOver = false;

  private constructor(
    private readonly binding: Binding,
    private readonly spec: Part<'uart'>,
  ) {}

  static async open(system: System, spec: Part<'uart'>, onLost: (error: Error) => void): Promise<Uart> {
    const { path, baud } = spec;
    const { binding } = system.required('serialport', path).SerialPort;
    try {
      const uart = new Uart(
        await watched<Binding>(path, 0, binding.open({ path: system.path(path), baudRate: baud })),
        spec,
      );
      void uart.listen(onLost);
      return uart;
    } catch (error) {
      throw explainOpening(error, path);
    }
  }

  async write(bytes: Uint8Array): Promise<void> {
    const { path } = this.spec;
    const wireTimeUs = this.wireTimeUs(bytes.length);
    const earliestEnd = now() + wireTimeUs;
    this.received = [];
    try {
      await watched(path, wireTimeUs, this.binding.write(Buffer.from(bytes)));
      await watched(path, wireTimeUs, this.binding.drain());
    } catch (error) {
      throw this.isOver || hasCode(error, 'EIO', 'ENXIO', 'ENODEV') ? gone(path) : failed(path, error);
    }
    // Some USB adapters report a drain while the bytes are still in their own buffer.
    await until(earliestEnd);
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
    if (this.isOver) throw gone(path);
    throw new Error(`No answer on ${path}. Check the wire from the module to RX, and that it is set to ${baud} baud`);
  }

  close(): Promise<void> {
    this.isOver = true;
    return watched(this.spec.path, 0, this.binding.close());
  }

  private wireTimeUs(bytes: number): number {
    return (bytes * BITS_PER_BYTE * 1e6) / this.spec.baud;
  }

  /** A read that is always pending is also how an adapter that is pulled gets noticed. */
  private async listen(onLost: (error: Error) => void): Promise<void> {
    const chunk = Buffer.alloc(256);
    try {
      for (;;) {
        const { bytesRead } = await this.binding.read(chunk, 0, chunk.length);
        if (this.received.length < MOST_RECEIVED) this.received.push(...chunk.subarray(0, bytesRead));
        this.onReceived?.();
      }
    } catch {
      if (!this.isOver) onLost(gone(this.spec.path));
      this.isOver = true;
      this.onReceived?.();
    }
  }
}
