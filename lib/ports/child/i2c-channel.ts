// The two ways to one address on an I2C bus: i2c-bus, or koffi where that did not build.
import fs from 'node:fs';
import { promisify } from 'node:util';
import type { Part } from '../names';
import { hasCode, systemError } from './errors';
import { loadLibc, type Libc } from './libc';
import type { I2cBus, System } from './system';

// From <linux/i2c-dev.h> and <linux/i2c.h>.
const I2C_SLAVE = 0x0703;
const I2C_FUNCS = 0x0705;
const I2C_SMBUS = 0x0720;
const FUNC_SMBUS_QUICK = 0x10000;
/** All zeros, struct i2c_smbus_ioctl_data asks for a quick write. */
const SMBUS_CALL_SIZE = 16;

export interface Channel {
  /** Both resolve with the number of bytes that crossed the bus. */
  write(bytes: Buffer): Promise<number>;
  read(bytes: Buffer): Promise<number>;
  canWriteNothing(): Promise<boolean>;
  /** Sends the address alone. */
  writeNothing(): Promise<void>;
  close(): void;
}

export const busFile = (bus: number): string => `/dev/i2c-${bus}`;

/** The errors of i2c-bus's SMBus calls may have a number and no code. */
function rethrowWithCode(error: unknown): never {
  const errno = hasCode(error, '') ? (error as NodeJS.ErrnoException).errno : undefined;
  throw errno === undefined ? error : systemError(Math.abs(errno));
}

function throughModule(bus: I2cBus, address: number): Channel {
  const write = promisify(bus.i2cWrite.bind(bus));
  const read = promisify(bus.i2cRead.bind(bus));
  return {
    write: (bytes) => write(address, bytes.length, bytes),
    read: (bytes) => read(address, bytes.length, bytes),
    canWriteNothing: async () => Boolean((await promisify(bus.i2cFuncs.bind(bus))()).smbusQuick),
    writeNothing: () => promisify(bus.writeQuick.bind(bus))(address, 0).catch(rethrowWithCode),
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
    async canWriteNothing() {
      const functions = Buffer.alloc(8);
      await libc.ioctlAsync(fd, I2C_FUNCS, functions);
      return (functions.readUInt32LE() & FUNC_SMBUS_QUICK) !== 0;
    },
    writeNothing: () => libc.ioctlAsync(fd, I2C_SMBUS, Buffer.alloc(SMBUS_CALL_SIZE)),
    close: () => fs.closeSync(fd),
  };
}

export function openChannel(system: System, { bus, address }: Part<'i2c'>): Channel {
  const file = system.path(busFile(bus));
  // i2c-bus would not notice before the first write.
  fs.accessSync(file, fs.constants.R_OK | fs.constants.W_OK);
  const i2cBus = system.optional('i2c-bus');
  return i2cBus
    ? throughModule(i2cBus.openSync(bus), address)
    : throughLibc(loadLibc(system, `I2C bus ${bus}`, 'i2c-bus'), file, address);
}
