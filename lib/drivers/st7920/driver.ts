// The ST7920 of the large 128x64 LCDs, on its serial interface. Only its graphic layer is used.
import { createGraphicDriver } from '../graphic/driver';
import type { MemoryLayout } from '../graphic/memory';
import type { GraphicController } from '../graphic/planner';
import { command, type Step } from '../steps';
import { synchronisedSpi } from './link';

const BYTE_US = 72;
const FIRST_COMMANDS_US = 100;
/** Clear takes 1.6 ms; the datasheet's start-up waits longer. */
const CLEAR_US = { start: 10_000, repair: 1600 };

/** Function Sets. One may change only one of RE and G, and G is kept set from the start on, since clearing it blanks the glass. */
const [BASIC, EXTENDED, KEEP_BASIC, GRAPHICS] = [0x30, 0x34, 0x32, 0x36];
const [CLEAR_TEXT, INCREMENT, DISPLAY_OFF, DISPLAY_ON] = [0x01, 0x06, 0x08, 0x0c];
const SCROLL_TO_TOP = [0x03, 0x40, 0x02];
const ADDRESS = 0x80;

const send = (...bytes: number[]): Step => command(bytes, BYTE_US);

/** A line is a row of the upper half and then the row 32 below it, in words whose highest bit is leftmost. */
const memory: MemoryLayout = {
  lines: 32,
  lineBytes: 32,
  wordBytes: 2,
  pack(dots, { origin, across, down }) {
    const bytes = new Uint8Array(32 * 32);
    for (let index = 0; index < bytes.length; index++) {
      const left = origin + 8 * (index & 15) * across + ((index >> 5) + 2 * (index & 16)) * down;
      let byte = 0;
      for (let n = 0; n < 8; n++) byte = (byte << 1) | (dots[left + n * across] ?? 0);
      bytes[index] = byte;
    }
    return bytes;
  },
};

const controller: GraphicController = {
  memory,
  dataUs: BYTE_US,
  // The text layer shows together with the graphics, so it is cleared of whatever noise has put there.
  setUp: (isStart) =>
    isStart
      ? [
          command([BASIC, BASIC, DISPLAY_OFF], FIRST_COMMANDS_US),
          command(CLEAR_TEXT, CLEAR_US.start),
          send(INCREMENT, EXTENDED, GRAPHICS, ...SCROLL_TO_TOP),
        ]
      : [
          command([KEEP_BASIC, KEEP_BASIC], FIRST_COMMANDS_US),
          command(CLEAR_TEXT, CLEAR_US.repair),
          send(INCREMENT, GRAPHICS, GRAPHICS, ...SCROLL_TO_TOP),
        ],
  address: (y, offset) => [send(ADDRESS | y, ADDRESS | (offset >> 1))],
  setPower: (isOn) => [send(KEEP_BASIC, isOn ? DISPLAY_ON : DISPLAY_OFF, GRAPHICS, GRAPHICS)],
};

export const st7920 = createGraphicDriver({
  chip: 'st7920',
  folder: 'st7920',
  glass: 'lcd',
  supply: 5,
  links: [synchronisedSpi],
  notes: ['st7920', 'backlight'],
  settings: {},
  usualWiring: { kind: 'spi', backlight: 18 },
  createController: () => controller,
});
