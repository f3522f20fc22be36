// The SA8016: an HD44780 with two font pages in place of the blink, extended instructions and SPI.
import type { Device } from './device';
import { type Controller, displayControl, functionSet, functionSetOf, wakeUp } from './hd44780/instructions';
import type { Link } from './link';
import { command, type Step } from './steps';

export const LONGEST_DATA_RUN = 80;
/** The length register has seven bits, so noise can announce more than the datasheet allows. */
const LONGEST_STRAY_RUN = 128;
const SETTLE_US = 5000;

/** The commands around `count` data bytes on three wires, where there is no RS. */
export function dataRunFrame({ geometry }: Device, count: number): { before: number[]; after: number[] } {
  const twoLines = geometry.lines > 1;
  return {
    before: [functionSet(true, twoLines, true), 0x80 | (count - 1)],
    after: [functionSet(true, twoLines, false)],
  };
}

function synchronise(device: Device, link: Link, unseen: boolean): Step[] {
  if (link.bus === 'four-wire') return [];
  if (link.bus !== 'three-wire') return wakeUp(device, link, unseen);
  // A data run that was cut off swallows commands until it is full.
  return Array.from({ length: LONGEST_STRAY_RUN }, () => functionSetOf(device, link, false));
}

export const sa8016: Controller = {
  setUp: (device, link, unseen) => [
    ...synchronise(device, link, unseen),
    functionSetOf(device, link, true),
    command(0x04 | device.bias, device.times.command),
    command(0x40 | device.mirror, device.times.command),
    { type: 'wait', us: SETTLE_US },
    functionSetOf(device, link, false),
  ],
  control: ({ power, underline, fontPage }) => displayControl(power, underline, false) | fontPage,
  // Its datasheet says both that 39 is followed by 0 and by 64.
  joinsLines: false,
  hasBlink: false,
};
