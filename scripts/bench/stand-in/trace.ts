// What reached the wires, and when. Each process appends to one file, and the benchmark reads it afterwards.
import fs from 'node:fs';
import path from 'node:path';

/** Lines from 0 up are GPIO pins. */
export const LINE = { i2cAddress: -1, i2cData: -2, serial: -3 };

export interface WireEvent {
  atUs: number;
  line: number;
  value: number;
}

/** Events are held back this long, so that writing the file is not part of a pin change. */
export const FLUSH_MS = 100;

const locateTrace = (root: string): string => path.join(root, 'trace');

export class Trace {
  private readonly held = new Float64Array(3 * 8192);
  private length = 0;
  private timer?: NodeJS.Timeout;

  constructor(private readonly root: string) {}

  add(atUs: number, line: number, value: number): void {
    if (this.length === this.held.length) this.flush();
    this.held[this.length++] = atUs;
    this.held[this.length++] = line;
    this.held[this.length++] = value;
    this.timer ??= setTimeout(() => this.flush(), FLUSH_MS);
  }

  private flush(): void {
    fs.appendFileSync(locateTrace(this.root), new Uint8Array(this.held.buffer, 0, 8 * this.length));
    clearTimeout(this.timer);
    this.timer = undefined;
    this.length = 0;
  }
}

export function readTrace(root: string): WireEvent[] {
  const bytes = fs.existsSync(locateTrace(root)) ? fs.readFileSync(locateTrace(root)) : Buffer.alloc(0);
  return Array.from({ length: bytes.length / 24 }, (_, n) => ({
    atUs: bytes.readDoubleLE(24 * n),
    line: bytes.readDoubleLE(24 * n + 8),
    value: bytes.readDoubleLE(24 * n + 16),
  }));
}
