// The SH1106: much like an SSD1306, with 132 columns of memory, of which the glass shows the middle.
import { having, readSettings } from '../../settings/schema';
import { createGraphicDriver, declareContrast } from '../graphic/driver';
import * as paged from '../graphic/paged';

const SETTINGS = { contrast: declareContrast(50), columnOffset: having(paged.columnOffset, { fallback: 2 }) };

const [CLOCK, ROWS, ROW_OFFSET, COM_PINS, PRECHARGE, VCOMH] = [0xd5, 0xa8, 0xd3, 0xda, 0xd9, 0xdb];
/** Allowed only while the display is off. It is on by default, so a repair can do without. */
const CONVERTER_ON = [0xad, 0x8b];
const CONVERTER_SETTLES_US = 100_000;
const PUMP_8_VOLTS = 0x32;
const UPRIGHT = [0xa1, 0xc8];

export const sh1106 = createGraphicDriver({
  chip: 'sh1106',
  folder: 'sh1106',
  glass: 'oled',
  supply: 3.3,
  links: paged.listOledLinks(4_000_000, 4_000_000),
  notes: ['oled'],
  settings: SETTINGS,
  usualWiring: { kind: 'i2c' },
  createController(size, own) {
    const { contrast, columnOffset } = readSettings(SETTINGS, { own });
    const dim = (brightness: number): number[] => [paged.CONTRAST, paged.scaleOledContrast(contrast, brightness)];
    return {
      ...paged.createPagedBase(size, columnOffset, 132),
      dim: (brightness) => paged.send(...dim(brightness)),
      setUp: (isStart, brightness) => [
        ...paged.send(
          paged.NOP,
          isStart ? paged.DISPLAY_OFF : paged.END_READ_MODIFY_WRITE,
          ...[CLOCK, 0x80, ROWS, 0x3f, ROW_OFFSET, 0, paged.START_AT_LINE_0],
          ...(isStart ? CONVERTER_ON : []),
          ...[PUMP_8_VOLTS, ...UPRIGHT, COM_PINS, 0x12],
          ...[...dim(brightness), PRECHARGE, 0x22, VCOMH, 0x35, ...paged.SHOW_MEMORY],
        ),
        ...(isStart ? [{ type: 'wait', us: CONVERTER_SETTLES_US } as const] : []),
      ],
    };
  },
});
