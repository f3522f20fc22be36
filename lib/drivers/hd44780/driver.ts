// The HD44780 and its clones, and what the drivers of its relatives are made from.
import { backpackOnI2c, backpackOnSpi } from '../../links/expander/link';
import { createControlByteLink } from '../../links/i2c-control/link';
import type { Link } from '../../links/link';
import { createParallelLink, USUAL_PARALLEL_WIRING } from '../../links/parallel/link';
import type { Panel } from '../../panel/panel';
import { InputError } from '../../settings/errors';
import { flagOff, keyword, readSettings } from '../../settings/schema';
import type { Source } from '../../settings/source';
import { ROM_NAMES, type RomName } from '../../text/roms';
import type { Device, Driver, Readable } from '../driver';
import { command, read, type Step } from '../steps';
import { createLcdGeometry, type Geometry, shiftedAddress } from './geometry';
import { cgramAddress, type CharacterDevice, type Controller, ddramAddress, HD44780, type Times } from './instructions';
import { CharacterPlanner } from './planner';

export const CHARACTER_SETTINGS = { rom: keyword(ROM_NAMES), tallFont: flagOff, functionBit0: flagOff };
const { rom, tallFont } = CHARACTER_SETTINGS;

interface Traits {
  times: Times;
  /** Where the settings name none. */
  rom: RomName;
  controller: Controller;
  geometry?: Geometry;
  lacksTallFont?: boolean;
}

export function configureCharacters(device: Device, own: Source, traits: Traits): CharacterDevice {
  const { times, controller, geometry = createLcdGeometry(device.size) } = traits;
  const { rom = traits.rom, tallFont, functionBit0 } = readSettings(CHARACTER_SETTINGS, { own });
  if (tallFont && (geometry.lines > 1 || traits.lacksTallFont)) {
    throw new InputError(
      `tallFont is on, but a ${device.size} ${device.driver.chip} has no 5×11 font: it needs an HD44780-family 8x1, 16x1 or 40x1`,
      { key: 'tallFont' },
    );
  }
  return { ...device, geometry, times, controller, rom, tallFont, functionBit0 };
}

export function describeCharacters(device: CharacterDevice, link: Link | undefined, isRepaired: boolean): Panel {
  const { geometry } = device;
  const { columns, rows, rowLength, lineLength } = geometry;
  const glyphRows = device.tallFont ? 11 : 8;
  const locate = (row: number, column: number, shift: number): number => {
    const { unit, address } = geometry.locate(row, column);
    return unit * 128 + shiftedAddress(geometry, address, shift);
  };
  return {
    glass: 'lcd',
    grid: { columns, rows, rowLength, lineLength, locate },
    cell: { width: 5, height: glyphRows },
    rom: device.rom,
    glyphs: { slots: device.tallFont ? 4 : 8, rows: glyphRows, isAutomatic: true },
    cursor: 'full',
    // A repair can put the controller's own shift right only by going Home first, and the text would jump.
    // How four lines of memory shift is not known.
    shiftsItself: !isRepaired && geometry.lines < 4,
    light: { levels: link?.light ?? 'dimmed', color: link?.hasColor ? 'switched' : 'none' },
    supply: 5,
    lastRawCode: 255,
  };
}

/** DDRAM comes a line at a time; on a 40x4, the upper controller's first. */
export function planRead({ geometry, times }: CharacterDevice, _link: Link, what: Readable, row: number): Step[] {
  if (what === 'address') return [read(0, times.command, 1 << geometry.locate(row, 0).unit)];
  // The KS0066U wants the address set before every run of reads.
  const readRun = (setAddress: number, count: number, units: number): Step[] => [
    command(setAddress, times.command, units),
    ...Array.from({ length: count }, () => read(1, times.data, units)),
  ];
  if (what === 'cgram') return readRun(cgramAddress(0), 64, 1);
  const { lines, lineLength, units } = geometry;
  const starts = Array.from({ length: lines }, (_, line) => (line * 128) / lines);
  return [0b01, 0b10]
    .slice(0, units)
    .flatMap((unit) => starts.flatMap((start) => readRun(ddramAddress(start), lineLength, unit)));
}

/** The chips with their own I2C take whole bytes, and need only the address command to break a run. */
export const OWN_I2C = createControlByteLink(1);

export const createCharacterDriver = (chip: string, times: Times, controller = HD44780): Driver<CharacterDevice> => ({
  chip,
  folder: 'hd44780',
  settings: { rom, tallFont },
  links: [createParallelLink(), backpackOnI2c, backpackOnSpi],
  configure: (device, own) => configureCharacters(device, own, { times, controller, rom: 'a00' }),
  describe: describeCharacters,
  createPlanner: (device, link) => new CharacterPlanner(device, link),
  // On a PCF8574 the second E takes the R/W bit, so reading a 40x4 needs pins of its own.
  suggestWiring: ({ geometry }, readBack) =>
    readBack && geometry.units > 1 ? { ...USUAL_PARALLEL_WIRING, e2: 26, backlight: 4 } : { kind: 'i2c' },
  planRead,
});

// The sheets give times for 270 kHz, but the oscillator may run at 190 kHz. The KS0066U is the slowest clone.
export const SLOWEST_TIMES: Times = { command: 56, data: 62, slow: 2200, powerUp: 40_000, strobeGap: 0 };

export const hd44780 = createCharacterDriver('hd44780', SLOWEST_TIMES);
export const ks0066u = createCharacterDriver('ks0066u', SLOWEST_TIMES);
export const st7066u = createCharacterDriver('st7066u', { ...SLOWEST_TIMES, command: 53, data: 53 });
