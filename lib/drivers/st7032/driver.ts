// The ST7032i: an HD44780 with I2C of its own, which makes the glass's voltage itself and so has no contrast screw.
import { addPins } from '../../links/link';
import { BACKLIGHT_PIN } from '../../links/pins';
import type { Panel } from '../../panel/panel';
import { choice, percent, readSettings, type Values } from '../../settings/schema';
import type { Driver } from '../driver';
import { CHARACTER_SETTINGS, configureCharacters, describeCharacters, OWN_I2C } from '../hd44780/driver';
import { type CharacterDevice, type Controller, HD44780 } from '../hd44780/instructions';
import { CharacterPlanner } from '../hd44780/planner';
import { command, type Step } from '../steps';
import { supply } from '../supply';

export type St7032Device = CharacterDevice & Pick<Panel, 'supply'>;

/** 26.3 µs and 1.08 ms at its usual clock. */
const TIMES = { command: 30, data: 30, slow: 2000, powerUp: 40_000, strobeGap: 0 };
const VOLTAGE_SETTLES: Step = { type: 'wait', us: 200_000 };

const SETTINGS = {
  rom: CHARACTER_SETTINGS.rom,
  supply,
  /** Blank: the usual one for the supply. */
  contrast: percent,
  lcdBias: choice(['1/5', '1/4']),
};

const [NORMAL_TABLE, EXTENDED_TABLE] = [0x38, 0x39];
const BIAS_CODES = { '1/5': 0x14, '1/4': 0x1c };
const [CONTRAST_LOW, CONTRAST_HIGH, BOOSTER, FOLLOWER_ON] = [0x70, 0x50, 0x04, 0x6c];
const HIGHEST_CONTRAST = 63;
const USUAL_CONTRASTS = { 3.3: 32, 5: 35 };

function createController({ supply, contrast, lcdBias }: Values<typeof SETTINGS>): Controller {
  const level = contrast === undefined ? USUAL_CONTRASTS[supply] : Math.round((HIGHEST_CONTRAST * contrast) / 100);
  // At 5 V the booster would overdrive the glass.
  const power = CONTRAST_HIGH | (supply === 5 ? 0 : BOOSTER) | (level >> 4);
  const drive = [BIAS_CODES[lcdBias], CONTRAST_LOW | (level & 15), power, FOLLOWER_ON];
  return {
    ...HD44780,
    setUp: (_device, _link, occasion) => [
      command([NORMAL_TABLE, EXTENDED_TABLE, ...drive], TIMES.command),
      ...(occasion === 'repair' ? [] : [VOLTAGE_SETTLES]),
      command(NORMAL_TABLE, TIMES.command),
    ],
    joinsLines: false,
  };
}

export const st7032: Driver<St7032Device> = {
  chip: 'st7032',
  folder: 'st7032',
  settings: SETTINGS,
  links: [addPins(OWN_I2C, BACKLIGHT_PIN)],
  notes: ['st7032'],
  configure(device, own) {
    const settings = readSettings(SETTINGS, { own });
    const traits = { times: TIMES, controller: createController(settings) };
    return { ...configureCharacters(device, { rom: own.rom }, { ...traits, rom: 'st7032' }), supply: settings.supply };
  },
  describe: (device, link, isRepaired) => ({ ...describeCharacters(device, link, isRepaired), supply: device.supply }),
  createPlanner: (device, link) => new CharacterPlanner(device, link),
  suggestWiring: () => ({ kind: 'i2c' }),
};
