import type { Device } from './device';
import { type Controller, hd44780 } from './hd44780/instructions';
import { ks0078 } from './ks0078';
import type { Chip } from './profiles';
import { sa8016 } from './sa8016';
import { vfd } from './vfd';

const CONTROLLERS: Record<Chip, Controller> = {
  hd44780,
  st7066u: hd44780,
  ks0066u: hd44780,
  ks0078,
  sa8016,
  'gu128x32f-7806a': vfd,
};

export const controllerOf = (device: Device): Controller => CONTROLLERS[device.chip];
