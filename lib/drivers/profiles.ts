// Controllers and modules, as data. A new module is a row of PART_NUMBERS.
import type { RomName } from '../text/roms';

export type Chip = 'hd44780' | 'st7066u' | 'ks0066u' | 'ks0078' | 'sa8016' | 'gu128x32f-7806a';

/** Microseconds, at the slowest oscillator that the datasheet allows. */
export interface Times {
  command: number;
  data: number;
  /** Clear and Home. */
  slow: number;
  powerUp: number;
  /** The least time between two pulses of E, the halves of one byte included. */
  strobeGap: number;
}

export interface Profile {
  id: string;
  chip: Chip;
  /** The default comes first. */
  sizes: readonly [string, ...string[]];
  rom: RomName;
  times: Times;
}

const ONE_CONTROLLER_SIZES = [
  ...['16x2', '8x1', '8x2', '10x4', '12x2', '16x1', '16x1-split', '16x4'],
  ...['20x2', '20x4', '24x2', '32x1-split', '40x1', '40x2'],
] as const;
const HD44780_SIZES = [...ONE_CONTROLLER_SIZES, '40x4'] as const;

const times = (command: number, data: number, slow: number, powerUp = 40_000, strobeGap = 0): Times => ({
  command,
  data,
  slow,
  powerUp,
  strobeGap,
});

// The sheets give times for 270 kHz, but the oscillator may run at 190 kHz (the SA8016's clock at 185).
const CHIPS: Record<Chip, Omit<Profile, 'id' | 'chip'>> = {
  hd44780: { sizes: HD44780_SIZES, rom: 'a00', times: times(56, 62, 2200) }, // the KS0066U is the slowest clone
  st7066u: { sizes: HD44780_SIZES, rom: 'a00', times: times(53, 53, 2200) },
  ks0066u: { sizes: HD44780_SIZES, rom: 'a00', times: times(56, 62, 2200) },
  ks0078: { sizes: ['24x4'], rom: 'a00', times: times(57, 66, 2340) },
  sa8016: { sizes: ONE_CONTROLLER_SIZES, rom: 'ascii', times: times(55, 55, 2220, 60_000, 60) },
  // 40 µs, and 20 more while the cursor flashes. The longer commands are listed with its instructions.
  'gu128x32f-7806a': { sizes: ['16x2', '16x3', '16x4'], rom: 'ascii', times: times(60, 60, 520, 8000, 40) },
};

const PART_NUMBERS: [chip: Chip, size: string, parts: string][] = [
  ['st7066u', '8x2', 'SC0802E'],
  ['hd44780', '8x1', 'HDM08111H-1'],
  ['hd44780', '8x2', 'HDM08216H-1 HDM08216H-3 HDM08216L-3'],
  ['hd44780', '12x2', 'HDM12216H HDM12216L'],
  ['hd44780', '16x1', 'HDM16116H-L HDM16116L-L'],
  ['hd44780', '16x1-split', 'HDM16116H-2 HDM16116L HDM16116L-7'],
  ['hd44780', '16x2', 'HDM16216H-2 HDM16216H-4 HDM16216H-5 HDM16216H-B HDM16216H-S'],
  ['hd44780', '16x2', 'HDM16216L-2 HDM16216L-5 HDM16216L-6 HDM16216L-7 HDM16216L-B HDM16216L-S'],
  ['hd44780', '16x4', 'HDM16416H HDM16416L'],
  ['hd44780', '20x2', 'HDM20216H-3 HDM20216H-L HDM20216L HDM20216L-L'],
  ['hd44780', '20x4', 'HDM20416H HDM20416L'],
  ['hd44780', '24x2', 'HDM24216H-2 HDM24216L-2'],
  ['ks0078', '24x4', 'HDM24416H HDM24416L'],
  ['hd44780', '40x1', 'HDM40108H-2'],
  ['hd44780', '40x2', 'HDM40216H-4 HDM40216L'],
  ['hd44780', '40x4', 'HDM40416H-5 HDM40416L-4'],
];

export const CHIP_NAMES = Object.keys(CHIPS) as Chip[];

/** The controllers, then the modules by part number. */
export const PROFILES: readonly Profile[] = [
  ...CHIP_NAMES.map((chip) => ({ ...CHIPS[chip], id: chip, chip })),
  ...PART_NUMBERS.flatMap(([chip, size, parts]) =>
    parts.split(' ').map((id): Profile => ({ ...CHIPS[chip], id, chip, sizes: [size] })),
  ),
];
