// What the drivers of panels with nothing but dots share: their settings, their Panel and their planner.
import { CELL_FONT_NAMES, FONT_CELLS } from '../../fonts/table';
import type { Link, LinkType } from '../../links/link';
import { modulo } from '../../panel/arithmetic';
import type { Size } from '../../panel/bitmap';
import type { Panel } from '../../panel/panel';
import { formatChoices, InputError } from '../../settings/errors';
import { choice, flag, flagOff, having, percent, readSettings, type Schema, shortText } from '../../settings/schema';
import type { Source } from '../../settings/source';
import type { Device, Driver } from '../driver';
import { measureMounted, type Mounting } from './memory';
import { type GraphicController, GraphicPlanner } from './planner';

const GRAPHIC_SETTINGS = {
  rotation: choice([0, 90, 180, 270]),
  cellFont: choice(CELL_FONT_NAMES),
  fontFile: shortText,
  lightDots: flagOff,
  mirrorX: flagOff,
  mirrorY: flagOff,
};

const OLED_SETTINGS = { ...GRAPHIC_SETTINGS, lightDots: having(flag, { fallback: true }), pixelShift: flagOff };

/** In percent of the controller's range. */
export const declareContrast = (usual: number) => having(percent, { fallback: usual });

export interface GraphicDevice extends Device {
  mounting: Mounting;
  cellFont: (typeof CELL_FONT_NAMES)[number];
  fontFile: string | undefined;
  lightDots: boolean;
  pixelShift: boolean;
  /** As they were given. An emulator builds from them the glass that they describe. */
  source: Source;
}

interface Traits extends Pick<Driver, 'chip' | 'folder' | 'notes'> {
  glass: 'lcd' | 'oled';
  supply: Panel['supply'];
  links: readonly LinkType[];
  usualWiring: Source;
  /** Beside those of every graphic panel. */
  settings: Schema;
  /** `size` is that of the glass, before any rotation. Throws an InputError. */
  createController(size: Size, source: Source, link?: Link): GraphicController;
}

function checkCellFont({ mounting, cellFont, fontFile }: GraphicDevice): void {
  if (cellFont === 'file' && fontFile === undefined) {
    throw new InputError('cellFont is file, but fontFile is missing: give the path of a BDF font', {
      key: 'noFontFile',
    });
  }
  const { width, height } = measureMounted(mounting);
  const fitting = CELL_FONT_NAMES.filter(
    (name) => FONT_CELLS[name].width <= width && FONT_CELLS[name].height <= height,
  );
  if (fitting.includes(cellFont)) return;
  throw new InputError(
    `cellFont is ${cellFont}, which does not fit ${width}×${height} dots: use ${formatChoices(fitting)}`,
    { key: 'fontTooLarge', values: { cellFont, fitting: fitting.join(', ') } },
  );
}

function describe(device: GraphicDevice, link: Link | undefined, { glass, supply }: Traits): Panel {
  const { cellFont, fontFile, lightDots, pixelShift } = device;
  const size = measureMounted(device.mounting);
  const cell = FONT_CELLS[cellFont];
  const [columns, rows] = [Math.floor(size.width / cell.width), Math.floor(size.height / cell.height)];
  const locate = (row: number, column: number, shift: number): number =>
    row * columns + modulo(column + shift, columns);
  return {
    glass,
    grid: { columns, rows, rowLength: columns, lineLength: columns, locate },
    cell,
    dots: { ...size, cellFont, fontFile, lightDots, pixelShift, isDetailed: true, hasCharacterMode: false },
    rom: 'ascii',
    glyphs: { slots: 8, rows: 8, isAutomatic: true },
    cursor: 'none',
    shiftsItself: false,
    light: { levels: glass === 'oled' ? 'dimmed' : (link?.light ?? 'dimmed'), color: 'none' },
    supply,
    lastRawCode: 255,
  };
}

export function createGraphicDriver(traits: Traits): Driver<GraphicDevice> {
  const { chip, folder, notes, links, usualWiring } = traits;
  const isOled = traits.glass === 'oled';
  const shared = isOled ? OLED_SETTINGS : GRAPHIC_SETTINGS;
  return {
    chip,
    folder,
    notes,
    links,
    settings: { ...shared, ...traits.settings },
    configure(base, own) {
      const [width = 0, height = 0] = base.size.split('x').map(Number);
      const { rotation, mirrorX, mirrorY, cellFont, fontFile, lightDots } = readSettings(shared, { own });
      const device = {
        ...base,
        mounting: { width, height, rotation, mirrorX, mirrorY },
        cellFont,
        fontFile,
        lightDots,
        pixelShift: isOled && readSettings(OLED_SETTINGS, { own }).pixelShift,
        source: own,
      };
      checkCellFont(device);
      traits.createController(device.mounting, own); // refuses its settings before there is a link
      return device;
    },
    describe: (device, link) => describe(device, link, traits),
    createPlanner: ({ mounting, source }, link) =>
      new GraphicPlanner(traits.createController(mounting, source, link), mounting, link),
    suggestWiring: () => usualWiring,
  };
}
