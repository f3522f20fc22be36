// Solomon's OLED controllers: the SSD1306, which the SSD1315 follows, and the SSD1309 of the larger glass.
import { USUAL_SPI_WIRING } from '../../links/spi-dc/link';
import type { Link } from '../../links/link';
import type { Size } from '../../panel/bitmap';
import { flagOff, keyword, percent, readSettings } from '../../settings/schema';
import type { Source } from '../../settings/source';
import { createGraphicDriver } from '../graphic/driver';
import * as paged from '../graphic/paged';
import type { GraphicController } from '../graphic/planner';
import { data } from '../steps';

/** A blank is what the usual glass of that size needs. */
const SETTINGS = {
  contrast: percent,
  columnOffset: paged.columnOffset,
  comPins: keyword(['alternate', 'sequential']),
  internalReference: flagOff,
};
const { contrast, comPins } = SETTINGS;

interface GlassTraits {
  contrast: number;
  offset?: number;
  isSequential?: boolean;
  hasInternalReference?: boolean;
}

const USUAL_GLASS = { contrast: 0xcf };
const GLASSES: Partial<Record<string, GlassTraits>> = {
  '128x32': { contrast: 0x8f, isSequential: true },
  '96x16': { contrast: 0xaf, isSequential: true },
  '72x40': { contrast: 0xaf, offset: 28, hasInternalReference: true },
  '64x48': { ...USUAL_GLASS, offset: 32 },
  '64x32': { ...USUAL_GLASS, offset: 32 },
};

/** As many as the longest command has parameters. On a healthy chip they do nothing. */
const FLUSH = Array<number>(7).fill(paged.NOP);
const UNLOCK = [0xfd, 0x12];
const STOP_SCROLLING = 0x2e;
const [CLOCK, ROWS, ROW_OFFSET, COM_PINS, PRECHARGE, VCOMH] = [0xd5, 0xa8, 0xd3, 0xda, 0xd9, 0xdb];
const PUMP_ON = [0x8d, 0x14];
const [HORIZONTAL_MODE, PAGE_MODE] = [
  [0x20, 0x00],
  [0x20, 0x02],
];
const [COLUMN_WINDOW, PAGE_WINDOW] = [0x21, 0x22];
const UPRIGHT = [0xa1, 0xc8];
const INTERNAL_REFERENCE = [0xad, 0x30];

function createController(size: Size, own: Source, link: Link | undefined, isSsd1309: boolean): GraphicController {
  const glass: GlassTraits = isSsd1309 ? { contrast: 0x7f } : (GLASSES[`${size.width}x${size.height}`] ?? USUAL_GLASS);
  const settings = readSettings(SETTINGS, { own });
  const { contrast = glass.contrast / 2.55, comPins = glass.isSequential ? 'sequential' : 'alternate' } = settings;
  const hasInternalReference = !isSsd1309 && (settings.internalReference || glass.hasInternalReference);
  const vcomh = isSsd1309 ? 0x34 : glass.hasInternalReference ? 0x20 : 0x40;
  const dim = (brightness: number): number[] => [paged.CONTRAST, paged.scaleOledContrast(contrast, brightness)];
  const offset = (isSsd1309 ? undefined : settings.columnOffset) ?? glass.offset ?? 0;
  // On SPI each change of D/C is a call to the kernel, which costs more than a page of data: a window takes a whole
  // picture at once. On I2C a page's address is shorter, and an SH1106 sold under this name stays readable, so
  // a window is opened only when nearly every byte changes.
  const wraps = link?.bus === 'data-command';
  const openWindow = (page: number, x: number) =>
    paged.send(COLUMN_WINDOW, offset + x, offset + size.width - 1, PAGE_WINDOW, page, size.height / 8 - 1);
  const writeWhole = (bytes: Uint8Array) => [
    ...paged.send(...HORIZONTAL_MODE),
    ...openWindow(0, 0),
    data(bytes, 0),
    ...paged.send(...PAGE_MODE),
  ];
  return {
    ...paged.createPagedBase(size, offset, 128),
    // A narrower window might still hold in page mode.
    ...(size.width === 128 && { writeWhole }),
    ...(wraps && { wraps, address: openWindow }),
    dim: (brightness) => paged.send(...dim(brightness)),
    setUp: (isStart, brightness) =>
      paged.send(
        ...FLUSH,
        ...(isSsd1309 ? UNLOCK : []),
        ...(isStart ? [paged.DISPLAY_OFF] : []),
        ...[
          STOP_SCROLLING,
          CLOCK,
          isSsd1309 ? 0xa0 : 0x80,
          ROWS,
          size.height - 1,
          ROW_OFFSET,
          0,
          paged.START_AT_LINE_0,
        ],
        ...(isSsd1309 ? [] : PUMP_ON),
        ...(hasInternalReference ? INTERNAL_REFERENCE : []),
        ...[...(wraps ? HORIZONTAL_MODE : PAGE_MODE), ...UPRIGHT, COM_PINS, comPins === 'sequential' ? 0x02 : 0x12],
        ...[...dim(brightness), PRECHARGE, 0xf1, VCOMH, vcomh, ...paged.SHOW_MEMORY],
      ),
  };
}

const FAMILY = {
  folder: 'ssd1306',
  glass: 'oled',
  supply: 3.3,
  links: paged.listOledLinks(8_000_000, 10_000_000),
  notes: ['oled'],
} as const;

export const ssd1306 = createGraphicDriver({
  ...FAMILY,
  chip: 'ssd1306',
  settings: SETTINGS,
  usualWiring: { kind: 'i2c' },
  createController: (size, own, link) => createController(size, own, link, false),
});

export const ssd1309 = createGraphicDriver({
  ...FAMILY,
  chip: 'ssd1309',
  settings: { contrast, comPins },
  usualWiring: USUAL_SPI_WIRING,
  createController: (size, own, link) => createController(size, own, link, true),
});
