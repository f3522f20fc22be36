import fs from 'node:fs';
import { PortError } from '../errors';
import { formatAddress, i2cName, type Part } from '../names';
import { explainDenial, failed, hasCode, isDenied, notEnabled } from './errors';
import { busFile, openChannel, type Channel } from './i2c-channel';
import type { SharedBus, System } from './system';

const CLOCKS_PER_BYTE = 9;
/** Stands for a clock that is unknown. */
const SLOWEST_HZ = 10_000;
/** The kernel gives a write one second, and the clock of a Pi 3 slows down with its core. */
const LONGEST_WRITE_SECONDS = 0.5;
/** i2c-dev takes 8192 bytes, a prefix included. */
const LONGEST_PIECE = 8190;
const SHORTEST_PIECE = 32;
const HEADER_BUS = 1;

/** The bus is fine, but no chip is at the address. */
export class NoAnswer extends PortError {}
/** A kernel driver has the address. */
export class AddressHeld extends PortError {}

function explainMissingBus(system: System, bus: number): PortError {
  const status = { key: 'noI2cBus', values: { bus } };
  if (bus === HEADER_BUS || !fs.existsSync(system.path(busFile(HEADER_BUS)))) {
    return notEnabled(`I2C bus ${bus}`, busFile(bus), 'I2C', status);
  }
  const advice = `Pins 3 and 5 of a Pi are bus ${HEADER_BUS}; any other needs its own overlay in config.txt`;
  return new PortError(`I2C bus ${bus} is not enabled: there is no ${busFile(bus)}. ${advice}`, status);
}

function explain(system: System, error: unknown, spec: Part<'i2c'>): PortError {
  const { bus } = spec;
  const address = formatAddress(spec.address);
  if (hasCode(error, 'ENOENT', 'ENODEV')) return explainMissingBus(system, bus);
  if (isDenied(error)) return explainDenial(error, busFile(bus), 'i2c');
  if (hasCode(error, 'EREMOTEIO', 'ENXIO', 'EIO')) {
    return new NoAnswer(
      `Nothing answers at ${i2cName(spec)}. Check the wires and the address ("i2cdetect -y ${bus}" lists those in use)`,
      { key: 'noAnswer', values: { address } },
    );
  }
  if (hasCode(error, 'EBUSY')) {
    return new AddressHeld(`${i2cName(spec)} is in use by a kernel driver. Check the address, or remove that overlay`, {
      key: 'addressHeld',
      values: { address },
    });
  }
  if (hasCode(error, 'ETIMEDOUT', 'EAGAIN')) {
    return new PortError(`I2C bus ${bus} is blocked, on the way to ${address}. Check SDA and SCL for a short`, {
      key: 'i2cStuck',
      values: { bus },
    });
  }
  return failed(i2cName(spec), error);
}

function readClock(system: System, bus: number): number | undefined {
  try {
    return (
      fs.readFileSync(system.path(`/sys/bus/i2c/devices/i2c-${bus}/of_node/clock-frequency`)).readUInt32BE() ||
      undefined
    );
  } catch {
    return undefined;
  }
}

/** A chip on an I2C bus. Its first transfer waits for a turn on the bus, which it keeps until `releaseBus`. */
export class I2cDevice {
  readonly hz: number | undefined;
  private readonly channel: Channel;
  private readonly bus: SharedBus;
  private readonly byteUs: number;
  private endTurn: (() => void) | undefined;

  constructor(
    private readonly system: System,
    private readonly spec: Part<'i2c'>,
  ) {
    this.bus = system.bus(`I2C bus ${spec.bus}`, { key: 'i2cStuck', values: { bus: spec.bus } });
    // Before any pin is claimed, so that trying again pulses no reset.
    this.bus.guard.throwIfStuck();
    try {
      this.channel = openChannel(system, spec);
    } catch (error) {
      throw explain(system, error, spec);
    }
    this.hz = readClock(system, spec.bus);
    this.byteUs = (CLOCKS_PER_BYTE * 1e6) / (this.hz ?? SLOWEST_HZ);
  }

  async write(bytes: Uint8Array, prefix?: number): Promise<void> {
    const all = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const head = prefix === undefined ? [] : [prefix];
    const fitting = 2 * Math.floor((LONGEST_WRITE_SECONDS * 1e6) / this.byteUs / 2);
    const step = Math.max(SHORTEST_PIECE, Math.min(fitting, LONGEST_PIECE));
    await this.transfer('write', all.subarray(0, head.length + step));
    for (let at = head.length + step; at < all.length; at += step) {
      await this.transfer('write', Buffer.concat([Buffer.from(head), all.subarray(at, at + step)]));
    }
  }

  async read(): Promise<number> {
    const byte = Buffer.alloc(1);
    await this.transfer('read', byte);
    return byte.readUInt8();
  }

  /** Writes to another chip, within this one's turn, and tells whether it was there. */
  async tryWrite(address: number, bytes: Uint8Array): Promise<boolean> {
    await this.takeBus();
    let other: I2cDevice | undefined;
    try {
      other = new I2cDevice(this.system, { ...this.spec, address });
      other.endTurn = () => undefined;
      await other.write(bytes);
      return true;
    } catch (error) {
      if (error instanceof NoAnswer || error instanceof AddressHeld) return false;
      throw error;
    } finally {
      other?.close();
    }
  }

  canWriteNothing(): Promise<boolean> {
    return this.onBus(0, () => this.channel.canWriteNothing());
  }

  writeNothing(): Promise<void> {
    return this.onBus(0, () => this.channel.writeNothing());
  }

  releaseBus(): void {
    this.endTurn?.();
    this.endTurn = undefined;
  }

  close(): void {
    this.releaseBus();
    this.channel.close();
  }

  private async takeBus(): Promise<void> {
    this.endTurn ??= await this.bus.queue.turn();
  }

  private async transfer(direction: 'read' | 'write', bytes: Buffer): Promise<void> {
    const count = await this.onBus(bytes.length, () => this.channel[direction](bytes));
    if (count !== bytes.length) throw failed(i2cName(this.spec), `only ${count} of ${bytes.length} bytes went through`);
  }

  private async onBus<T>(byteCount: number, start: () => Promise<T>): Promise<T> {
    await this.takeBus();
    try {
      return await this.bus.guard.watch(byteCount * this.byteUs, start);
    } catch (error) {
      throw explain(this.system, error, this.spec);
    }
  }
}
