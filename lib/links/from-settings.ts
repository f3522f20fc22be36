// The settings of an lcd-wiring, made into the Wiring of one device. Settings of other kinds are ignored.
import type { Device } from '../drivers/device';
import { invalid } from '../settings/errors';
import type { Settings } from '../settings/settings';
import { type Backpack, BACKPACKS } from './backpacks';
import { checkWiring } from './compatibility';
import { toAddress, toBackpackMap, toDataPins, toPin } from './parse';
import type { GpioWiring, I2cWiring, SpiWiring, UartWiring, Wiring } from './wiring';

const WIRING_KINDS = ['simulated', 'i2c', 'gpio', 'spi', 'uart'] as const;

type Common = Omit<UartWiring, 'kind' | 'path' | 'baud'>;
type BackpackName = keyof typeof BACKPACKS;

const BACKPACK_NAMES = [...(Object.keys(BACKPACKS) as BackpackName[]), 'custom' as const];
const BUS_NUMBER = { min: 0, max: 255 };
const SA8016_FASTEST_HZ = 400_000;

function commonOf(settings: Settings): Common {
  const channel = settings.integer('pwmChannel', BUS_NUMBER);
  return {
    readBack: settings.boolean('readBack') ?? false,
    pwm: channel === undefined ? undefined : { chip: settings.integer('pwmChip', BUS_NUMBER) ?? 0, channel },
    gpioDriver: settings.choice('gpioDriver', ['auto', 'chardev', 'sysfs']),
    gpioChip: settings.name('gpioChip'),
  };
}

const sidePinsOf = (settings: Settings): Pick<Common, 'reset' | 'busy'> => ({
  reset: settings.parse('reset', toPin),
  busy: settings.parse('busy', toPin),
});

function backpackOf(settings: Settings, name: (typeof BACKPACK_NAMES)[number], device: Device): Backpack {
  const backpack: Backpack = name === 'custom' ? toBackpackMap('map', settings.value('map')) : BACKPACKS[name];
  if (device.geometry.units === 1 || backpack.e2 !== undefined) return backpack;
  // A 40x4 has a second E, and the expander has no spare pin: R/W is tied low and gives its bit up.
  return { ...backpack, rw: undefined, e2: backpack.rw };
}

function i2cOf(settings: Settings, device: Device): I2cWiring {
  return {
    ...commonOf(settings),
    kind: 'i2c',
    bus: settings.integer('bus', BUS_NUMBER) ?? 1,
    address: settings.parse('address', toAddress) ?? 0x27,
    backpack: backpackOf(settings, settings.keyword('backpack', BACKPACK_NAMES) ?? 'pcf8574', device),
  };
}

function gpioOf(settings: Settings): GpioWiring {
  return {
    ...commonOf(settings),
    ...sidePinsOf(settings),
    kind: 'gpio',
    rs: toPin('rs', settings.value('rs')),
    e: toPin('e', settings.value('e')),
    e2: settings.parse('e2', toPin),
    rw: settings.parse('rw', toPin),
    data: settings.parse('data', toDataPins) ?? [23, 17, 18, 22],
    backlight: settings.parse('backlight', toPin),
    handshake: settings.choice('handshake', ['m68', 'i80']),
  };
}

function spiOf(settings: Settings, device: Device): SpiWiring {
  const name = settings.keyword('backpack', BACKPACK_NAMES);
  const backpack = name && backpackOf(settings, name, device);
  const isSa8016 = !backpack && device.chip === 'sa8016';
  const fastest = isSa8016 ? SA8016_FASTEST_HZ : 10_000_000;
  const usual = backpack ? 1_000_000 : isSa8016 ? SA8016_FASTEST_HZ : 100_000;
  return {
    ...commonOf(settings),
    ...sidePinsOf(settings),
    kind: 'spi',
    bus: settings.integer('bus', BUS_NUMBER) ?? 0,
    chipSelect: settings.integer('chipSelect', BUS_NUMBER) ?? 0,
    speedHz: settings.integer('speedHz', { min: 1000, max: fastest }) ?? usual,
    rs: isSa8016 ? settings.parse('rs', toPin) : undefined,
    backlight: settings.parse('backlight', toPin),
    backpack: backpack && name === 'custom' ? { ...backpack, expander: '74hc595' } : backpack,
  };
}

function uartOf(settings: Settings): UartWiring {
  const path = settings.name('path') ?? '/dev/serial0';
  if (path.includes('\0')) throw invalid('path', path, 'a serial port, such as /dev/serial0');
  return {
    ...commonOf(settings),
    ...sidePinsOf(settings),
    kind: 'uart',
    path,
    baud: settings.choice('baud', [9600, 19200, 38400]),
  };
}

/** Undefined for the simulated wiring. */
export function parseWiring(settings: Settings, device: Device): Wiring | undefined {
  const kind = settings.choice('kind', WIRING_KINDS);
  if (kind === 'simulated') return undefined;
  const wiring = { i2c: i2cOf, gpio: gpioOf, spi: spiOf, uart: uartOf }[kind](settings, device);
  checkWiring(wiring, device);
  return wiring;
}
