// The HD44780 instruction set, which the other controllers extend.
import type { Link } from '../../links/link';
import type { RomName } from '../../text/roms';
import type { Device } from '../driver';
import { command, type Step } from '../steps';
import type { Geometry } from './geometry';

/** Microseconds, at the slowest oscillator that the datasheet allows. */
export interface Times {
  command: number;
  data: number;
  /** Clear and Home. */
  slow: number;
  powerUp: number;
  /** The least time between two pulses of E, the halves of one byte included. */
  strobeGap: number;
}

export interface CharacterDevice extends Device {
  geometry: Geometry;
  controller: Controller;
  /** Before `timeFactor`. */
  times: Times;
  rom: RomName;
  tallFont: boolean;
  functionBit0: boolean;
}

const bit = (isSet: boolean, place: number): number => Number(isSet) << place;

export const CLEAR = 0x01;
export const HOME = 0x02;

export const entryMode = (increment: boolean, shift: boolean): number => 0x04 | bit(increment, 1) | bit(shift, 0);

export const displayControl = (on: boolean, underline: boolean, blink: boolean): number =>
  0x08 | bit(on, 2) | bit(underline, 1) | bit(blink, 0);

export const shift = (what: 'cursor' | 'display', direction: 'left' | 'right'): number =>
  0x10 | bit(what === 'display', 3) | bit(direction === 'right', 2);

/** Bit 2 is the tall font, or on the KS0078 and SA8016 the extended instructions. */
export const functionSet = (eightBit: boolean, twoLines: boolean, bit2: boolean): number =>
  0x20 | bit(eightBit, 4) | bit(twoLines, 3) | bit(bit2, 2);

export const cgramAddress = (address: number): number => 0x40 | address;
export const ddramAddress = (address: number): number => 0x80 | address;

export interface Control {
  power: boolean;
  underline: boolean;
  blink: boolean;
  /** The SA8016 stores it with each character written. */
  fontPage: number;
}

/** Only at the `start` may a set-up be seen on a healthy module. A `reconnect` may find one just powered up. */
export type Occasion = 'start' | 'reconnect' | 'repair';

/** Where the controllers differ. */
export interface Controller {
  /** From any state to the wanted bus width, lines and font. */
  setUp(device: CharacterDevice, link: Link, occasion: Occasion, brightness: number): Step[];
  control(control: Control): number;
  /** Where the controller itself sets how bright the glass glows. */
  dim?(brightness: number): Step[];
  /** How long the glass takes to light up after a start. */
  warmUpUs?: number;
  hasFontPages?: boolean;
  /** How long Display Control and one step of the display shift take, where that is longer than a command. */
  controlUs?: number;
  shiftUs?: number;
  /** Whether the address counter is known to run on from the end of line 1 into line 2. */
  joinsLines: boolean;
}

/** Over 4.1 ms and over 100 µs, at 270 kHz. The first also outlasts a Home that a stray half byte may complete. */
const FIRST_WAKE_UP_US = 5900;
const SECOND_WAKE_UP_US = 150;

/** Brings a parallel bus to its width and back in step, whichever half of a byte the controller expects. */
export function wakeUp({ geometry, times, tallFont }: CharacterDevice, { bus }: Link, occasion: Occasion): Step[] {
  const twoLines = geometry.lines > 1;
  // 3, 3 would execute 33h on a healthy 4-bit bus and drop to one line for a moment; 3, 8 keeps both.
  const nibbles = occasion !== 'start' && twoLines ? [3, 8, 3, 3, 3, 2] : [3, 3, 3, 2];
  const wide = functionSet(true, twoLines, tallFont);
  const bytes = bus === 'four-bit' ? nibbles.map((nibble) => nibble << 4) : [wide, wide, wide];
  return bytes.map((byte, n) => ({
    type: 'strobe',
    byte,
    busyUs: n === 0 ? FIRST_WAKE_UP_US : Math.max(SECOND_WAKE_UP_US, times.command),
  }));
}

export function setFunction(device: CharacterDevice, link: Link, bit2: boolean): Step {
  const byte = functionSet(link.bus !== 'four-bit', device.geometry.lines > 1, bit2);
  return command(byte | Number(device.functionBit0), device.times.command);
}

export const HD44780: Controller = {
  setUp: (device, link, occasion) => [...wakeUp(device, link, occasion), setFunction(device, link, device.tallFont)],
  control: ({ power, underline, blink }) => displayControl(power, underline, blink),
  joinsLines: true,
};
