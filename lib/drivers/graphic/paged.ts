// The instructions that the OLED controllers and the ST7565's family share.
import { createControlByteLink } from '../../links/i2c-control/link';
import { RESET_PIN } from '../../links/pins';
import { createDataCommandLink } from '../../links/spi-dc/link';
import type { Size } from '../../panel/bitmap';
import { InputError } from '../../settings/errors';
import { integer } from '../../settings/schema';
import { command, type Step } from '../steps';
import { layOutPages } from './memory';
import type { GraphicController } from './planner';

export const NOP = 0xe3;
export const DISPLAY_OFF = 0xae;
export const CONTRAST = 0x81;
export const START_AT_LINE_0 = 0x40;
export const END_READ_MODIFY_WRITE = 0xee;
/** Not every dot lit, and not inverted. */
export const SHOW_MEMORY = [0xa4, 0xa6];

/** These controllers take a command as fast as their bus brings it. */
export const send = (...bytes: number[]): Step[] => [command(bytes, 0)];

/** The column of memory behind the glass's first. */
export const columnOffset = integer({ min: 0, max: 68 });

/** Page mode is the one way of addressing that all of them have, those sold under another's name too. */
export function createPagedBase(size: Size, offset: number, columns: number): Omit<GraphicController, 'setUp'> {
  const most = columns - size.width;
  if (offset > most) {
    const allowed = most > 0 ? `from 0 to ${most}` : '0; a picture that is 2 dots off needs the profile sh1106';
    throw new InputError(
      `columnOffset is ${offset}, but with ${size.width} of ${columns} columns in use it must be ${allowed}`,
      { key: 'columnOffset', values: { offset, most } },
    );
  }
  return {
    memory: layOutPages(size),
    address: (page, x) => send(0xb0 | page, (x + offset) & 15, 0x10 | ((x + offset) >> 4)),
    setPower: (isOn) => send(DISPLAY_OFF | Number(isOn)),
  };
}

/** Never 0, which is no dependable "off", and which the SSD1315 does not allow. */
export const scaleOledContrast = (contrast: number, brightness: number): number =>
  Math.max(1, Math.round((255 * contrast * brightness) / 10_000));

export const listOledLinks = (usualHz: number, fastestHz: number) => [
  createControlByteLink(3),
  createDataCommandLink({ usualHz, fastestHz, pins: [RESET_PIN] }),
];
