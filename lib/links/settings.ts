// The settings of an lcd-wiring that several links share.
import { choice, flagOff, having, integer, parsed, shortText } from '../settings/schema';
import { toAddress, toPin } from './parse';

const busNumber = integer({ min: 0, max: 255 });

/** Those of every wiring. */
export const WIRING_SETTINGS = {
  kind: choice(['simulated', 'i2c', 'gpio', 'spi', 'uart']),
  readBack: flagOff,
  backlightActiveLow: flagOff,
  pwmChannel: busNumber,
  pwmChip: having(busNumber, { fallback: 0 }),
  /** Where the overlay does not give the channel its usual pin. */
  pwmPin: parsed<number, string | number>(toPin),
  gpioDriver: choice(['auto', 'chardev', 'sysfs']),
  gpioChip: shortText,
};

/** A blank address is the profile's. */
export const I2C_SETTINGS = {
  bus: having(busNumber, { fallback: 1 }),
  address: parsed<number, string | number>(toAddress),
};

export const declareSpiSettings = (usualHz: number, fastestHz = 10_000_000) => ({
  bus: having(busNumber, { fallback: 0 }),
  chipSelect: having(busNumber, { fallback: 0 }),
  speedHz: having(integer({ min: 1000, max: fastestHz }), { fallback: usualHz }),
});

export const NEEDS_READ_BACK =
  'reading the module needs readBack in its wiring. A 5 V module then needs a level shifter';
