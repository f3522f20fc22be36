// The ST7920's serial interface: a synchronising byte that carries RS, and then each byte as two nibbles.
import type { Bus } from '../../links/bus';
import type { Header } from '../../links/header';
import type { LinkType } from '../../links/link';
import { BACKLIGHT_PIN, RESET_PIN } from '../../links/pins';
import { declareSpiSettings } from '../../links/settings';
import { connectSpi, sendSpiByte } from '../../links/spi';
import { isBlank } from '../../settings/errors';

const [COMMANDS_FOLLOW, DATA_FOLLOWS] = [0xf8, 0xfa];
/** The usual clock is as fast as it takes bytes without a pause. The fastest is its limit at 2.7 V. */
const SETTINGS = declareSpiSettings(200_000, 1_670_000);

/** Its chip select is active high, which Linux cannot be relied on for: so it is tied high, or a GPIO pin. */
function createBus(header: Header, byteUs: number, timeFactor: number): Bus {
  const select = header.findMask('CS');
  return {
    writeRun(list, { rs, bytes, busyUs }) {
      // There is no input buffer, but the next byte is on the wire meanwhile.
      const restUs = busyUs * timeFactor - byteUs;
      const send = (byte: number, afterUs = 0): void =>
        restUs > 0 ? sendSpiByte(list, byte, afterUs) : list.append('spi-write', byte);
      header.set(list, select, select, timeFactor);
      send(rs ? DATA_FOLLOWS : COMMANDS_FOLLOW);
      for (const byte of bytes) {
        send(byte & 0xf0);
        send((byte << 4) & 0xf0, restUs);
      }
    },
    flush: (list) => header.set(list, select, 0, timeFactor),
  };
}

export const synchronisedSpi: LinkType = {
  kind: 'spi',
  title: 'spi',
  settings: SETTINGS,
  ties: [{ signal: 'PSB', to: 'ground' }],
  busLabels: { MOSI: 'R/W', SCK: 'E', CS: null },
  listPins: () => [
    { setting: 'selectPin', signal: 'CS', label: 'RS (CS)', tiedTo: 'supply' },
    BACKLIGHT_PIN,
    { ...RESET_PIN, tiedTo: 'supply' },
  ],
  connect(own, { timeFactor }) {
    const { spec, readProblem, byteUs: nibbleUs } = connectSpi(SETTINGS, own);
    return {
      bus: 'synchronised',
      // Two commands, and two synchronising bytes of half the length.
      addressCost: 3,
      byteUs: 2 * nibbleUs,
      spec: { spi: { ...spec.spi, gpioSelect: !isBlank(own.selectPin) } },
      readProblem,
      createBus: ({ header }) => createBus(header, 2 * nibbleUs, timeFactor),
    };
  },
};
