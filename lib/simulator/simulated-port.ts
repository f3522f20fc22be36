import type { Appearance } from '../drivers/appearance';
import type { Device } from '../drivers/driver';
import type { Wiring } from '../links/link';
import type { Port, PortInfo } from '../ports/port';
import type { Transfer } from '../ports/transfers';
import { Circuit } from './circuit';
import type { ByteTaker } from './emulation';
import { ProtocolChecker } from './protocol-checker';

type Typed<Type> = Extract<Transfer, { type: Type }>;

/** Pin changes and reads take no time, but a poll must get on. */
const SHORTEST_POLL_US = 1;

/** Plays transfers into an emulated circuit in virtual time. `run` rejects on whatever a datasheet forbids. */
export class SimulatedPort implements Port {
  /** Calls of `run`, and the bytes that they put on a bus. I2C's address byte counts, and so does a change of pins. */
  readonly traffic = { calls: 0, bytes: 0 };
  protected readonly checker = new ProtocolChecker();
  protected readonly circuit: Circuit;
  /** Set while the port is open. */
  protected onLost: ((error: Error) => void) | undefined;
  /** How many more bytes of this run, or of the next, arrive. */
  protected bytesUntilCut = Infinity;
  /** The host has been told that the module is away. */
  protected absenceNoticed = false;
  private readonly i2cHz: number;
  private isInCall = false;

  constructor(
    device: Device,
    protected readonly wiring: Wiring,
    options: { i2cHz?: number } = {},
  ) {
    this.i2cHz = options.i2cHz ?? 100_000;
    this.circuit = new Circuit(this.checker, device, wiring);
  }

  get elapsedUs(): number {
    return this.checker.nowUs;
  }

  /** One, or two on a 40x4. A power cut or reset replaces them. */
  get controllers(): readonly Readonly<ByteTaker>[] {
    return this.circuit.module.controllers;
  }

  appearance(): Appearance {
    return this.circuit.show();
  }

  open(onLost: (error: Error) => void): Promise<PortInfo> {
    return this.call(() => {
      if (this.wiring.kind === 'uart') this.requirePresence();
      this.onLost = onLost;
      this.circuit.claim();
      return this.wiring.kind === 'i2c' ? { i2cHz: this.i2cHz } : {};
    });
  }

  run(transfers: Transfer[]): Promise<number[]> {
    return this.call(() => {
      if (this.wiring.kind === 'uart') this.requirePresence();
      if (!this.onLost) throw new Error('The simulated display was misused: run() while the port is closed');
      this.traffic.calls++;
      try {
        return this.play(transfers);
      } finally {
        this.bytesUntilCut = Infinity;
      }
    });
  }

  close(): Promise<void> {
    this.onLost = undefined;
    return Promise.resolve();
  }

  /** The error of a bus that can tell when the module is away, which is thereby noticed. */
  protected reportAbsence(): Error {
    this.absenceNoticed = true;
    return new Error(`Nothing answers at ${this.place}: plug the display back in`);
  }

  private get place(): string {
    const { i2c, uart } = this.wiring.spec;
    return i2c ? `0x${i2c.address.toString(16)} on I2C bus ${i2c.bus}` : (uart?.path ?? this.wiring.description);
  }

  /** A call lasts until its promise has settled. */
  private call<Result>(work: () => Result): Promise<Result> {
    if (this.isInCall) return Promise.reject(new Error('The simulated display was misused: two calls overlap'));
    this.isInCall = true;
    return new Promise<Result>((resolve) => resolve(work())).finally(() => (this.isInCall = false));
  }

  private requirePresence(): void {
    if (!this.circuit.plugged) throw this.reportAbsence();
  }

  private play(transfers: Transfer[]): number[] {
    const values: number[] = [];
    for (const transfer of transfers) {
      this.carryOut(transfer, values);
      this.checker.throwIfViolated();
    }
    return values;
  }

