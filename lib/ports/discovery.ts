import fs from 'node:fs/promises';
import path from 'node:path';
import { invalid } from '../settings/errors';
import type { Hardware, I2cScan } from './port';
import { sharedSupervisor } from './supervisor';

const SERIAL_PORT = /^(serial|ttyAMA|ttyS|ttySC|ttyUSB|ttyACM)\d+$/;
// The I2C specification reserves the addresses outside these.
const FIRST_ADDRESS = 0x08;
const LAST_ADDRESS = 0x77;

async function namesIn(folder: string): Promise<string[]> {
  const names = await fs.readdir(folder).catch((): string[] => []);
  return names.sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

/** The buses and serial ports that exist. It opens none of them. */
export async function listHardware(root = '/'): Promise<Hardware> {
  const devices = await namesIn(path.join(root, 'dev'));
  const adapters = await namesIn(path.join(root, 'dev/serial/by-id'));
  const matches = (pattern: RegExp): RegExpExecArray[] =>
    devices.map((name) => pattern.exec(name)).filter((match) => match !== null);
  return {
    i2c: matches(/^i2c-(\d+)$/).map(([, bus]) => Number(bus)),
    spi: matches(/^spidev(\d+)\.(\d+)$/).map(([, bus, select]) => ({ bus: Number(bus), chipSelect: Number(select) })),
    serial: [
      ...matches(SERIAL_PORT).map(([name]) => `/dev/${name}`),
      ...adapters.map((name) => `/dev/serial/by-id/${name}`),
    ],
  };
}

/** Asks at each of `addresses` whether a chip is there, as i2cdetect does. No chip is sent any data. */
export async function scanI2c(
  bus: number,
  addresses: readonly number[],
  supervisor = sharedSupervisor,
): Promise<I2cScan> {
  if (!Number.isSafeInteger(bus) || bus < 0) throw invalid('bus', bus, 'a whole number from 0');
  for (const address of addresses) {
    if (Number.isInteger(address) && address >= FIRST_ADDRESS && address <= LAST_ADDRESS) continue;
    throw invalid('address', address, 'from 0x08 to 0x77');
  }
  const name = `I2C bus ${bus}`;
  const io = await supervisor.running(name);
  return io.call(name, { type: 'scan', bus, addresses: [...new Set(addresses)] });
}
