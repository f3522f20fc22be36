// The VFD's SPI and UART, on which a prefix marks each command.
import type { Bus, Write } from '../../links/bus';
import type { LinkType } from '../../links/link';
import { hex } from '../../links/parse';
import { BACKLIGHT_PIN, RESET_PIN } from '../../links/pins';
import { declareSpiSettings, NEEDS_READ_BACK } from '../../links/settings';
import { connectSpi, sendSpiByte } from '../../links/spi';
import { invalid } from '../../settings/errors';
import { choice, having, readSettings, shortText } from '../../settings/schema';
import { readBoolean } from '../../settings/values';
import type { CharacterDevice } from '../hd44780/instructions';
import { COMMAND_PREFIX, isReserved, READ_CURSOR, READ_DATA } from './instructions';

const SPI_MARGIN_US = 10;
const UART_FRAME_BITS = 10;
const SPI_SETTINGS = declareSpiSettings(100_000);
const UART_SETTINGS = { path: having(shortText, { fallback: '/dev/serial0' }), baud: choice([9600, 19200, 38400]) };
const PREFIXED = { bus: 'prefixed', addressCost: 2 };

/** The bytes of one write, each with the time that it takes the module. */
function addPrefix({ rs, byte, busyUs }: Write, { times }: CharacterDevice): [byte: number, busyUs: number][] {
  if (rs && isReserved(byte)) throw new Error(`${hex(byte)} cannot be sent as data on the VFD's serial line`);
  const own: [number, number] = [byte, busyUs];
  return rs ? [own] : [[COMMAND_PREFIX, times.command], own];
}

export const prefixedSpi: LinkType<CharacterDevice> = {
  kind: 'spi',
  title: 'spi',
  settings: SPI_SETTINGS,
  listPins: () => [BACKLIGHT_PIN, RESET_PIN],
  connect: (own, device) => ({
    ...connectSpi(SPI_SETTINGS, own),
    ...PREFIXED,
    readProblem: 'reading the VFD over SPI is undocumented: use uart, or gpio on 8 bits',
    createBus: () => ({
      write(list, write) {
        for (const [byte, busyUs] of addPrefix(write, device)) {
          sendSpiByte(list, byte, (busyUs + SPI_MARGIN_US) * device.timeFactor);
        }
      },
    }),
  }),
};

const createUartBus = (device: CharacterDevice, byteUs: number): Bus => ({
  // A UART is drained to look at the pin, which only a byte that outlasts the next one is worth.
  busyPinFromUs: device.times.slow,
  write(list, write) {
    for (const [byte, busyUs] of addPrefix(write, device)) {
      list.append('uart-write', byte);
      // Whether the module buffers is not known: where the next byte would come too soon, drain and wait.
      if (busyUs * device.timeFactor > byteUs) list.wait(busyUs * device.timeFactor);
    }
  },
  read(list, { rs, busyUs }) {
    list.append('uart-write', rs ? READ_DATA : READ_CURSOR);
    list.push({ type: 'uart-read', count: 1 });
    list.wait(busyUs * device.timeFactor);
    return (values) => values.shift() ?? 0;
  },
});

export const prefixedUart: LinkType<CharacterDevice> = {
  kind: 'uart',
  title: 'uart',
  settings: UART_SETTINGS,
  listPins: () => [RESET_PIN],
  connect(own, device) {
    const { path, baud } = readSettings(UART_SETTINGS, { own });
    if (path.includes('\0')) throw invalid('path', path, 'a serial port, such as /dev/serial0', { key: 'serialPath' });
    const byteUs = (UART_FRAME_BITS * 1e6) / baud;
    return {
      ...PREFIXED,
      byteUs,
      spec: { uart: { path, baud } },
      readProblem: readBoolean(own.readBack) ? undefined : NEEDS_READ_BACK,
      createBus: () => createUartBus(device, byteUs),
    };
  },
};
