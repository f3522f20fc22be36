// From the settings of an lcd-display to one module.
import type { Link } from '../links/link';
import type { Panel } from '../panel/panel';
import { invalid, isBlank, formatChoices } from '../settings/errors';
import { having, number, parsed, readSettings } from '../settings/schema';
import type { Source } from '../settings/source';
import { readWord } from '../settings/values';
import type { Device } from './driver';
import { type Profile, PROFILES } from './modules';

function toProfile(name: string, value: unknown): Profile {
  const profile = PROFILES.find(({ id }) => id.toLowerCase() === readWord(value));
  if (profile) return profile;
  const names = PROFILES.filter(({ isPartNumber }) => !isPartNumber).map(({ id }) => id);
  throw invalid(name, value, `${names.join(', ')} or a listed part number such as HDM20416L`, {
    key: 'profile',
    values: { names: names.join(', ') },
  });
}

/** Those that every module has. Its driver declares the rest. */
export const DEVICE_SETTINGS = {
  profile: having(parsed(toProfile), { fallback: PROFILES[0] }),
  timeFactor: having(number({ min: 0.1, max: 100 }), { fallback: 1 }),
};

export function parseSize(profile: Profile, value: unknown): string {
  if (profile.isPartNumber || isBlank(value)) return profile.sizes[0];
  const size = readWord(value)?.replace(/\s*[x×*]\s*/, 'x') ?? '';
  if (profile.sizes.includes(size)) return size;
  const other = PROFILES.find(({ sizes }) => sizes.includes(size));
  const hint = other ? `; a ${size} needs the profile ${other.id}` : '';
  throw invalid('size', value, `${formatChoices(profile.sizes)} on the ${profile.id}${hint}`, {
    key: 'oneOf',
    values: { words: profile.sizes.join(', ') },
  });
}

export function parseDevice(source: Source): Device {
  const { profile, timeFactor } = readSettings(DEVICE_SETTINGS, { own: source });
  const { driver, presets = {} } = profile;
  const preset = Object.entries(presets).filter(([name]) => isBlank(source[name]));
  const device = { profile, driver, size: parseSize(profile, source.size), timeFactor };
  return driver.configure(device, { ...source, ...Object.fromEntries(preset) });
}

/** Without `link`, as in a form, the wiring is taken to limit nothing. */
export function describePanel(device: Device, link?: Link, isRepaired = true): Panel {
  const { driver } = device;
  return {
    ...driver.describe(device, link, isRepaired),
    isReadable: driver.planRead !== undefined,
    hasExpansionPort: driver.expansionPort !== undefined,
  };
}
