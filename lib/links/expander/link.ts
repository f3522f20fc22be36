// A parallel module behind a backpack: an expander on I2C, or a shift register on SPI.
import { InputError } from '../../settings/errors';
import { having, keyword, parsed, readSettings } from '../../settings/schema';
import type { Source } from '../../settings/source';
import { readBoolean } from '../../settings/values';
import type { Framing, LinkType } from '../link';
import { ParallelBus, type ParallelDevice } from '../parallel/bus';
import { SECOND_ENABLE_MISSING } from '../parallel/link';
import { toBackpackMap } from '../parse';
import { BACKLIGHT_PIN, RESET_PIN } from '../pins';
import { declareSpiSettings, I2C_SETTINGS, NEEDS_READ_BACK } from '../settings';
import { connectSpi } from '../spi';
import { type Backpack, BACKPACKS } from './backpacks';
import { BackpackPins } from './pins';

const NAMES = [...(Object.keys(BACKPACKS) as (keyof typeof BACKPACKS)[]), 'custom' as const];
const suits = (kind: string, { expander }: Backpack): boolean => (kind === 'spi') === (expander === '74hc595');

/** A form lists those that suit the bus. The others are parsed too, to be refused with the reason. */
const declareBackpack = (kind: string) => ({
  ...keyword(NAMES),
  options: NAMES.filter((name) => name === 'custom' || suits(kind, BACKPACKS[name])),
});

const map = parsed<Backpack, string | object>(toBackpackMap);
const ON_I2C = { ...I2C_SETTINGS, backpack: having(declareBackpack('i2c'), { fallback: 'pcf8574' }), map };
const ON_SPI = { ...declareSpiSettings(1_000_000), backpack: declareBackpack('spi'), map };

/** Four of the expander's bytes at 100 kHz. */
const I2C_BYTE_US = 360;

/** On SPI the chip is a 74HC595, whichever the map names. */
function moveToShiftRegister(backpack: Backpack): Backpack {
  const { rs, rw = 0, e, e2 = 0, data, lights } = backpack;
  const bit = Math.max(rs, rw, e, e2, ...data, ...lights);
  if (bit < 8) return { ...backpack, expander: '74hc595' };
  throw new InputError(`map uses bit ${bit}, but the 74hc595 on spi has bits 0 to 7: an mcp23017 needs i2c`, {
    key: 'wideMap',
    values: { bit },
  });
}

function parseBackpack(kind: 'i2c' | 'spi', own: Source, device: ParallelDevice): Backpack {
  const name = readSettings(ON_I2C, { own }).backpack;
  let backpack: Backpack = name === 'custom' ? toBackpackMap('map', own.map) : BACKPACKS[name];
  if (name === 'custom' && kind === 'spi') backpack = moveToShiftRegister(backpack);
  if (!suits(kind, backpack)) {
    throw new InputError(
      `backpack: a ${backpack.expander} does not work on ${kind}; the 74hc595 needs spi, the others i2c`,
      { key: 'backpackBus', values: { expander: backpack.expander, kind } },
    );
  }
  if (device.geometry.units === 1 || backpack.e2 !== undefined) return backpack;
  if (backpack.rw === undefined) throw new InputError(SECOND_ENABLE_MISSING, { key: 'secondEnable' });
  // A 40x4 has a second E, and the expander has no spare pin: R/W is tied low and gives its bit up.
  return { ...backpack, rw: undefined, e2: backpack.rw };
}

function findReadProblem({ rw, data }: Backpack): string | undefined {
  if (rw === undefined) {
    return 'this backpack has no R/W line, so it cannot read: use gpio with an rw pin, or a pcf8574 without e2';
  }
  const isOnOnePort = new Set(data.map((bit) => bit >> 3)).size === 1;
  return isOnOnePort ? undefined : 'reading through an MCP23017 needs D4 to D7 on one of its ports';
}

const frame = (backpack: Backpack, device: ParallelDevice, bus: Pick<Framing, 'spec' | 'byteUs' | 'readProblem'>) =>
  ({
    ...bus,
    bus: 'four-bit',
    addressCost: 1.5,
    backpack,
    createBus: ({ clockHz, place }) =>
      new ParallelBus(new BackpackPins(backpack, clockHz), device, bus.readProblem ? undefined : place),
  }) satisfies Framing;

export const backpackOnI2c: LinkType<ParallelDevice> = {
  kind: 'i2c',
  title: 'i2c with a backpack',
  settings: ON_I2C,
  listPins: () => [],
  connect(own, device) {
    const { bus, address = device.profile.address } = readSettings(ON_I2C, { own });
    const backpack = parseBackpack('i2c', own, device);
    const readProblem = readBoolean(own.readBack) ? findReadProblem(backpack) : NEEDS_READ_BACK;
    return frame(backpack, device, { spec: { i2c: { bus, address } }, byteUs: I2C_BYTE_US, readProblem });
  },
};

export const backpackOnSpi: LinkType<ParallelDevice> = {
  kind: 'spi',
  title: 'spi with the backpack 74hc595',
  chosenBy: 'backpack',
  settings: ON_SPI,
  listPins: () => [BACKLIGHT_PIN, RESET_PIN],
  connect(own, device) {
    const spi = connectSpi(ON_SPI, own);
    return frame(parseBackpack('spi', own, device), device, { ...spi, byteUs: 4 * spi.byteUs });
  },
};
