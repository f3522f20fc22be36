// The controller of 24x4 modules: an HD44780 with a four-line mode among its extended instructions.
import type { Driver } from '../driver';
import { CHARACTER_SETTINGS, createCharacterDriver, SLOWEST_TIMES } from '../hd44780/driver';
import { type CharacterDevice, type Controller, HD44780, setFunction, wakeUp } from '../hd44780/instructions';
import { command } from '../steps';

const FOUR_LINES = 0x09;

const controller: Controller = {
  ...HD44780,
  setUp: (device, link, occasion) => [
    ...wakeUp(device, link, occasion),
    setFunction(device, link, true),
    command(FOUR_LINES, device.times.command),
    setFunction(device, link, false),
  ],
};

export const ks0078: Driver<CharacterDevice> = {
  ...createCharacterDriver('ks0078', { ...SLOWEST_TIMES, command: 57, data: 66, slow: 2340 }, controller),
  folder: 'ks0078',
  settings: { rom: CHARACTER_SETTINGS.rom, functionBit0: CHARACTER_SETTINGS.functionBit0 },
};
