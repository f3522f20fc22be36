// Draws a Glass as pixels. The editor's sidebar and lcd-read's PNG both come from here.
import type { Glass } from './glass';

type Rgb = readonly [red: number, green: number, blue: number];

interface Shades {
  ground: Rgb;
  ink: Rgb;
}

interface Tints {
  lit: Shades;
  /** With the backlight off. */
  dark: Shades;
  /** A VFD behind a filter of this colour, or an OLED. */
  phosphor: Rgb;
}

/** The default comes first. */
export const GLASS_COLORS = ['green', 'blue', 'white', 'amber', 'red', 'black'] as const;
export type GlassColor = (typeof GLASS_COLORS)[number];

const UNLIT_GREY: Shades = { ground: [104, 110, 102], ink: [22, 25, 28] };

const TINTS: Record<GlassColor, Tints> = {
  green: {
    lit: { ground: [158, 204, 46], ink: [18, 36, 14] },
    dark: { ground: [88, 104, 56], ink: [18, 26, 16] },
    phosphor: [120, 255, 222],
  },
  blue: {
    lit: { ground: [30, 68, 226], ink: [236, 244, 255] },
    dark: { ground: [10, 16, 58], ink: [58, 68, 112] },
    phosphor: [120, 190, 255],
  },
  white: { lit: { ground: [226, 234, 238], ink: [20, 26, 44] }, dark: UNLIT_GREY, phosphor: [232, 248, 255] },
  amber: { lit: { ground: [255, 172, 38], ink: [48, 22, 4] }, dark: UNLIT_GREY, phosphor: [255, 190, 70] },
  red: {
    lit: { ground: [24, 6, 6], ink: [255, 64, 48] },
    dark: { ground: [10, 6, 6], ink: [62, 34, 32] },
    phosphor: [255, 96, 80],
  },
  black: {
    lit: { ground: [14, 16, 22], ink: [240, 244, 255] },
    dark: { ground: [8, 8, 10], ink: [54, 56, 62] },
    phosphor: [232, 248, 255],
  },
};

export const DEFAULT_SCALE = 4;
const UNLIT_BLACK: Rgb = [6, 10, 12];
/** In dots. */
const MARGIN = 3;
/** Shares of the way from the ground to the ink, out of 255. */
const INK = { lit: 255, unlit: 17, unlitOled: 6, glow: 13, seam: 170 };

export interface RenderOptions {
  color?: GlassColor;
  /** Pixels from one dot to the next. */
  scale?: number;
  /** Which half of a blinking cursor's period to draw: the block, unless false. */
  blinkOn?: boolean;
}

interface RgbaImage {
  width: number;
  height: number;
  /** RGBA, row by row. */
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** Where the dots lie in the picture, in pixels. */
export interface GlassGeometry {
  width: number;
  height: number;
  toLeft: (x: number) => number;
  toTop: (y: number) => number;
}

export function layOutGlass(glass: Glass, scale: number): GlassGeometry {
  const gap = glass.isGraphic ? 0 : 1;
  const toLeft = (x: number): number => (MARGIN + x + gap * Math.floor(x / glass.cellWidth)) * scale;
  const toTop = (y: number): number => (MARGIN + y + gap * Math.floor(y / glass.cellHeight)) * scale;
  const beyond = (MARGIN + 1) * scale;
  return {
    width: toLeft((glass.dots[0]?.length ?? 1) - 1) + beyond,
    height: toTop(glass.dots.length - 1) + beyond,
    toLeft,
    toTop,
  };
}

function mix(from: Rgb, to: Rgb, share: number): Rgb {
  const channel = (index: 0 | 1 | 2): number => from[index] + (to[index] - from[index]) * share;
  return [channel(0), channel(1), channel(2)];
}

function chooseShades({ kind, brightness, color }: Glass, look: Tints): Shades {
  // The eye finds a quarter of the light about half as bright.
  const light = Math.sqrt(brightness / 100);
  if (kind !== 'lcd') return { ground: UNLIT_BLACK, ink: mix(UNLIT_BLACK, look.phosphor, light) };
  if (!color) {
    return { ground: mix(look.dark.ground, look.lit.ground, light), ink: mix(look.dark.ink, look.lit.ink, light) };
  }
  const brightest = Math.max(...color);
  const led = (share: number): number => 72 + (share && (168 * share) / brightest);
  const tint: Rgb = [led(color[0]), led(color[1]), led(color[2])];
  return { ground: mix(UNLIT_GREY.ground, tint, light * Math.sqrt(brightest)), ink: UNLIT_GREY.ink };
}

function isUnderCursor({ cursor, cellWidth, cellHeight }: Glass, x: number, y: number, blinkOn: boolean): boolean {
  if (cursor?.column !== Math.floor(x / cellWidth) || cursor.row !== Math.floor(y / cellHeight)) return false;
  return (cursor.blink && blinkOn) || (cursor.underline && y % cellHeight === cellHeight - 1);
}

/** How much ink each pixel has. */
function spreadInk(glass: Glass, { width, height, toLeft, toTop }: GlassGeometry, scale: number, blinkOn: boolean) {
  const ink = new Uint8ClampedArray(width * height);
  const addSquare = (left: number, top: number, size: number, amount: number): void => {
    for (let y = top; y < top + size; y++) {
      for (let at = y * width + left, end = at + size; at < end; at++) ink[at] = (ink[at] ?? 0) + amount;
    }
  };
  const size = scale < 3 ? scale : scale - 1;
  const unlit = glass.kind === 'oled' ? INK.unlitOled : INK.unlit;
  const halos = glass.kind === 'vfd' ? [Math.ceil(scale / 4), Math.ceil(scale * 0.75)] : [];
  // A real seam is far thinner than a pixel. An empty one dims the dots, and makes stripes where a picture is shrunk.
  const seam = glass.kind === 'vfd' ? 0 : INK.seam;
  glass.dots.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) {
      const isLit = row[x] === '#' || isUnderCursor(glass, x, y, blinkOn);
      addSquare(toLeft(x), toTop(y), size, isLit ? INK.lit : unlit);
      if (!isLit) continue;
      addSquare(toLeft(x), toTop(y), scale, seam);
      for (const reach of halos) addSquare(toLeft(x) - reach, toTop(y) - reach, size + 2 * reach, INK.glow);
    }
  });
  return ink;
}

export function renderGlass(glass: Glass, options: RenderOptions = {}): RgbaImage {
  const { color = glass.look ?? GLASS_COLORS[0], scale = DEFAULT_SCALE, blinkOn = true } = options;
  const layout = layOutGlass(glass, scale);
  const shades = chooseShades(glass, TINTS[color]);
  const ramp = Array.from({ length: 256 }, (_, share) => [...mix(shades.ground, shades.ink, share / 255), 255]);
  const palette = new Uint32Array(Uint8ClampedArray.from(ramp.flat()).buffer);
  const ink = spreadInk(glass, layout, scale, blinkOn);
  const pixels = new Uint32Array(ink.length);
  for (let at = 0; at < ink.length; at++) pixels[at] = palette[ink[at] ?? 0] ?? 0;
  return { width: layout.width, height: layout.height, data: new Uint8ClampedArray(pixels.buffer) };
}
