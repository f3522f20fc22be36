// The SA8016's own buses: parallel, and SPI with RS and without. Its pin PS chooses between them.
import type { Bus } from '../../links/bus';
import type { LinkType } from '../../links/link';
import { createParallelLink } from '../../links/parallel/link';
import { BACKLIGHT_PIN, RESET_PIN } from '../../links/pins';
import { declareSpiSettings } from '../../links/settings';
import { connectSpi, sendSpiByte } from '../../links/spi';
import { createDataCommandLink } from '../../links/spi-dc/link';
import type { TransferList } from '../../links/transfer-list';
import { type CharacterDevice, functionSet } from '../hd44780/instructions';

const FASTEST_HZ = 400_000;
const LONGEST_DATA_RUN = 80;
const SETTINGS = declareSpiSettings(FASTEST_HZ, FASTEST_HZ);
const PINOUT = { ties: [{ signal: 'PS', to: 'ground' }], busLabels: { MOSI: 'DB7', SCK: 'DB6', CS: 'DB5' } } as const;

export const parallel: LinkType<CharacterDevice> = { ...createParallelLink(), ties: [{ signal: 'PS', to: 'supply' }] };

export const fourWires: LinkType = {
  ...createDataCommandLink({ usualHz: FASTEST_HZ, fastestHz: FASTEST_HZ, signal: 'RS', addressCost: 1.5 }),
  ...PINOUT,
  chosenBy: 'rs',
};

/** Without RS, data is held back until its length can be announced. */
function createThreeWireBus({ times, timeFactor, geometry }: CharacterDevice): Bus {
  const extend = (isExtended: boolean): number => functionSet(true, geometry.lines > 1, isExtended);
  let run: number[] = [];
  const flush = (list: TransferList): void => {
    if (run.length === 0) return;
    const bytes = [extend(true), 0x80 | (run.length - 1), ...run, extend(false)];
    for (const byte of bytes) sendSpiByte(list, byte, times.data * timeFactor);
    run = [];
  };
  return {
    flush,
    write(list, { rs, byte, busyUs }) {
      if (!rs || run.length === LONGEST_DATA_RUN) flush(list);
      if (rs) run.push(byte);
      else sendSpiByte(list, byte, busyUs * timeFactor);
    },
  };
}

export const threeWires: LinkType<CharacterDevice> = {
  kind: 'spi',
  title: 'spi',
  settings: SETTINGS,
  ...PINOUT,
  listPins: () => [BACKLIGHT_PIN, RESET_PIN],
  connect: (own, device) => ({
    ...connectSpi(SETTINGS, own),
    bus: 'three-wire',
    addressCost: 4,
    createBus: () => createThreeWireBus(device),
  }),
};