  private carryOut(transfer: Transfer, values: number[]): void {
    const { circuit, checker } = this;
    switch (transfer.type) {
      case 'wait':
        checker.nowUs += transfer.us;
        break;
      case 'i2c-write':
        this.addressChip();
        this.send(transfer.bytes, this.byteUs('i2c'));
        break;
      case 'i2c-try':
        values.push(Number(this.tryNeighbour(transfer)));
        break;
      case 'i2c-read':
        this.addressChip();
        values.push(this.arrives() ? circuit.readExpander() : 0);
        checker.nowUs += this.byteUs('i2c');
        break;
      case 'spi':
        this.sendSpi(transfer);
        break;
      case 'spi-write':
        this.send(transfer.bytes, this.byteUs('spi'));
        break;
      case 'uart-write':
        circuit.module.emulation.decoder?.replies?.splice(0);
        this.send(transfer.bytes, this.byteUs('uart'));
        break;
      case 'uart-read':
        values.push(...this.readUart(transfer.count));
        break;
      case 'pins':
        transfer.levels.forEach((levels, n) => {
          if (this.arrives()) circuit.setLevels(levels);
          checker.nowUs += transfer.holdsUs[n] ?? 0;
        });
        break;
      case 'pin-directions':
        circuit.setInputs(transfer.inputs);
        break;
      case 'pin-read':
        values.push(this.bytesUntilCut < 0 ? 0 : circuit.readInputs());
        break;
      case 'pwm':
        if (!this.wiring.spec.pwm) checker.misuse('PWM on a wiring without a channel');
        circuit.duty = transfer.duty;
        break;
      case 'poll':
        this.poll(transfer);
    }
  }

  private byteUs(bus: Wiring['kind']): number {
    const { wiring } = this;
    if (wiring.kind !== bus) throw new Error(`The simulated display was misused: ${bus} on a ${wiring.kind} wiring`);
    // I2C adds an acknowledge to each byte, and a UART a start and a stop bit.
    const { spi, uart } = wiring.spec;
    return spi ? 8e6 / spi.speedHz : uart ? 10e6 / uart.baud : 9e6 / this.i2cHz;
  }

  /** Counts a byte, and tells whether it comes before the cut. */
  private arrives(): boolean {
    this.traffic.bytes++;
    return --this.bytesUntilCut >= 0;
  }

  private addressChip(): void {
    this.checker.nowUs += this.byteUs('i2c');
    this.traffic.bytes++;
    this.requirePresence();
  }

  private tryNeighbour({ address, bytes }: Typed<'i2c-try'>): boolean {
    const { circuit } = this;
    const isTaken = circuit.plugged && (circuit.module.emulation.writeNeighbour?.(address, bytes) ?? false);
    const count = 1 + (isTaken ? bytes.length : 0);
    this.traffic.bytes += count;
    this.checker.nowUs += count * this.byteUs('i2c');
    return isTaken;
  }

  private send(bytes: Uint8Array, byteUs: number): void {
    bytes.forEach((byte, index) => {
      this.checker.nowUs += byteUs;
      if (this.arrives()) this.circuit.writeByte(byte, index);
    });
  }

  /** A module takes a byte with its last bit; a 74HC595 shows it only when chip select rises, after the delay. */
  private sendSpi({ bytes, delaysUs }: Typed<'spi'>): void {
    const byteUs = this.byteUs('spi');
    const isLatched = this.wiring.backpack !== undefined;
    bytes.forEach((byte, index) => {
      const delayUs = delaysUs[index] ?? 0;
      this.checker.nowUs += isLatched ? byteUs + delayUs : byteUs;
      if (this.arrives()) this.circuit.writeByte(byte, index);
      if (!isLatched) this.checker.nowUs += delayUs;
    });
  }

  private readUart(count: number): number[] {
    this.checker.nowUs += count * this.byteUs('uart');
    const replies = this.circuit.module.emulation.decoder?.replies?.splice(0, count) ?? [];
    if (replies.length < count) throw this.reportAbsence();
    return replies;
  }

  private poll({ transfers, mask, timeoutUs, failure }: Typed<'poll'>): void {
    const { checker } = this;
    const deadlineUs = checker.nowUs + timeoutUs;
    for (;;) {
      const beganUs = checker.nowUs;
      const [value = 0] = this.play(transfers);
      if ((value & mask) === 0) return;
      if (beganUs > deadlineUs) throw new Error(failure);
      checker.nowUs = Math.max(checker.nowUs, beganUs + SHORTEST_POLL_US);
    }
  }
}
