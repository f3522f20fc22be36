// The package's entry point for plain Node scripts. Settings are those of the nodes, described in docs/nodes.md.
// Every type here is published, with the options spelt out by scripts/build-types.ts: name no other file's types in them.
import type { ALERT } from './actions/alert';
import type { brightness } from './actions/brightness';
import type { clear } from './actions/clear';
import type { cursor } from './actions/cursor';
import type { customChar } from './actions/custom-char';
import type { drawArea } from './actions/draw-area';
import type { image } from './actions/image';
import type { menu } from './actions/menu';
import type { page } from './actions/page';
import type { PORT } from './actions/port';
import type { print } from './actions/print';
import type { READ } from './actions/read-settings';
import type { shift } from './actions/shift';
import type { widget } from './actions/widget';
import { createLcd } from './api/lcd';
import type { Key as AnyKey } from './keys/key';
import type { KEYPAD } from './keys/settings';
import type { ELEMENTS, ElementType, PLACE } from './layout/elements';
import type { I2C_SETTINGS, WIRING_SETTINGS } from './links/settings';
import type { DISPLAY } from './runtime/display-settings';
import type { Options } from './settings/schema';
import type { Source } from './settings/source';

/** The settings of an lcd-wiring. Without `kind`, the display is simulated. */
export type WiringOptions = Options<typeof WIRING_SETTINGS & typeof I2C_SETTINGS> & Source;

/** The settings that every lcd-display has. Those of its module go beside them. */
export type DisplayOptions = Omit<Options<typeof DISPLAY>, 'resume'> & Source;

export interface LcdOptions extends DisplayOptions {
  wiring?: WiringOptions;
  profile?: string;
  size?: string;
  rom?: string;
  /** Called once for each outage. The display goes on trying, and shows what it should when it is back. */
  onOutage?: (cause: string) => void;
  /** Called for a problem that the display works on without, such as a font that cannot be read. */
  onWarning?: (problem: string) => void;
}

/** Rows and columns count from 1. */
export type Field = Options<typeof clear.schema>;
/** A `template` is Mustache, with the text as `{{payload}}`. */
export type PrintOptions = Omit<Options<typeof print.schema>, 'dialect' | 'action'> & Source;
export type LightOptions = Options<typeof brightness.schema>;
export type GlyphOptions = Pick<Options<typeof customChar.schema>, 'slot'>;
export type CursorOptions = Options<typeof cursor.schema>;
export type ShiftOptions = Options<typeof shift.schema>;
export type AreaOptions = Options<typeof drawArea.schema>;
export type ImageOptions = Options<typeof image.schema>;
export type WidgetOptions = Options<typeof widget.schema>;
export type PageOptions = Pick<Options<typeof page.schema>, 'page' | 'pages' | 'seconds'> & {
  action?: 'show' | 'next' | 'previous' | 'rotate' | 'remove';
};
export type AlertOptions = Options<typeof ALERT> & Pick<Options<typeof page.schema>, 'seconds'>;
export type MenuOptions = Pick<Options<typeof menu.schema>, 'items' | 'timeout'>;
export type PngOptions = Omit<Options<typeof READ>, 'source'>;
export type PortOptions = Options<typeof PORT>;
export type KeysOptions = Options<typeof KEYPAD>;
export type Key = AnyKey;
/** Each type reads only its own settings. */
export type LayoutElement = { type: ElementType } & Options<
  typeof PLACE &
    typeof ELEMENTS.text &
    typeof ELEMENTS.value &
    typeof ELEMENTS.clock &
    typeof ELEMENTS.bar &
    typeof ELEMENTS.image &
    typeof ELEMENTS.line &
    typeof ELEMENTS.box
>;

/** The settings of an lcd-panel. */
export interface LayoutOptions {
  pages: readonly { name?: string; seconds?: number; elements: readonly LayoutElement[] }[];
  rotate?: boolean;
}

export interface Layout {
  /** Gives a payload to the elements of this topic. One that cannot show it has its placeholder, and `onWarning` is told. */
  feed(topic: string, payload: unknown): Promise<void>;
  remove(): Promise<void>;
}

export interface KeyEvent {
  key: Key;
  /** It comes from holding the button. */
  repeat?: true;
  /** The id, or else the text, of the alert that it ended. */
  acknowledged?: string;
}

export interface Keys {
  /** Frees the pins. Closing the display does so too. */
  close(): Promise<void>;
}

export interface Menu {
  open(): Promise<void>;
  /** Sets an item's value from outside, which is no choice. */
  set(id: string, value: unknown): Promise<void>;
  remove(): Promise<void>;
}

/** Each change resolves when the module has it, or at once during an outage. Bad input rejects, and changes nothing. */
export interface Lcd {
  print(text: unknown, options?: PrintOptions): Promise<void>;
  clear(field?: Field): Promise<void>;
  /** A level from 0 to 100, or any of the light's settings. */
  brightness(level: number | LightOptions): Promise<void>;
  /** From now on `char` is drawn with this pattern. */
  customChar(
    char: string,
    pattern: string | readonly string[] | readonly number[] | Uint8Array,
    options?: GlyphOptions,
  ): Promise<void>;
  cursor(options: CursorOptions): Promise<void>;
  shift(options?: ShiftOptions): Promise<void>;
  drawArea(options?: AreaOptions): Promise<void>;
  /** A file's bytes, the same as base64, an SVG, or rows of `#` and `.`. */
  image(picture: Uint8Array | string | readonly string[], options?: ImageOptions): Promise<void>;
  widget(value: unknown, options?: WidgetOptions): Promise<void>;
  page(options: PageOptions): Promise<void>;
  /** With `seconds: 0` it stands until it is dismissed. */
  alert(text: unknown, options?: AlertOptions): Promise<void>;
  /** Ends the alert with this `alertId`, or else the one in front. */
  dismiss(alertId?: string): Promise<void>;
  /** Draws pages of elements, which are then fed by topic. */
  layout(options: LayoutOptions): Promise<Layout>;
  /** Adds a menu for `press` to work. `onChoice` gets each confirmed choice. */
  menu(options: MenuOptions, onChoice: (id: string, value: unknown) => void): Promise<Menu>;
  /** Wakes the display, answers an alert, works a menu or turns the page. */
  press(key: Key): Promise<{ acknowledged?: string }>;
  /** Reads buttons and a knob, which work the display as `press` does. Rejects where their pins cannot be had. */
  keys(options: KeysOptions, onKey?: (event: KeyEvent) => void): Promise<Keys>;
  /** What the screen shows, one full-width string a row. */
  read(): Promise<string[]>;
  /** The same as a PNG file. */
  png(options?: PngOptions): Promise<Uint8Array>;
  /** From the module itself, which needs `readBack`. `address` gives one byte, the address counter. */
  readMemory(source: 'address' | 'ddram' | 'cgram'): Promise<Uint8Array>;
  /** The VFD's expansion port. The actions `read` and `status` resolve with what lcd-port would send as its payload. */
  port(options: PortOptions, payload?: unknown): Promise<unknown>;
  /** Finishes what is in flight and frees the hardware. Until then the display keeps the process alive. */
  close(): Promise<void>;
}

/** Rejects on wrong settings, and where the display cannot be reached. */
export async function openLcd(options: LcdOptions = {}): Promise<Lcd> {
  return createLcd(options);
}
