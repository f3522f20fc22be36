// Which of the Pi's pins a wiring's settings use, as far as they can be read while the form is half filled.
import { DRIVERS, type Profile } from '../../../lib/drivers/modules';
import type { LinkType } from '../../../lib/links/link';
import { findLinkType } from '../../../lib/links/parse-wiring';
import { parsePinRole } from '../../../lib/links/pins';
import { isBlank } from '../../../lib/settings/errors';
import type { Source } from '../../../lib/settings/settings';
import { readBoolean, readNumber, readWord } from '../../../lib/settings/values';
import { orUndefined, toText } from '../../editor/saved';

export interface PinUse {
  /** The BCM number. */
  pin: number;
  /** What the module calls it. */
  signal: string;
  /** The setting that names the pin; none for a bus's own pins, which several devices may share. */
  setting?: string;
}

export const ALL_LINKS = [...new Set(DRIVERS.flatMap(({ links }) => links))];
const HEADER_SERIAL_PORTS = ['/dev/serial0', '/dev/ttyAMA0', '/dev/ttyS0'];

const I2C_PINS = [
  { SDA: 0, SCL: 1 },
  { SDA: 2, SCL: 3 },
];
const SPI_PINS = [
  { MOSI: 10, SCK: 11, selects: [8, 7] },
  { MOSI: 20, SCK: 21, selects: [18, 17, 16] },
];

function busPins(kind: string | undefined, values: Source): Record<string, number | undefined> {
  const numberIn = (name: string, fallback: number): number =>
    isBlank(values[name]) ? fallback : (readNumber(values[name]) ?? -1);
  if (kind === 'i2c') return I2C_PINS[numberIn('bus', 1)] ?? {};
  if (kind === 'spi') {
    const { MOSI, SCK, selects } = SPI_PINS[numberIn('bus', 0)] ?? {};
    return { MOSI, SCK, CS: selects?.[numberIn('chipSelect', 0)] };
  }
  const path = toText(values.path).trim() || '/dev/serial0';
  if (kind !== 'uart' || !HEADER_SERIAL_PORTS.includes(path)) return {};
  return { RXD: 14, TXD: readBoolean(values.readBack) ? 15 : undefined };
}

/** The link that these settings choose. Where the module is not known, or lacks it, that of each module that has one. */
export function listLinks(values: Source, profile: Profile | undefined): LinkType[] {
  const find = (links: readonly LinkType[]) => findLinkType(links, readWord(values.kind) ?? '', values) ?? [];
  const own = profile ? [find(profile.driver.links)].flat() : [];
  return own.length > 0 ? own : DRIVERS.flatMap(({ links }) => find(links));
}

export function listPinUses(values: Source, profile: Profile | undefined): PinUse[] {
  const roles = listLinks(values, profile).flatMap((link) => link.listPins(values));
  const named = roles
    .filter((role, index) => roles.findIndex(({ setting }) => setting === role.setting) === index)
    .flatMap((role) =>
      (orUndefined(() => parsePinRole(role, values)) ?? []).map(({ pin, signal }) => ({
        pin,
        signal: role.label ?? signal,
        setting: role.setting,
      })),
    );
  const onBus = Object.entries(busPins(readWord(values.kind), values));
  return [...onBus.flatMap(([signal, pin]) => (pin === undefined ? [] : { pin, signal })), ...named];
}

export const signalsOn = (pin: number, uses: PinUse[]): string[] =>
  uses.filter((use) => use.pin === pin).map(({ signal }) => signal);
