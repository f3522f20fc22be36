// Other libraries, each driven as its README shows, on the same stand-ins.
import { type EventEmitter, once } from 'node:events';
import { createRequire } from 'node:module';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { I2C_ADDRESS, OLED_ADDRESS, PINS } from '../stand-in/board';
import { standIns } from '../stand-in/modules';

export type Show = (rows: string[]) => Promise<void>;

interface GpioLcd extends EventEmitter {
  setCursor(column: number, row: number): void;
  print(text: string, done: (error: Error | null) => void): void;
}

interface I2cLcd {
  beginSync(): void;
  printLineSync(row: number, text: string): void;
  printLine(row: number, text: string): Promise<void>;
}

interface Oled {
  clearDisplay(isAtOnce: boolean): void;
  update(): void;
  setCursor(x: number, y: number): void;
  writeString(font: unknown, size: number, text: string, color: number, wraps: boolean): void;
  drawBitmap(dots: number[]): void;
}

function loadOnStandIns(root: string, folder: string, name: string): unknown {
  const load = createRequire(path.join(folder, 'package.json'));
  const modules = standIns(root);
  for (const native of ['i2c-bus', 'onoff', 'sleep']) {
    load.cache[load.resolve(native)] = { exports: modules[native], loaded: true } as NodeJS.Module;
  }
  return load(name);
}

const byRows =
  (printRow: (row: number, text: string) => unknown): Show =>
  async (rows) => {
    for (const [row, text] of rows.entries()) await printRow(row, text);
  };

function liquidCrystal(root: string, folder: string): I2cLcd {
  const Lcd = loadOnStandIns(root, folder, 'raspberrypi-liquid-crystal') as new (...settings: number[]) => I2cLcd;
  const lcd = new Lcd(1, I2C_ADDRESS, 20, 4);
  lcd.beginSync();
  return lcd;
}

/** It writes from a chain of up to two timers, and does not tell when it is done. */
async function outlastTimers(): Promise<void> {
  for (let n = 0; n < 3; n++) await sleep(1);
}

/** One row is a line of text, and more are a picture. */
async function openOled(root: string, folder: string): Promise<Show> {
  const load = createRequire(path.join(folder, 'package.json'));
  const Driver = load('oled-i2c-bus') as new (bus: unknown, settings: object) => Oled;
  const bus = (standIns(root)['i2c-bus'] as { openSync(): unknown }).openSync();
  const oled = new Driver(bus, { width: 128, height: 64, address: OLED_ADDRESS });
  const font: unknown = load('oled-font-5x7');
  oled.clearDisplay(false);
  oled.update();
  await outlastTimers();
  return (rows) => {
    oled.setCursor(0, 0);
    if (rows.length === 1) oled.writeString(font, 1, rows.join(), 1, true);
    else oled.drawBitmap(Array.from(rows.join(''), (dot) => Number(dot === '#')));
    return outlastTimers();
  };
}

export const RIVALS = {
  'oled-i2c-bus': openOled,
  lcd: async (root: string, folder: string): Promise<Show> => {
    const Lcd = loadOnStandIns(root, folder, 'lcd') as new (settings: object) => GpioLcd;
    const lcd = new Lcd({ ...PINS, cols: 20, rows: 4 });
    await once(lcd, 'ready');
    const print = promisify(lcd.print.bind(lcd));
    return byRows((row, text) => {
      lcd.setCursor(0, row);
      return print(text);
    });
  },
  'raspberrypi-liquid-crystal, sync': (root: string, folder: string): Show => {
    const lcd = liquidCrystal(root, folder);
    return byRows((row, text) => lcd.printLineSync(row, text));
  },
  'raspberrypi-liquid-crystal, async': (root: string, folder: string): Show => {
    const lcd = liquidCrystal(root, folder);
    return byRows((row, text) => lcd.printLine(row, text));
  },
};
export type Rival = keyof typeof RIVALS;
