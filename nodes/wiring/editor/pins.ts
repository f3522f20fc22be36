// Which of the Pi's pins a wiring's settings use, as far as they can be read while the form is half filled.
import { Settings, type Source } from '../../../lib/settings/settings';
import { numberOf, wordOf } from '../../../lib/settings/values';
import { toDataPins, toPin } from '../../../lib/links/parse';
import { orUndefined } from '../../editor/saved';

export interface PinUse {
  /** The BCM number. */
  pin: number;
  /** What the module calls it. */
  signal: string;
  /** The setting that names the pin; none for a bus's own pins, which several devices may share. */
  setting?: string;
}

export const USUAL_DATA_PINS = '23,17,18,22';
const HEADER_SERIAL_PORTS = ['/dev/serial0', '/dev/ttyAMA0', '/dev/ttyS0'];

const I2C_PINS = [
  { SDA: 0, SCL: 1 },
  { SDA: 2, SCL: 3 },
];
const SPI_PINS = [
  { MOSI: 10, SCK: 11, selects: [8, 7] },
  { MOSI: 20, SCK: 21, selects: [18, 17, 16] },
];

function busPins(kind: string | undefined, settings: Settings): Record<string, number | undefined> {
  const numberIn = (name: string, fallback: number): number => numberOf(settings.value(name) ?? fallback) ?? -1;
  if (kind === 'i2c') return I2C_PINS[numberIn('bus', 1)] ?? {};
  if (kind === 'spi') {
    const { MOSI, SCK, selects } = SPI_PINS[numberIn('bus', 0)] ?? {};
    return { MOSI, SCK, CS: selects?.[numberIn('chipSelect', 0)] };
  }
  const path = orUndefined(() => settings.name('path')) ?? '/dev/serial0';
  if (kind !== 'uart' || !HEADER_SERIAL_PORTS.includes(path)) return {};
  return { RXD: 14, TXD: orUndefined(() => settings.boolean('readBack')) ? 15 : undefined };
}

/** Setting, then signal. */
function namedPins(kind: string | undefined, settings: Settings): Record<string, string> {
  const beside = { reset: 'RESET', busy: 'BUSY' };
  if (kind === 'uart') return beside;
  if (kind === 'spi') return { ...(!settings.has('backpack') && { rs: 'RS' }), backlight: 'LED', ...beside };
  if (kind !== 'gpio') return {};
  const strobes = wordOf(settings.value('handshake')) === 'i80' ? { e: '/RD', rw: '/WR' } : { e: 'E', rw: 'R/W' };
  return { rs: 'RS', ...strobes, e2: 'E2', backlight: 'LED', ...beside };
}

export function pinUsesOf(values: Source): PinUse[] {
  const settings = new Settings(values);
  const kind = wordOf(values.kind);
  const data = kind === 'gpio' ? orUndefined(() => toDataPins('data', settings.value('data') ?? USUAL_DATA_PINS)) : [];
  return [
    ...Object.entries(busPins(kind, settings)).map(([signal, pin]) => ({ pin, signal })),
    ...Object.entries(namedPins(kind, settings)).map(([setting, signal]) => {
      return { pin: orUndefined(() => settings.parse(setting, toPin)), signal, setting };
    }),
    ...(data ?? []).map((pin, n, all) => ({ pin, signal: `D${8 - all.length + n}`, setting: 'data' })),
  ].filter((use): use is PinUse => use.pin !== undefined);
}

export const signalsOn = (pin: number, uses: PinUse[]): string[] =>
  uses.filter((use) => use.pin === pin).map(({ signal }) => signal);
