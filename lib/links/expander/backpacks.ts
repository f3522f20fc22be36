// Which pin of an expander goes to which pin of the module.
import type { Key } from '../../keys/key';

export const EXPANDER_NAMES = ['pcf8574', 'mcp23008', 'mcp23017', '74hc595'] as const;
export type ExpanderName = (typeof EXPANDER_NAMES)[number];

/** Bit numbers on the expander; on an MCP23017, 8–15 are port B. */
export interface Backpack {
  expander: ExpanderName;
  rs: number;
  rw?: number;
  e: number;
  /** The second controller of a 40x4. */
  e2?: number;
  /** D4 to D7. */
  data: readonly number[];
  /** None, one backlight, or red, green and blue. */
  lights: readonly number[];
  lightsActiveLow: boolean;
  /** Switches to ground, from bit 0 up. */
  buttons?: readonly Key[];
}

const pcf8574 = { expander: 'pcf8574', rs: 0, rw: 1, e: 2, data: [4, 5, 6, 7], lights: [3] } as const;

export const BACKPACKS = {
  pcf8574: { ...pcf8574, lightsActiveLow: false },
  'pcf8574-inverted': { ...pcf8574, lightsActiveLow: true },
  mjkdz: { expander: 'pcf8574', rs: 6, rw: 5, e: 4, data: [0, 1, 2, 3], lights: [7], lightsActiveLow: true },
  lcdxio: { expander: 'pcf8574', rs: 4, rw: 5, e: 6, data: [0, 1, 2, 3], lights: [], lightsActiveLow: false },
  mcp23008: { expander: 'mcp23008', rs: 1, e: 2, data: [3, 4, 5, 6], lights: [7], lightsActiveLow: false },
  'rgb-plate': {
    expander: 'mcp23017',
    rs: 15,
    rw: 14,
    e: 13,
    data: [12, 11, 10, 9],
    lights: [6, 7, 8],
    lightsActiveLow: true,
    buttons: ['select', 'right', 'down', 'up', 'left'],
  },
  '74hc595': { expander: '74hc595', rs: 1, e: 2, data: [6, 5, 4, 3], lights: [7], lightsActiveLow: false },
} as const satisfies Record<string, Backpack>;

const eightFrom = (first: number): number[] => Array.from({ length: 8 }, (_, n) => first + n);

/** Where the PCF8574, MCP230xx and PCF8574A can be strapped to. */
export const BACKPACK_ADDRESSES: readonly number[] = [...eightFrom(0x20), ...eightFrom(0x38)];
