// One module, as the settings of an lcd-display describe it.
import { InputError, invalid, oneOf } from '../settings/errors';
import type { Settings } from '../settings/settings';
import { toInteger, toList, wordOf } from '../settings/values';
import { ROM_NAMES, type RomName } from '../text/roms';
import { type Geometry, lcdGeometry, vfdGeometry } from './geometry';
import { type Chip, CHIP_NAMES, type Profile, PROFILES, type Times } from './profiles';

export const VFD_WIDTH = 128;
export const VFD_HEIGHT = 32;

export interface Device {
  chip: Chip;
  isVfd: boolean;
  geometry: Geometry;
  rom: RomName;
  /** Before `timeFactor`, which the wiring applies to every wait. */
  times: Times;
  timeFactor: number;
  tallFont: boolean;
  /** SA8016: Rb1 and Rb0. */
  bias: number;
  /** SA8016: C1, C2, S1 and S2, from bit 3 down. */
  mirror: number;
  /** SA8016 on three wires: trust that data reaches CGRAM, which the datasheet leaves open. */
  threeWireGlyphs: boolean;
  functionBit0: boolean;
}

/** In the order of their codes. */
export const BIAS_RESISTORS = ['external', '2.2k', '6.8k', '9.0k'] as const;
const MIRROR_BITS = new Map(Object.entries({ none: 0, c1: 8, c2: 4, s1: 2, s2: 1, com: 12, seg: 3, both: 15 }));

function toProfile(name: string, value: unknown): Profile {
  const profile = PROFILES.find(({ id }) => id.toLowerCase() === wordOf(value));
  if (!profile) throw invalid(name, value, `${CHIP_NAMES.join(', ')} or a listed part number such as HDM20416L`);
  return profile;
}

function sizeOf(profile: Profile, settings: Settings): string {
  const isPartNumber = profile.id !== profile.chip;
  if (isPartNumber || !settings.has('size')) return profile.sizes[0];
  const size = wordOf(settings.value('size'))?.replace(/\s*[x×*]\s*/, 'x') ?? '';
  if (profile.sizes.includes(size)) return size;
  const other = PROFILES.find(({ sizes }) => sizes.includes(size));
  const hint = other ? `; a ${size} needs the profile ${other.id}` : '';
  throw invalid('size', settings.value('size'), `${oneOf(profile.sizes)} on the ${profile.id}${hint}`);
}

function toBias(name: string, value: unknown): number {
  const word = wordOf(value)?.replace(/^9k$/, '9.0k');
  const code = BIAS_RESISTORS.findIndex((resistor, index) => word === resistor || word === String(index));
  if (code < 0) throw invalid(name, value, `${oneOf(BIAS_RESISTORS)}, or their codes 0 to 3`);
  return code;
}

function toMirror(name: string, value: unknown): number {
  if (/^\d/.test(wordOf(value) ?? '')) return toInteger(name, value, { min: 0, max: 15 });
  return toList(value).reduce<number>((bits, word) => {
    const more = MIRROR_BITS.get(wordOf(word) ?? '');
    if (more === undefined) throw invalid(name, value, `any of ${oneOf([...MIRROR_BITS.keys()])}, or 0 to 15`);
    return bits | more;
  }, 0);
}

export function hasTallFont(chip: Chip, geometry: Geometry): boolean {
  return geometry.lines === 1 && chip !== 'sa8016';
}

export function parseDevice(settings: Settings): Device {
  const profile = settings.parse('profile', toProfile) ?? toProfile('profile', 'hd44780');
  const { chip, times } = profile;
  const isVfd = chip === 'gu128x32f-7806a';
  const geometry = (isVfd ? vfdGeometry : lcdGeometry)(sizeOf(profile, settings));
  const tallFont = settings.boolean('tallFont') ?? false;
  if (tallFont && !hasTallFont(chip, geometry)) {
    throw new InputError(
      `tallFont is on, but a ${geometry.size} ${chip} has no 5×11 font: it needs an HD44780-family 8x1, 16x1 or 40x1`,
    );
  }
  return {
    chip,
    isVfd,
    geometry,
    rom: settings.keyword('rom', ROM_NAMES) ?? profile.rom,
    times,
    timeFactor: settings.number('timeFactor', { min: 0.1, max: 100 }) ?? 1,
    tallFont,
    bias: settings.parse('bias', toBias) ?? 0,
    mirror: settings.parse('mirror', toMirror) ?? 0,
    threeWireGlyphs: settings.boolean('threeWireGlyphs') ?? false,
    functionBit0: settings.boolean('functionBit0') ?? false,
  };
}

/** The rows of dots in a cell of an LCD, and in a custom glyph. */
export const glyphRowsOf = ({ tallFont }: Device): 8 | 11 => (tallFont ? 11 : 8);
