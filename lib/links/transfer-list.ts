import type { Transfer } from '../ports/transfers';

type Stream = 'i2c-write' | 'spi' | 'spi-write' | 'uart-write' | 'pins';

/** Collects transfers, and joins bytes or pin changes that follow each other into one. */
export class TransferList {
  private readonly transfers: Transfer[] = [];
  private stream?: Stream;
  private values: number[] = [];
  private times: number[] = [];
  private register?: number;

  /** `us` is the delay after an SPI byte, or the hold after a pin change. */
  append(stream: Stream, value: number, us = 0): void {
    if (stream !== this.stream) this.endStream();
    this.stream = stream;
    this.values.push(value);
    this.times.push(us);
  }

  /** Every write starts with `register`, where the chip has registers. */
  appendI2c(bytes: readonly number[], register?: number): void {
    if (this.stream !== 'i2c-write' && register !== undefined) {
      this.append('i2c-write', register);
      this.register = register;
    }
    for (const byte of bytes) this.append('i2c-write', byte);
  }

  push(transfer: Transfer): void {
    this.endStream();
    this.transfers.push(transfer);
  }

  wait(us: number): void {
    if (us > 0) this.push({ type: 'wait', us });
  }

  finish(): Transfer[] {
    this.endStream();
    return this.transfers;
  }

  private endStream(): void {
    const { stream: type, values, times, transfers, register: prefix } = this;
    if (type === undefined) return;
    if (type === 'pins') transfers.push({ type, levels: Uint16Array.from(values), holdsUs: Float32Array.from(times) });
    else if (type === 'spi') {
      transfers.push({ type, bytes: Uint8Array.from(values), delaysUs: Uint16Array.from(times, Math.ceil) });
    } else transfers.push({ type, bytes: Uint8Array.from(values), ...(prefix !== undefined && { prefix }) });
    this.stream = this.register = undefined;
    this.values = [];
    this.times = [];
  }
}
