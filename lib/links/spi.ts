// What the links on SPI share.
import type { PortSpec } from '../ports/transfers';
import { readSettings } from '../settings/schema';
import type { Source } from '../settings/source';
import type { Framing } from './link';
import type { declareSpiSettings } from './settings';
import type { TransferList } from './transfer-list';

const LONGEST_DELAY_US = 1000;

type SpiFraming = Pick<Framing, 'byteUs' | 'readProblem'> & { spec: Required<Pick<PortSpec, 'spi'>> };

export function connectSpi(settings: ReturnType<typeof declareSpiSettings>, own: Source): SpiFraming {
  const { bus, chipSelect, speedHz } = readSettings(settings, { own });
  return {
    spec: { spi: { bus, chipSelect, speedHz } },
    byteUs: 8e6 / speedHz,
    readProblem: 'this module cannot be read over SPI: use gpio with an rw pin, or a pcf8574 backpack',
  };
}

/** One byte under a chip select of its own, and the time that it takes the module. */
export function sendSpiByte(list: TransferList, byte: number, busyUs: number): void {
  const isShort = busyUs <= LONGEST_DELAY_US;
  list.append('spi', byte, isShort ? busyUs : 0);
  if (!isShort) list.wait(busyUs);
}
