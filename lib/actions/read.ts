import { BUSY_FLAG, cgramAddress, ddramAddress } from '../drivers/hd44780/instructions';
import type { Device } from '../drivers/device';
import { command, read as readStep, type Step } from '../drivers/steps';
import type { Display } from '../runtime/display';
import type { Settings } from '../settings/settings';
import { pngOf } from '../preview/png';
import { GLASS_COLORS } from '../preview/render';

export interface Reading {
  payload: unknown;
  /** With `address`: the busy flag. */
  busy?: boolean;
}

/** The KS0066U wants the address set before every run of reads. */
const readRun = ({ times }: Device, setAddress: number, count: number, units: number): Step[] => [
  command(setAddress, times.command, units),
  ...Array.from({ length: count }, () => readStep(1, times.data, units)),
];

/** Each line of memory in turn; on a 40x4, the upper controller's first. */
function ddramSteps(device: Device): Step[] {
  const { lines, lineLength, units } = device.geometry;
  const starts = Array.from({ length: lines }, (_, line) => (line * 128) / lines);
  return [0b01, 0b10]
    .slice(0, units)
    .flatMap((unit) => starts.flatMap((start) => readRun(device, ddramAddress(start), lineLength, unit)));
}

const findCursorRow = ({ stage: { scene } }: Display): number =>
  scene.front && 'cursor' in scene.front ? scene.front.cursor.row : 0;

export async function read(display: Display, settings: Settings): Promise<Reading> {
  const { device } = display;
  const source = settings.choice('source', ['screen', 'png', 'address', 'ddram', 'cgram']);
  if (source === 'address') {
    display.checkReadable('status');
    const { unit } = device.geometry.placeOf(findCursorRow(display), 0);
    const [status = 0] = await display.exchange([readStep(0, device.times.command, 1 << unit)]);
    return { payload: status & ~BUSY_FLAG, busy: (status & BUSY_FLAG) !== 0 };
  }
  if (source === 'ddram' || source === 'cgram') {
    display.checkReadable('data');
    const steps = source === 'ddram' ? ddramSteps(device) : readRun(device, cgramAddress(0), 64, 1);
    return { payload: Buffer.from(await display.exchange(steps)) };
  }
  const options = {
    color: settings.keyword('glass', GLASS_COLORS),
    scale: settings.integer('scale', { min: 1, max: 10 }),
  };
  await display.settled();
  const glass = display.glass();
  return { payload: source === 'screen' ? glass.text : pngOf(glass, options) };
}
