// A controller's own SPI, with a pin that tells data from commands.
import type { LinkType } from '../link';
import { BACKLIGHT_PIN, type PinRole, RESET_PIN } from '../pins';
import { declareSpiSettings } from '../settings';
import { connectSpi, sendSpiByte } from '../spi';

/** The usual pins of a board on SPI. */
export const USUAL_SPI_WIRING = { kind: 'spi', rs: 24, reset: 25, backlight: 18 };

interface Traits {
  usualHz: number;
  fastestHz: number;
  /** The module's name for the pin, which is low for a command. */
  signal?: 'D/C' | 'RS';
  /** Beside that pin. */
  pins?: PinRole[];
  addressCost?: number;
}

/** A page, a column in two halves, and two changes of the pin, which each cost a call to the kernel. */
const ADDRESS_COST = 24;

export function createDataCommandLink(traits: Traits): LinkType {
  const { usualHz, fastestHz, signal = 'D/C', pins = [BACKLIGHT_PIN, RESET_PIN] } = traits;
  const settings = declareSpiSettings(usualHz, fastestHz);
  return {
    kind: 'spi',
    title: 'spi',
    settings,
    listPins: () => [{ setting: 'rs', signal, isRequired: true }, ...pins],
    connect: (own, { timeFactor }) => ({
      ...connectSpi(settings, own),
      bus: 'data-command',
      addressCost: traits.addressCost ?? ADDRESS_COST,
      createBus: ({ header }) => ({
        writeRun(list, { rs, bytes, busyUs }) {
          header.set(list, header.findMask(signal), rs ? ~0 : 0, timeFactor);
          for (const byte of bytes) {
            if (busyUs > 0) sendSpiByte(list, byte, busyUs * timeFactor);
            else list.append('spi-write', byte);
          }
        },
      }),
    }),
  };
}
