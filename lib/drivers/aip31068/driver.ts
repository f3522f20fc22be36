// The AiP31068 of Grove, Waveshare and DFRobot boards: an HD44780 with I2C of its own, often beside a light chip.
import { toAddressAmong } from '../../links/parse';
import type { Panel } from '../../panel/panel';
import { choice, parsed, readSettings } from '../../settings/schema';
import type { Driver } from '../driver';
import { CHARACTER_SETTINGS, configureCharacters, describeCharacters, SLOWEST_TIMES } from '../hd44780/driver';
import { type Controller, functionSet, HD44780 } from '../hd44780/instructions';
import { CharacterPlanner } from '../hd44780/planner';
import { command } from '../steps';
import { supply } from '../supply';
import { LIGHT_CHIPS, type LightChipName } from './light-chips';
import { i2cWithLight, type LitDevice } from './link';

const TIMES = { ...SLOWEST_TIMES, powerUp: 50_000 };
const WAKE_UP_US = 5000;
const LIGHT_ADDRESSES = [0x2d, 0x30, 0x60, 0x62, 0x6b];

const SETTINGS = {
  rom: CHARACTER_SETTINGS.rom,
  supply,
  lightChip: choice(['none', ...(Object.keys(LIGHT_CHIPS) as LightChipName[])]),
  /** Blank: the chip's usual one. */
  lightAddress: parsed<number, string | number>((name, value) => toAddressAmong(LIGHT_ADDRESSES, name, value)),
};

const controller: Controller = {
  ...HD44780,
  // The bus width means nothing on I2C. The boards' makers send it as four bits.
  setUp: () => [WAKE_UP_US, WAKE_UP_US, TIMES.command].map((us) => command(functionSet(false, true, false), us)),
  joinsLines: false,
};

export const aip31068: Driver<LitDevice & Pick<Panel, 'supply'>> = {
  chip: 'aip31068',
  folder: 'aip31068',
  settings: SETTINGS,
  links: [i2cWithLight],
  configure(device, own) {
    const settings = readSettings(SETTINGS, { own });
    const { lightChip: name, supply } = settings;
    return {
      ...configureCharacters(device, { rom: own.rom }, { times: TIMES, controller, rom: 'a00' }),
      supply,
      light: name === 'none' ? undefined : { name, address: settings.lightAddress ?? LIGHT_CHIPS[name].usualAddress },
    };
  },
  describe(device, link, isRepaired) {
    const panel = { ...describeCharacters(device, link, isRepaired), supply: device.supply };
    if (!device.light) return panel;
    return {
      ...panel,
      light: { levels: 'dimmed', color: LIGHT_CHIPS[device.light.name].hasColor ? 'dimmed' : 'none' },
    };
  },
  createPlanner: (device, link) => new CharacterPlanner(device, link),
  suggestWiring: () => ({ kind: 'i2c' }),
};
