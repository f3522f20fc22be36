import type { Part } from '../names';
import type { I2cScan } from '../port';
import { AddressHeld, I2cDevice, NoAnswer } from './i2c';
import type { System } from './system';

/** A read here can hang a Grove LCD, and the bus with it. */
const NEVER_READ = 0x3e;

/** An empty write can change or lock an EEPROM, so i2cdetect reads where those may be. */
const mayBeEeprom = (address: number): boolean =>
  (address >= 0x30 && address <= 0x37) || (address >= 0x50 && address <= 0x5f);

async function probe(system: System, spec: Part<'i2c'>): Promise<keyof I2cScan | undefined> {
  let device: I2cDevice | undefined;
  try {
    device = new I2cDevice(system, spec);
    if (!mayBeEeprom(spec.address) && (await device.canWriteNothing())) await device.writeNothing();
    else if (spec.address === NEVER_READ) return 'skipped';
    else await device.read();
    return 'addresses';
  } catch (error) {
    if (error instanceof AddressHeld) return 'held';
    if (error instanceof NoAnswer) return undefined;
    throw error;
  } finally {
    device?.close();
  }
}

export async function scanBus(system: System, bus: number, addresses: readonly number[]): Promise<I2cScan> {
  const scan: I2cScan = { addresses: [], held: [], skipped: [] };
  for (const address of addresses) {
    const outcome = await probe(system, { bus, address });
    if (outcome) scan[outcome].push(address);
  }
  return scan;
}
