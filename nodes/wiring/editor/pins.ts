// Which of the Pi's pins a wiring's settings use, as far as they can be read while the form is half filled.
import { DRIVERS, type Profile } from '../../../lib/drivers/modules';
import { listBusPins } from '../../../lib/links/bus-pins';
import type { LinkType, WiringKind } from '../../../lib/links/link';
import { toPin } from '../../../lib/links/parse';
import { findLinkType } from '../../../lib/links/parse-wiring';
import { parsePinRole } from '../../../lib/links/pins';
import type { PortSpec } from '../../../lib/ports/transfers';
import { isBlank } from '../../../lib/settings/errors';
import type { Source } from '../../../lib/settings/source';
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

function listOnBus(values: Source, link: LinkType | undefined): PinUse[] {
  const read = (name: string): number =>
    readNumber(isBlank(values[name]) ? link?.settings[name]?.fallback : values[name]) ?? -1;
  const buses: Record<WiringKind, PortSpec> = {
    i2c: { i2c: { bus: read('bus'), address: 0 } },
    spi: { spi: { bus: read('bus'), chipSelect: read('chipSelect'), speedHz: 0 } },
    uart: { uart: { path: toText(values.path).trim() || toText(link?.settings.path?.fallback), baud: 0 } },
    gpio: {},
  };
  const pin = orUndefined(() => toPin('pwmPin', values.pwmPin));
  const pwm = { chip: readNumber(values.pwmChip) ?? 0, channel: read('pwmChannel'), pin };
  const spec = link && { ...buses[link.kind], pwm: isBlank(values.pwmChannel) ? undefined : pwm };
  return listBusPins(spec ?? {}, readBoolean(values.readBack) === true).flatMap(({ pin, signal }) => {
    const label = link?.busLabels?.[signal];
    return label === null ? [] : { pin, signal: label ?? signal };
  });
}

/** The link that these settings choose. Where the module is not known, or lacks it, that of each module that has one. */
export function listLinks(values: Source, profile: Profile | undefined): LinkType[] {
  const find = (links: readonly LinkType[]) => findLinkType(links, readWord(values.kind) ?? '', values) ?? [];
  const own = profile ? [find(profile.driver.links)].flat() : [];
  return own.length > 0 ? own : DRIVERS.flatMap(({ links }) => find(links));
}

export function listPinUses(values: Source, profile: Profile | undefined): PinUse[] {
  const links = listLinks(values, profile);
  const roles = links.flatMap((link) => link.listPins(values));
  const named = roles
    .filter((role, index) => roles.findIndex(({ setting }) => setting === role.setting) === index)
    .flatMap((role) =>
      (orUndefined(() => parsePinRole(role, values)) ?? []).map(({ pin, signal }) => ({
        pin,
        signal: role.label ?? signal,
        setting: role.setting,
      })),
    );
  return [...listOnBus(values, links[0]), ...named];
}

export const signalsOn = (pin: number, uses: PinUse[]): string[] =>
  uses.filter((use) => use.pin === pin).map(({ signal }) => signal);
