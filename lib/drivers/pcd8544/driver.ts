// The PCD8544 of the Nokia 5110. Every command is one byte, so none can be left half-sent.
import { BACKLIGHT_PIN, RESET_PIN } from '../../links/pins';
import { createDataCommandLink, USUAL_SPI_WIRING } from '../../links/spi-dc/link';
import { having, integer, readSettings } from '../../settings/schema';
import { createGraphicDriver, declareContrast } from '../graphic/driver';
import { layOutPages } from '../graphic/memory';
import { command } from '../steps';

const SETTINGS = { contrast: declareContrast(53), biasLevel: having(integer({ min: 0, max: 7 }), { fallback: 4 }) };

const [BASIC, EXTENDED] = [0x20, 0x21];
const [BLANK, NORMAL, SET_Y, SET_X] = [0x08, 0x0c, 0x40, 0x80];
const [TEMPERATURE_COEFFICIENT, BIAS, VOP] = [0x04, 0x10, 0x80];
/** 3.06 V and 0.06 V a step: more would pass the 8.5 V that the glass may get. */
const HIGHEST_VOP = 90;

export const pcd8544 = createGraphicDriver({
  chip: 'pcd8544',
  folder: 'pcd8544',
  glass: 'lcd',
  supply: 3.3,
  links: [
    createDataCommandLink({
      usualHz: 4_000_000,
      fastestHz: 4_000_000,
      pins: [BACKLIGHT_PIN, { ...RESET_PIN, isRequired: true }],
    }),
  ],
  notes: ['pcd8544', 'backlight'],
  settings: SETTINGS,
  usualWiring: USUAL_SPI_WIRING,
  createController(size, own) {
    const { contrast, biasLevel } = readSettings(SETTINGS, { own });
    const vop = Math.round((HIGHEST_VOP * contrast) / 100);
    return {
      memory: layOutPages(size),
      wraps: true,
      setUp: () => [command([EXTENDED, BIAS | biasLevel, VOP | vop, TEMPERATURE_COEFFICIENT, BASIC], 0)],
      address: (bank, x) => [command([SET_X | x, SET_Y | bank], 0)],
      setPower: (isOn) => [command(isOn ? NORMAL : BLANK, 0)],
    };
  },
});
