// The Noritake GU128x32F-7806A: a VFD that takes the HD44780's character commands, and graphics.
import { backpackOnI2c, backpackOnSpi } from '../../links/expander/link';
import { addPins, type Link } from '../../links/link';
import { createParallelLink, USUAL_EIGHT_PINS, USUAL_PARALLEL_WIRING } from '../../links/parallel/link';
import { hex } from '../../links/parse';
import { BUSY_PIN } from '../../links/pins';
import type { LabelRequest, Panel } from '../../panel/panel';
import { InputError } from '../../settings/errors';
import { readSettings, shortText } from '../../settings/schema';
import { VFD_TABLES } from '../../text/rom-tables';
import { openRomTable } from '../../text/roms';
import type { ShownLabel } from '../appearance';
import type { Driver } from '../driver';
import { configureCharacters, describeCharacters, planRead } from '../hd44780/driver';
import { createGeometry } from '../hd44780/geometry';
import type { CharacterDevice } from '../hd44780/instructions';
import { expansionPort, refuseDataRead } from './expansion-port';
import { hasReservedByte, isReserved, VFD, VFD_HEIGHT, VFD_WIDTH } from './instructions';
import { prefixedSpi, prefixedUart } from './links';
import { VfdPlanner } from './planner';

type VfdDevice = CharacterDevice & { fontFile: string | undefined };

const SETTINGS = { fontFile: shortText };
/** 40 µs, and 20 more while the cursor flashes. The longer commands are listed with its instructions. */
const TIMES = { command: 60, data: 60, slow: 520, powerUp: 8000, strobeGap: 40 };

/** The F2h letter of each font (Katakana; International is the small one), and its height. */
const MODULE_FONTS: Partial<Record<string, [letter: string, height: number]>> = {
  'module-mini': ['A', 5],
  'module-5x7': ['B', 7],
  'module-7x7': ['D', 7],
  'module-7x15': ['E', 15],
  'module-10x14': ['C', 14],
  'module-20x28': ['F', 28],
};

function encodeLabel(request: LabelRequest, isSerial: boolean): ShownLabel | undefined {
  const [letter, height = 0] = MODULE_FONTS[request.font] ?? [];
  if (letter === undefined) return undefined;
  for (const charset of request.charset === 'auto' ? (['international', 'katakana'] as const) : [request.charset]) {
    const table = openRomTable(VFD_TABLES[letter === 'A' ? 'mini' : charset]);
    // The graphic mode has no custom characters.
    const codes = request.text.map((char) =>
      typeof char === 'string' ? table.findCode(char) : char < 16 ? undefined : char,
    );
    if (!codes.every((code) => code !== undefined)) continue;
    const { x, gap } = request;
    const y = request.y + height;
    if (isSerial && hasReservedByte({ x, y, codes })) return undefined;
    const font = charset === 'katakana' ? letter : letter.toLowerCase();
    return { x, y, pitch: request.proportional ? 'P' : 'M', gap, codes, font };
  }
  return undefined;
}

function describe(device: VfdDevice, link: Link | undefined, isRepaired: boolean): Panel {
  const isSerial = link?.bus === 'prefixed';
  return {
    ...describeCharacters(device, link, isRepaired),
    glass: 'vfd',
    cell: { width: 8, height: Math.floor(VFD_HEIGHT / device.geometry.rows) },
    dots: {
      width: VFD_WIDTH,
      height: VFD_HEIGHT,
      cellFont: '5x7',
      fontFile: device.fontFile,
      lightDots: true,
      isDetailed: false,
      pixelShift: false,
      hasCharacterMode: true,
      encodeLabel: (request) => encodeLabel(request, isSerial),
    },
    cursor: 'block',
    light: { levels: 'quarters', color: 'none' },
    // 0Fh is a custom glyph, which is drawn as dots.
    refuseRawCode: (code) =>
      isSerial && code > 15 && isReserved(code)
        ? `the raw code ${hex(code)} is a command on the VFD's serial line: print text, or use gpio`
        : undefined,
  };
}

export const gu128x32f: Driver<VfdDevice> = {
  chip: 'gu128x32f-7806a',
  folder: 'gu128x32f',
  settings: SETTINGS,
  links: [
    backpackOnI2c,
    ...[createParallelLink({ hasI80: true }), backpackOnSpi, prefixedSpi, prefixedUart].map((link) =>
      addPins<CharacterDevice>(link, BUSY_PIN),
    ),
  ],
  expansionPort,
  configure(device, own) {
    const geometry = createGeometry(device.size, () => [0x00, 0x40, 0x14, 0x54]);
    const traits = { times: TIMES, controller: VFD, geometry };
    const characters = configureCharacters(device, { ...own, rom: undefined }, { ...traits, rom: 'ascii' });
    return { ...characters, fontFile: readSettings(SETTINGS, { own }).fontFile };
  },
  describe,
  createPlanner: (device, link) => new VfdPlanner(device, link),
  suggestWiring: () => ({ ...USUAL_PARALLEL_WIRING, data: USUAL_EIGHT_PINS }),
  planRead(device, link, what, row) {
    const problem = what === 'address' ? undefined : refuseDataRead(link);
    if (problem) throw new InputError(problem);
    return planRead(device, link, what, row);
  },
};
