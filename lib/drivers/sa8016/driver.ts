// The SA8016: an HD44780 with two font pages in place of the blink, extended instructions and SPI.
import { backpackOnI2c, backpackOnSpi } from '../../links/expander/link';
import type { Link } from '../../links/link';
import { USUAL_EIGHT_PINS, USUAL_PARALLEL_WIRING } from '../../links/parallel/link';
import { invalid, formatChoices } from '../../settings/errors';
import { flagOff, having, parsed, readSettings } from '../../settings/schema';
import { readWord, toInteger, toList } from '../../settings/values';
import type { Driver } from '../driver';
import { CHARACTER_SETTINGS, configureCharacters, describeCharacters, planRead } from '../hd44780/driver';
import {
  type CharacterDevice,
  type Controller,
  displayControl,
  type Occasion,
  setFunction,
  wakeUp,
} from '../hd44780/instructions';
import { CharacterPlanner } from '../hd44780/planner';
import { command, type Step } from '../steps';
import { fourWires, parallel, threeWires } from './links';

/** Its clock may run at 185 kHz. */
const TIMES = { command: 55, data: 55, slow: 2220, powerUp: 60_000, strobeGap: 60 };
/** The length register has seven bits, so noise can announce more than the datasheet allows. */
const LONGEST_STRAY_RUN = 128;
const SETTLE_US = 5000;

/** In the order of their codes, Rb1 and Rb0. */
const BIAS_RESISTORS = ['external', '2.2k', '6.8k', '9.0k'];
/** C1, C2, S1 and S2, from bit 3 down. */
const MIRROR_BITS = new Map(Object.entries({ none: 0, c1: 8, c2: 4, s1: 2, s2: 1, com: 12, seg: 3, both: 15 }));

function toBias(name: string, value: unknown): string {
  const word = readWord(value)?.replace(/^9k$/, '9.0k');
  const bias = BIAS_RESISTORS.find((resistor, code) => word === resistor || word === String(code));
  if (bias === undefined)
    throw invalid(name, value, `${formatChoices(BIAS_RESISTORS)}, or their codes 0 to 3`, {
      key: 'oneOf',
      values: { words: BIAS_RESISTORS.join(', ') },
    });
  return bias;
}

function toMirror(name: string, value: unknown): number {
  if (/^\d/.test(readWord(value) ?? '')) return toInteger(name, value, { min: 0, max: 15 });
  return toList(value).reduce<number>((bits, word) => {
    const more = MIRROR_BITS.get(readWord(word) ?? '');
    if (more === undefined)
      throw invalid(name, value, `any of ${formatChoices([...MIRROR_BITS.keys()])}, or 0 to 15`, { key: 'mirror' });
    return bits | more;
  }, 0);
}

const SETTINGS = {
  rom: CHARACTER_SETTINGS.rom,
  bias: having(parsed(toBias, BIAS_RESISTORS), { fallback: 'external' }),
  mirror: having(parsed(toMirror, ['none', 'com', 'seg', 'both']), { fallback: 0 }),
  /** Trust that data reaches CGRAM on three wires, which the datasheet leaves open. */
  threeWireGlyphs: flagOff,
};

function synchronise(device: CharacterDevice, link: Link, occasion: Occasion): Step[] {
  if (link.bus === 'data-command') return [];
  if (link.bus !== 'three-wire') return wakeUp(device, link, occasion);
  // A data run that was cut off swallows commands until it is full.
  return Array.from({ length: LONGEST_STRAY_RUN }, () => setFunction(device, link, false));
}

const createController = (bias: string, mirror: number): Controller => ({
  setUp: (device, link, occasion) => [
    ...synchronise(device, link, occasion),
    setFunction(device, link, true),
    command(0x04 | BIAS_RESISTORS.indexOf(bias), TIMES.command),
    command(0x40 | mirror, TIMES.command),
    { type: 'wait', us: SETTLE_US },
    setFunction(device, link, false),
  ],
  control: ({ power, underline, fontPage }) => displayControl(power, underline, false) | fontPage,
  hasFontPages: true,
  // Its datasheet says both that 39 is followed by 0 and by 64.
  joinsLines: false,
});

export const sa8016: Driver<CharacterDevice & { threeWireGlyphs: boolean }> = {
  chip: 'sa8016',
  folder: 'sa8016',
  settings: SETTINGS,
  links: [parallel, backpackOnI2c, backpackOnSpi, fourWires, threeWires],
  notes: ['sa8016'],
  configure(device, own) {
    const { bias, mirror, threeWireGlyphs } = readSettings(SETTINGS, { own });
    const traits = { times: TIMES, controller: createController(bias, mirror), lacksTallFont: true };
    return { ...configureCharacters(device, own, { ...traits, rom: 'ascii' }), threeWireGlyphs };
  },
  describe(device, link, isRepaired) {
    const panel = describeCharacters(device, link, isRepaired);
    const isAutomatic = link?.bus !== 'three-wire' || device.threeWireGlyphs;
    return { ...panel, glyphs: { ...panel.glyphs, isAutomatic }, cursor: 'underline', supply: 3.3, lastRawCode: 511 };
  },
  createPlanner: (device, link) => new CharacterPlanner(device, link),
  suggestWiring: () => ({ ...USUAL_PARALLEL_WIRING, data: USUAL_EIGHT_PINS, backlight: 4 }),
  planRead,
};
