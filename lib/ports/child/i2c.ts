import fs from 'node:fs';
import { promisify } from 'node:util';
import { hex } from '../../links/parse';
import { i2cName, type Part } from '../names';
import { failed, hasCode, isDenied, MissingModule, noPermission, notEnabled } from './errors';
import { libcOf, type Libc } from './libc';
import { watched } from './overdue';
import type { Queue } from './queue';
import type { I2cBus, System } from './system';

const I2C_SLAVE = 0x0703;
const CLOCKS_PER_BYTE = 9;
/** For judging whether a write is overdue where the clock is unknown. */
const SLOWEST_HZ = 10_000;

/** One address. Both calls resolve with the number of bytes that crossed the bus. */
interface Channel {
  write(bytes: Buffer): Promise<number>;
  read(bytes: Buffer): Promise<number>;
  close(): void;
}

/** No chip that we could use is at the address; the bus itself is fine. */
class NoChip extends Error {}

const busFile = (bus: number): string => `/dev/i2c-${bus}`;

function throughModule(bus: I2cBus, address: number): Channel {
  const write = promisify(bus.i2cWrite.bind(bus));
  const read = promisify(bus.i2cRead.bind(bus));
  return {
    write: (bytes) => write(address, bytes.length, bytes),
    read: (bytes) => read(address, bytes.length, bytes),
    close: () => bus.closeSync(),
  };
}

function throughLibc(libc: Libc, file: string, address: number): Channel {
  const fd = fs.openSync(file, 'r+');
  try {
    libc.ioctlWithNumber(fd, I2C_SLAVE, address);
  } catch (error) {
    fs.closeSync(fd);
    throw error;
  }
  const write = promisify(fs.write);
  const read = promisify(fs.read);
  return {
    write: async (bytes) => (await write(fd, bytes)).bytesWritten,
    read: async (bytes) => (await read(fd, bytes, 0, bytes.length, null)).bytesRead,
    close: () => fs.closeSync(fd),
  };
}

function explain(error: unknown, spec: Part<'i2c'>): Error {
  const { bus, address } = spec;
  if (error instanceof MissingModule) return error;
  if (hasCode(error, 'ENOENT', 'ENODEV')) return notEnabled(`I2C bus ${bus}`, busFile(bus), 'I2C');
  if (isDenied(error)) return noPermission(busFile(bus), 'i2c');
  if (hasCode(error, 'EREMOTEIO', 'ENXIO', 'EIO')) {
    return new NoChip(
      `Nothing answers at ${i2cName(spec)}. Check the wires and the address ("i2cdetect -y ${bus}" lists those in use)`,
    );
  }
  if (hasCode(error, 'EBUSY')) {
    return new NoChip(`${i2cName(spec)} is in use by a kernel driver. Check the address, or remove that overlay`);
  }
  if (hasCode(error, 'ETIMEDOUT', 'EAGAIN')) {
    return new Error(`I2C bus ${bus} is blocked, on the way to ${hex(address)}. Check SDA and SCL for a short`);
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
  private readonly queue: Queue;
  private endTurn: (() => void) | undefined;

  constructor(
    system: System,
    private readonly spec: Part<'i2c'>,
  ) {
    const file = system.path(busFile(spec.bus));
    try {
      // i2c-bus would not notice before the first write.
      fs.accessSync(file, fs.constants.R_OK | fs.constants.W_OK);
      const i2cBus = system.optional('i2c-bus');
      this.channel = i2cBus
        ? throughModule(i2cBus.openSync(spec.bus), spec.address)
        : throughLibc(libcOf(system, `I2C bus ${spec.bus}`, 'i2c-bus'), file, spec.address);
    } catch (error) {
      throw explain(error, spec);
    }
    this.hz = readClock(system, spec.bus);
    this.queue = system.queueFor(file);
  }

  write(bytes: Uint8Array): Promise<void> {
    return this.transfer('write', Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  }

  async read(): Promise<number> {
    const byte = Buffer.alloc(1);
    await this.transfer('read', byte);
    return byte.readUInt8();
  }

  releaseBus(): void {
    this.endTurn?.();
    this.endTurn = undefined;
  }

  close(): void {
    this.releaseBus();
    this.channel.close();
  }

  private async transfer(direction: 'read' | 'write', bytes: Buffer): Promise<void> {
    this.endTurn ??= await this.queue.turn();
    const wireTimeUs = (bytes.length * CLOCKS_PER_BYTE * 1e6) / (this.hz ?? SLOWEST_HZ);
    try {
      const count = await watched(i2cName(this.spec), wireTimeUs, this.channel[direction](bytes));
      if (count !== bytes.length) throw new Error(`only ${count} of ${bytes.length} bytes went through`);
    } catch (error) {
      throw explain(error, this.spec);
    }
  }
}

async function answers(system: System, spec: Part<'i2c'>): Promise<boolean> {
  let device: I2cDevice | undefined;
  try {
    device = new I2cDevice(system, spec);
    await device.read();
    return true;
  } catch (error) {
    if (error instanceof NoChip) return false;
    throw error;
  } finally {
    device?.close();
  }
}

export async function scanBus(system: System, bus: number, addresses: readonly number[]): Promise<number[]> {
  const found: number[] = [];
  for (const address of addresses) if (await answers(system, { bus, address })) found.push(address);
  return found;
}
