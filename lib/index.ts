// The package's entry point for plain Node scripts. Settings are those of the nodes, described in docs/nodes.md.
import type { Action } from './actions/action';
import { brightness } from './actions/brightness';
import { clear } from './actions/clear';
import { customChar } from './actions/custom-char';
import { print } from './actions/print';
import { Display } from './runtime/display';
import { NOBODY } from './scene/mark';
import type { Schema } from './settings/schema';

/** The settings of an lcd-wiring. Without `kind`, the display is simulated. */
export interface WiringOptions {
  kind?: 'simulated' | 'i2c' | 'gpio' | 'spi' | 'uart';
  [setting: string]: unknown;
}

/** The settings of an lcd-display. */
export interface LcdOptions {
  wiring?: WiringOptions;
  profile?: string;
  size?: string;
  rom?: string;
  refresh?: number;
  onStop?: 'keep' | 'clear' | 'off';
  /** Called once for each outage. The display goes on trying, and shows what it should when it is back. */
  onOutage?: (cause: string) => void;
  [setting: string]: unknown;
}

/** Rows and columns count from 1. */
export interface Field {
  row?: number;
  column?: number;
  width?: number;
}

/** The settings of an lcd-print. */
export interface PrintOptions extends Field {
  align?: 'left' | 'center' | 'right';
  overflow?: 'wrap' | 'clip' | 'scroll';
  mode?: 'place' | 'cursor' | 'log';
  decimals?: number;
  /** Mustache, with the text as `{{payload}}`. */
  template?: string;
  [setting: string]: unknown;
}

/** Each change resolves when the module has it, or at once during an outage. Bad input rejects, and changes nothing. */
export interface Lcd {
  print(text: unknown, options?: PrintOptions): Promise<void>;
  clear(field?: Field): Promise<void>;
  /** From 0 to 100. */
  brightness(level: number): Promise<void>;
  /** From now on `char` is drawn with this pattern. */
  customChar(char: string, pattern: string | readonly string[] | readonly number[] | Uint8Array): Promise<void>;
  /** What the screen shows, one full-width string a row. */
  read(): Promise<string[]>;
  /** Finishes what is in flight and frees the hardware. Until then the display keeps the process alive. */
  close(): Promise<void>;
}

/** Rejects on wrong settings, and where the display cannot be reached. */
export async function openLcd(options: LcdOptions = {}): Promise<Lcd> {
  const display = new Display(options, options.wiring ?? {});
  const run = async <Declared extends Schema>(
    action: Action<Declared>,
    settings: object,
    payload?: unknown,
  ): Promise<void> => {
    if (display.health.state === 'unused') throw new Error('The display is closed');
    await display.stage.perform(action, { mark: display.stage.begin(NOBODY), own: { ...settings }, payload });
    await display.settled();
  };
  display.start();
  await run(clear, {});
  const { health } = display;
  if (health.state === 'error') {
    await display.close();
    throw new Error(health.cause);
  }
  display.on('outage', (cause) => options.onOutage?.(cause));
  return {
    print: (text, settings = {}) => run(print, settings, text),
    clear: (field = {}) => run(clear, field),
    brightness: (level) => run(brightness, {}, level),
    customChar: (char, pattern) => run(customChar, { char }, pattern),
    read: () => display.settled().then(() => display.glass().text),
    close: () => display.close(),
  };
}
