import type { Appearance } from '../drivers/appearance';
import type { Device } from '../drivers/device';
import type { Port, PortInfo } from '../ports/port';
import type { Transfer } from '../ports/transfers';
import type { Wiring } from '../links/wiring';
import { appearanceOf } from './appearance';
import type { Hd44780 } from './chips/hd44780';
import { Circuit } from './circuit';
import { Referee } from './referee';

type TransferOf<Type> = Extract<Transfer, { type: Type }>;

const LONGEST_I2C_WRITE = 8192;
/** Pin changes and reads take no time, but a poll must get on. */
const SHORTEST_POLL_US = 1;

/** Plays transfers into an emulated circuit in virtual time. `run` rejects on whatever a datasheet forbids. */
export class SimulatedPort implements Port {
  /** Calls of `run`, and the bytes that they put on a bus. I2C's address byte counts, and so does a change of pins. */
  readonly traffic = { calls: 0, bytes: 0 };
  protected readonly referee = new Referee();
  protected readonly circuit: Circuit;
  /** Set while the port is open. */
  protected onLost: ((error: Error) => void) | undefined;
  /** How many more bytes of this run, or of the next, arrive. */
  protected bytesUntilCut = Infinity;
  /** The host has been told that the module is away. */
  protected absenceNoticed = false;
  private readonly i2cHz: number;

  constructor(
    protected readonly device: Device,
    protected readonly wiring: Wiring,
    options: { i2cHz?: number } = {},
  ) {
    this.i2cHz = options.i2cHz ?? 100_000;
    this.circuit = new Circuit(this.referee, device, wiring);
  }

  get elapsedUs(): number {
    return this.referee.nowUs;
  }

  /** One, or two on a 40x4. A power cut or reset replaces them. */
  get controllers(): readonly Readonly<Hd44780>[] {
    return this.circuit.module.controllers;
  }

  appearance(): Appearance {
    return appearanceOf(this.circuit, this.device.geometry);
  }

  open(onLost: (error: Error) => void): Promise<PortInfo> {
    return new Promise((resolve) => {
      if (this.wiring.kind === 'uart') this.requirePresence();
      this.onLost = onLost;
      this.circuit.claim();
      resolve(this.wiring.kind === 'i2c' ? { i2cHz: this.i2cHz } : {});
    });
  }

  run(transfers: Transfer[]): Promise<number[]> {
    return new Promise((resolve) => {
      if (this.wiring.kind === 'uart') this.requirePresence();
      if (!this.onLost) throw new Error('The simulated display was misused: run() while the port is closed');
      this.traffic.calls++;
      try {
        resolve(this.play(transfers));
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
    const { wiring } = this;
    this.absenceNoticed = true;
    const place = wiring.kind === 'i2c' ? `0x${wiring.address.toString(16)} on I2C bus ${wiring.bus}` : undefined;
    return new Error(`Nothing answers at ${wiring.kind === 'uart' ? wiring.path : place}: plug the display back in`);
  }

  private requirePresence(): void {
    if (!this.circuit.plugged) throw this.reportAbsence();
  }

  private play(transfers: Transfer[]): number[] {
    const values: number[] = [];
    for (const transfer of transfers) {
      this.carryOut(transfer, values);
      this.referee.verdict();
    }
    return values;
  }

  private carryOut(transfer: Transfer, values: number[]): void {
    const { circuit, referee } = this;
    switch (transfer.type) {
      case 'wait':
        referee.nowUs += transfer.us;
        break;
      case 'i2c-write':
        if (transfer.bytes.length > LONGEST_I2C_WRITE) referee.misuse('an I2C write of more than 8192 bytes');
        this.addressExpander();
        this.send(transfer.bytes, this.byteUs('i2c'));
        break;
      case 'i2c-read':
        this.addressExpander();
        values.push(this.arrives() ? circuit.readExpander() : 0);
        referee.nowUs += this.byteUs('i2c');
        break;
      case 'spi':
        this.sendSpi(transfer);
        break;
      case 'uart-write':
        circuit.module.vfdSerial?.replies.splice(0);
        this.send(transfer.bytes, this.byteUs('uart'));
        break;
      case 'uart-read':
        values.push(...this.readUart(transfer.count));
        break;
      case 'pins':
        transfer.levels.forEach((levels, n) => {
          if (this.arrives()) circuit.setLevels(levels);
          referee.nowUs += transfer.holdsUs[n] ?? 0;
        });
        break;
      case 'pin-directions':
        circuit.setInputs(transfer.inputs);
        break;
      case 'pin-read':
        values.push(this.bytesUntilCut < 0 ? 0 : circuit.readInputs());
        break;
      case 'pwm':
        if (!this.wiring.pwm) referee.misuse('PWM on a wiring without a channel');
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
    if (wiring.kind === 'spi') return 8e6 / wiring.speedHz;
    return wiring.kind === 'uart' ? 10e6 / wiring.baud : 9e6 / this.i2cHz;
  }

  /** Counts a byte, and tells whether it comes before the cut. */
  private arrives(): boolean {
    this.traffic.bytes++;
    return --this.bytesUntilCut >= 0;
  }

  private addressExpander(): void {
    this.referee.nowUs += this.byteUs('i2c');
    this.traffic.bytes++;
    this.requirePresence();
  }

  private send(bytes: Uint8Array, byteUs: number): void {
    bytes.forEach((byte, index) => {
      this.referee.nowUs += byteUs;
      if (this.arrives()) this.circuit.writeByte(byte, index);
    });
  }

  /** A module takes a byte with its last bit; a 74HC595 shows it only when chip select rises, after the delay. */
  private sendSpi({ bytes, delaysUs }: TransferOf<'spi'>): void {
    const byteUs = this.byteUs('spi');
    const isLatched = this.wiring.kind === 'spi' && this.wiring.backpack !== undefined;
    bytes.forEach((byte, index) => {
      const delayUs = delaysUs[index] ?? 0;
      this.referee.nowUs += isLatched ? byteUs + delayUs : byteUs;
      if (this.arrives()) this.circuit.writeByte(byte, index);
      if (!isLatched) this.referee.nowUs += delayUs;
    });
  }

  private readUart(count: number): number[] {
    this.referee.nowUs += count * this.byteUs('uart');
    const replies = this.circuit.module.vfdSerial?.replies.splice(0, count) ?? [];
    if (replies.length < count) throw this.reportAbsence();
    return replies;
  }

  private poll({ transfers, mask, timeoutUs, failure }: TransferOf<'poll'>): void {
    const { referee } = this;
    const deadlineUs = referee.nowUs + timeoutUs;
    for (;;) {
      const beganUs = referee.nowUs;
      const [value = 0] = this.play(transfers);
      if ((value & mask) === 0) return;
      if (beganUs > deadlineUs) throw new Error(failure);
      referee.nowUs = Math.max(referee.nowUs, beganUs + SHORTEST_POLL_US);
    }
  }
}
