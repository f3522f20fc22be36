// Two other libraries, each driven as its README shows, on the same stand-ins.
import { type EventEmitter, once } from 'node:events';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { I2C_ADDRESS, PINS } from '../stand-in/board';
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

export const RIVALS = {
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
