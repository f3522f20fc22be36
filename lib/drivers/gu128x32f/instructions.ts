// The VFD's character commands, and graphics (F0h–F2h).
import type { Link } from '../../links/link';
import type { Area } from '../../panel/bitmap';
import type { ShownLabel } from '../appearance';
import { type CharacterDevice, type Controller, displayControl, entryMode, wakeUp } from '../hd44780/instructions';
import { command, data, type Step } from '../steps';

export const VFD_WIDTH = 128;
export const VFD_HEIGHT = 32;

/** On a serial line: the next byte is a command; read data; read the cursor. */
export const COMMAND_PREFIX = 0x0f;
export const READ_DATA = 0xfe;
export const READ_CURSOR = 0xff;

/** 40 µs, and 20 more while the cursor flashes. */
export const BYTE_US = 60;
const CONTROL_US = 70;
const SHIFT_US = 170;
const GRAPHIC_BYTE_US = 250;
const AREA_US = 540;

/** No escape is known for these, so a serial line cannot carry them as data. */
export const isReserved = (byte: number): boolean => byte === COMMAND_PREFIX || byte >= READ_DATA;

export const hasReservedByte = ({ x, y, codes }: Pick<ShownLabel, 'x' | 'y' | 'codes'>): boolean =>
  [x, y, ...codes].some(isReserved);

const AREA_LETTERS = { invert: 'I', fill: 'F', clear: 'C', outline: 'O', 'clear-outline': 'o' };
export type AreaAction = keyof typeof AREA_LETTERS;

/** H and h bytes lie along x, V and v along y. Capitals go across the area, small letters down it. */
type ImageLayout = 'H' | 'h' | 'V' | 'v';

export const withArguments = (byte: number, ...bytes: number[]): Step[] => [
  command(byte, BYTE_US),
  data(bytes, BYTE_US),
];

const areaCommand = ({ x1, y1, x2, y2 }: Area, letter: string): Step[] => [
  ...withArguments(0xf1, x1, y1, x2, y2),
  data(letter.charCodeAt(0), AREA_US),
];

const setFont = (letter: string): Step[] => withArguments(0xf2, letter.charCodeAt(0));

export const drawArea = (area: Area, action: AreaAction): Step[] => areaCommand(area, AREA_LETTERS[action]);

/** Bit 7 is the top or left dot; bits outside the area are 0. */
export function drawImage(area: Area, layout: ImageLayout, isLit: (x: number, y: number) => boolean): Step[] {
  const alongX = layout === 'H' || layout === 'h';
  const starts = (from: number, to: number, step: number): number[] =>
    Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, n) => from + n * step);
  const xs = starts(area.x1, area.x2, alongX ? 8 : 1);
  const ys = starts(area.y1, area.y2, alongX ? 1 : 8);
  const byteAt = (x: number, y: number): number => {
    let byte = 0;
    for (let n = 0; n < 8 && (alongX ? x + n <= area.x2 : y + n <= area.y2); n++) {
      if (alongX ? isLit(x + n, y) : isLit(x, y + n)) byte |= 0x80 >> n;
    }
    return byte;
  };
  const across = layout === 'H' || layout === 'V';
  const bytes = across ? ys.map((y) => xs.map((x) => byteAt(x, y))) : xs.map((x) => ys.map((y) => byteAt(x, y)));
  return [...areaCommand(area, layout), data(bytes.flat(), GRAPHIC_BYTE_US)];
}

export const drawLabel = ({ x, y, font, pitch, gap, codes }: ShownLabel): Step[] => [
  ...[font, pitch, String(gap)].flatMap(setFont),
  ...withArguments(0xf0, x, y),
  data(codes, GRAPHIC_BYTE_US),
];

/** The font, spacing and number of lines that the character mode needs; labels change the first two. */
export const characterMode = ({ geometry: { rows } }: CharacterDevice): Step[] =>
  ['D', 'M', '1', rows === 2 ? 'L' : String(rows)].flatMap(setFont);

/** Luminance follows a Function Set: 0 is 100 %, 3 is 25 %. */
export const setLuminance = ({ bus }: Link, percent: number): Step[] =>
  withArguments(bus === 'four-bit' ? 0x20 : 0x30, 4 - percent / 25);

export const VFD: Controller = {
  // After a stray prefix, our own is taken as a command and the byte behind it as text: then the line is in step.
  setUp: (device, link) =>
    link.bus === 'prefixed' ? [command(entryMode(true, false), SHIFT_US + CONTROL_US)] : wakeUp(device, link, 'start'),
  control: ({ power, blink }) => displayControl(power, false, blink),
  controlUs: CONTROL_US,
  shiftUs: SHIFT_US,
  joinsLines: false,
};
