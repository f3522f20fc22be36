// The controller of 24x4 modules: an HD44780 with a four-line mode among its extended instructions.
import { type Controller, functionSetOf, hd44780, wakeUp } from './hd44780/instructions';
import { command } from './steps';

const FOUR_LINES = 0x09;

export const ks0078: Controller = {
  ...hd44780,
  setUp: (device, link, unseen) => [
    ...wakeUp(device, link, unseen),
    functionSetOf(device, link, true),
    command(FOUR_LINES, device.times.command),
    functionSetOf(device, link, false),
  ],
};
