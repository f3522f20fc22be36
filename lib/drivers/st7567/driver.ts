// The ST7565's family of LCD controllers. No one set of values suits all their glass, so each value is a setting.
import { createDataCommandLink, USUAL_SPI_WIRING } from '../../links/spi-dc/link';
import { having, integer, keyword, readSettings } from '../../settings/schema';
import { createGraphicDriver, declareContrast } from '../graphic/driver';
import * as paged from '../graphic/paged';
import { command, type Step } from '../steps';

interface Board {
  chip: string;
  /** The segment and COM directions in which its picture is upright. */
  upright: number[];
  offset: number;
  bias: '1/7' | '1/9';
  ratio: number;
  contrast: number;
  /** The ST7567 has no such command. */
  booster: number[];
}

const BIAS_CODES = { '1/9': 0xa2, '1/7': 0xa3 };
const RESET = 0xe2;
const RESET_US = 6000;
/** Booster, then regulator, then follower. */
const POWER_STAGES = [0x2c, 0x2e];
const POWER_ON = 0x2f;
const POWER_STAGE_US = 50_000;
const RESISTOR_RATIO = 0x20;

function createDriver(board: Board) {
  const settings = {
    contrast: declareContrast(board.contrast),
    columnOffset: having(paged.columnOffset, { fallback: board.offset }),
    /** Blank: the board's. */
    lcdBias: keyword(['1/7', '1/9']),
    resistorRatio: having(integer({ min: 0, max: 7 }), { fallback: board.ratio }),
  };
  return createGraphicDriver({
    chip: board.chip,
    folder: 'st7567',
    glass: 'lcd',
    supply: 3.3,
    links: [createDataCommandLink({ usualHz: 4_000_000, fastestHz: 10_000_000 })],
    notes: ['backlight'],
    settings,
    usualWiring: USUAL_SPI_WIRING,
    createController(size, own) {
      const { contrast, columnOffset, lcdBias = board.bias, resistorRatio } = readSettings(settings, { own });
      const drive = [paged.START_AT_LINE_0, ...board.upright, BIAS_CODES[lcdBias]];
      const voltage = [...board.booster, RESISTOR_RATIO | resistorRatio, paged.CONTRAST, Math.round(0.63 * contrast)];
      const start: Step[] = [
        ...paged.send(paged.NOP),
        command(RESET, RESET_US),
        ...paged.send(...drive),
        command([...POWER_STAGES, POWER_ON], POWER_STAGE_US),
      ];
      // The reset and the first stages of power would blink the glass.
      const repair = paged.send(paged.NOP, paged.END_READ_MODIFY_WRITE, ...drive, POWER_ON);
      return {
        ...paged.createPagedBase(size, columnOffset, 132),
        setUp: (isStart) => [...(isStart ? start : repair), ...paged.send(...voltage, ...paged.SHOW_MEMORY)],
      };
    },
  });
}

export const st7567 = createDriver({
  chip: 'st7567',
  upright: [0xa1, 0xc0],
  offset: 4,
  bias: '1/7',
  ratio: 2,
  contrast: 90,
  booster: [],
});

/** As on the Mini 12864. */
export const uc1701 = createDriver({
  chip: 'uc1701',
  upright: [0xa0, 0xc8],
  offset: 0,
  bias: '1/9',
  ratio: 3,
  contrast: 64,
  booster: [0xf8, 0x00],
});
