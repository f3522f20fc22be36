// The files of a Raspberry Pi that the drivers look at, below a folder of their own.
import fs from 'node:fs';
import path from 'node:path';
import { createGpioChip } from './gpio-chip';

export interface Board {
  i2cHz: number;
  /** Nothing answers on I2C. */
  isAway?: boolean;
}

export const PINS = { rs: 25, e: 24, data: [23, 17, 18, 22] };
export const I2C_ADDRESS = 0x27;
export const OLED_ADDRESS = 0x3c;

export function createBoard(root: string, board: Board): void {
  const clock = Buffer.alloc(4);
  clock.writeUInt32BE(board.i2cHz);
  const files = {
    'board.json': JSON.stringify(board),
    'dev/i2c-1': '',
    'dev/spidev0.0': '',
    'sys/bus/i2c/devices/i2c-1/of_node/clock-frequency': clock,
  };
  for (const [file, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), content);
  }
  createGpioChip(root);
}

export const readBoard = (root: string): Board =>
  JSON.parse(fs.readFileSync(path.join(root, 'board.json'), 'utf8')) as Board;
