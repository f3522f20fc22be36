// The US2066 character OLED on its own I2C. Two more tables of instructions lie behind the HD44780's.
import type { Panel } from '../../panel/panel';
import { choice, percent, readSettings, type Values } from '../../settings/schema';
import type { Driver } from '../driver';
import { scaleOledContrast } from '../graphic/paged';
import { configureCharacters, describeCharacters, OWN_I2C } from '../hd44780/driver';
import { createGeometry, type Geometry } from '../hd44780/geometry';
import { type CharacterDevice, type Controller, HD44780 } from '../hd44780/instructions';
import { CharacterPlanner } from '../hd44780/planner';
import { command, data, type Step } from '../steps';
import { supply } from '../supply';

const SETTINGS = {
  supply,
  contrast: percent,
  rotation: choice([0, 180]),
  segPins: choice(['alternate', 'sequential']),
};

type Glass = Pick<Values<typeof SETTINGS>, 'rotation' | 'segPins'> & Pick<Panel, 'supply'> & { contrast: number };
export type Us2066Device = CharacterDevice & Glass;

/** 37 µs and 1.52 ms at its usual clock. */
const TIMES = { command: 42, data: 42, slow: 2000, powerUp: 50_000, strobeGap: 0 };
const WARM_UP_US = 100_000;
const USUAL_CONTRAST = (100 * 0x7f) / 255;

const [BASIC_TABLE, EXTENDED_TABLE, ENTER_OLED_TABLE, LEAVE_OLED_TABLE] = [0x28, 0x2a, 0x79, 0x78];
const [REGULATOR, ROM, SEG_PINS, BRIGHTNESS] = [0x71, 0x72, 0xda, 0x81];
const DISPLAY_OFF = 0x08;
/** The one ROM that is ASCII throughout, with eight glyphs. */
const ROM_B = 0x05;
const CLOCK = [0xd5, 0x70];
const INTERNAL_VSL = [0xdc, 0x00];
const PHASES_AND_VCOMH = [0xd9, 0xf1, 0xdb, 0x40];

const send = (...bytes: number[]): Step => command(bytes, TIMES.command);

function createController({ supply, contrast, rotation, segPins }: Glass): Controller {
  const dim = (brightness: number): number[] => [BRIGHTNESS, scaleOledContrast(contrast, brightness)];
  return {
    ...HD44780,
    setUp: ({ geometry }, _link, occasion, brightness) => [
      // The first may be taken for a parameter that was cut off. On a healthy chip they only set an address.
      send(LEAVE_OLED_TABLE, LEAVE_OLED_TABLE),
      send(EXTENDED_TABLE, REGULATOR),
      data(supply === 5 ? 0x5c : 0x00, TIMES.data),
      send(BASIC_TABLE, ...(occasion === 'start' ? [DISPLAY_OFF] : [])),
      send(EXTENDED_TABLE, ENTER_OLED_TABLE, ...CLOCK, LEAVE_OLED_TABLE),
      send(geometry.lines === 4 ? 0x09 : 0x08, rotation === 180 ? 0x05 : 0x06, ROM),
      data(ROM_B, TIMES.data),
      send(EXTENDED_TABLE, ENTER_OLED_TABLE, SEG_PINS, segPins === 'alternate' ? 0x10 : 0x00, ...INTERNAL_VSL),
      send(...dim(brightness), ...PHASES_AND_VCOMH, LEAVE_OLED_TABLE, BASIC_TABLE),
    ],
    dim: (brightness) => [send(EXTENDED_TABLE, ENTER_OLED_TABLE, ...dim(brightness), LEAVE_OLED_TABLE, BASIC_TABLE)],
    warmUpUs: WARM_UP_US,
    joinsLines: false,
  };
}

function layOutMemory(size: string): Geometry {
  if (!size.endsWith('x4')) return createGeometry(size, () => [0x00, 0x40]);
  return { ...createGeometry(size, () => [0x00, 0x20, 0x40, 0x60], 4), lineLength: 20 };
}

export const us2066: Driver<Us2066Device> = {
  chip: 'us2066',
  folder: 'us2066',
  settings: SETTINGS,
  links: [OWN_I2C],
  notes: ['us2066'],
  configure(device, own) {
    const { supply, contrast = USUAL_CONTRAST, rotation, segPins } = readSettings(SETTINGS, { own });
    const glass = { supply, contrast, rotation, segPins };
    const traits = { times: TIMES, controller: createController(glass), geometry: layOutMemory(device.size) };
    return { ...configureCharacters(device, {}, { ...traits, rom: 'ascii' }), ...glass };
  },
  describe: (device, link, isRepaired) => ({
    ...describeCharacters(device, link, isRepaired),
    glass: 'oled',
    // Its shift depends on modes of the extended table that differ between modules.
    shiftsItself: false,
    light: { levels: 'dimmed', color: 'none' },
    supply: device.supply,
  }),
  createPlanner: (device, link) => new CharacterPlanner(device, link),
  suggestWiring: () => ({ kind: 'i2c' }),
};
