// Every profile that can be chosen. A new module with a known controller is one row.
import type { Source } from '../settings/source';
import type { GlassColor } from '../preview/render';
import { aip31068 } from './aip31068/driver';
import type { Driver } from './driver';
import { gu128x32f } from './gu128x32f/driver';
import { hd44780, ks0066u, st7066u } from './hd44780/driver';
import { ks0078 } from './ks0078/driver';
import { pcd8544 } from './pcd8544/driver';
import { sa8016 } from './sa8016/driver';
import { sh1106 } from './sh1106/driver';
import { ssd1306, ssd1309 } from './ssd1306/driver';
import { st7032 } from './st7032/driver';
import { st7567, uc1701 } from './st7567/driver';
import { st7920 } from './st7920/driver';
import { us2066 } from './us2066/driver';
import { ws0010 } from './ws0010/driver';

export interface Profile {
  id: string;
  /** Its links are the wirings that the module can have. */
  driver: Driver;
  /** The default comes first. */
  sizes: readonly [string, ...string[]];
  /** What shops and boards call it, for the form's search. */
  soldAs: readonly string[];
  /** On I2C, where the wiring names none. */
  address: number;
  /** The usual colour of its glass. */
  look: GlassColor;
  /** The driver's settings as this board needs them, where the user leaves them blank. */
  presets?: Source;
  /** It has one size, whatever is saved. */
  isPartNumber?: boolean;
}

const ONE_CONTROLLER_SIZES = [
  ...['16x2', '8x1', '8x2', '10x4', '12x2', '16x1', '16x1-split', '16x4'],
  ...['20x2', '20x4', '24x2', '32x1-split', '40x1', '40x2'],
] as const;

const BEHIND_BACKPACK = {
  sizes: [...ONE_CONTROLLER_SIZES, '40x4'],
  soldAs: [],
  address: 0x27,
  look: 'green',
} as const;

const AIP31068_BOARD = { driver: aip31068, sizes: ['16x2'], address: 0x3e, look: 'white' } as const;

const GRAPHIC = { sizes: ['128x64'], address: 0x3c, look: 'white' } as const;

// prettier-ignore
const MODULES: [Profile, ...Profile[]] = [
  { ...BEHIND_BACKPACK, id: 'hd44780', driver: hd44780, soldAs: ['LCD1602', '1602A', 'LCD2004', '2004A', 'SPLC780'] },
  { ...BEHIND_BACKPACK, id: 'st7066u', driver: st7066u },
  { ...BEHIND_BACKPACK, id: 'ks0066u', driver: ks0066u, soldAs: ['S6A0069'] },
  { ...BEHIND_BACKPACK, id: 'ks0078', driver: ks0078, sizes: ['24x4'] },
  { ...BEHIND_BACKPACK, id: 'sa8016', driver: sa8016, sizes: ONE_CONTROLLER_SIZES },
  { ...BEHIND_BACKPACK, id: 'gu128x32f-7806a', driver: gu128x32f, sizes: ['16x2', '16x3', '16x4'], soldAs: ['Noritake Itron VFD'] },
  { ...AIP31068_BOARD, id: 'aip31068', sizes: ['16x2', '8x2', '16x4', '20x2', '20x4', '40x2'], look: 'blue', soldAs: ['Grove 16x2 LCD', 'JHD1802', 'AiP31068L'] },
  { ...AIP31068_BOARD, id: 'grove-rgb-v4', presets: { lightChip: 'pca9633', lightAddress: '0x62', supply: 5 }, soldAs: ['Seeed Grove LCD RGB Backlight', 'JHD1313'] },
  { ...AIP31068_BOARD, id: 'grove-rgb-v5', presets: { lightChip: 'sgm31323', lightAddress: '0x30' }, soldAs: ['Seeed Grove LCD RGB Backlight', 'JHD1313'] },
  { ...AIP31068_BOARD, id: 'waveshare-rgb', presets: { lightChip: 'pca9633', lightAddress: '0x60' }, soldAs: ['LCD1602 RGB Module'] },
  { ...AIP31068_BOARD, id: 'waveshare-i2c', presets: { lightChip: 'sn3193-single', lightAddress: '0x6B' }, look: 'blue', soldAs: ['LCD1602 I2C Module'] },
  { ...AIP31068_BOARD, id: 'dfrobot-2d', presets: { lightChip: 'dfrobot-2d', lightAddress: '0x2D' }, soldAs: ['Gravity LCD1602 RGB', 'DFR0464'] },
  { ...AIP31068_BOARD, id: 'dfrobot-30', presets: { lightChip: 'sgm31323', lightAddress: '0x30' }, soldAs: ['Gravity LCD1602'] },
  { ...AIP31068_BOARD, id: 'dfrobot-60', presets: { lightChip: 'pca9633', lightAddress: '0x60' }, soldAs: ['Gravity LCD1602 V1.0', 'DFR0464', 'DFR0557'] },
  { ...AIP31068_BOARD, id: 'dfrobot-6b', presets: { lightChip: 'sn3193', lightAddress: '0x6B' }, soldAs: ['Gravity LCD1602 V1.1', 'DFR0557'] },
  { id: 'st7032', driver: st7032, sizes: ['16x2', '8x2', '20x2'], address: 0x3e, look: 'white', soldAs: ['ST7032i', 'AQM0802', 'AQM1602', 'Midas MCCOG21605'] },
  { id: 'us2066', driver: us2066, sizes: ['16x2', '16x4', '20x2', '20x4'], address: 0x3c, look: 'amber', soldAs: ['SSD1311', 'Newhaven NHD-0216', 'NHD-0420', 'SO1602', 'SO2002'] },
  { ...BEHIND_BACKPACK, id: 'ws0010', driver: ws0010, sizes: ['16x2', '8x2', '12x2', '16x1', '16x4', '20x2', '20x4', '40x2'], look: 'amber', soldAs: ['Winstar WEH001602', 'WEH002004', 'RS0010'] },
  { ...GRAPHIC, id: 'ssd1306', driver: ssd1306, sizes: ['128x64', '128x32', '96x16', '72x40', '64x48', '64x32'], soldAs: ['SSD1315', '0.96"', '0.91"', '0.69"', '0.66"', '0.49"', '0.42"', 'PiOLED', 'Grove OLED'] },
  { ...GRAPHIC, id: 'ssd1309', driver: ssd1309, soldAs: ['2.42"', '1.54"'] },
  { ...GRAPHIC, id: 'sh1106', driver: sh1106, soldAs: ['1.3"', 'SSH1106', 'CH1115'] },
  { ...GRAPHIC, id: 'st7567', driver: st7567, soldAs: ['ST7565', 'JLX12864', 'ERC12864'] },
  { ...GRAPHIC, id: 'uc1701', driver: uc1701, soldAs: ['Mini 12864', 'mini12864'] },
  { ...GRAPHIC, id: 'pcd8544', driver: pcd8544, sizes: ['84x48'], look: 'green', soldAs: ['Nokia 5110', 'Nokia 3310'] },
  { ...GRAPHIC, id: 'st7920', driver: st7920, look: 'green', soldAs: ['LCD12864', '12864B', 'RepRap Full Graphic'] },
];

const PART_NUMBERS: [driver: Driver, size: string, parts: string][] = [
  [st7066u, '8x2', 'SC0802E'],
  [hd44780, '8x1', 'HDM08111H-1'],
  [hd44780, '8x2', 'HDM08216H-1 HDM08216H-3 HDM08216L-3'],
  [hd44780, '12x2', 'HDM12216H HDM12216L'],
  [hd44780, '16x1', 'HDM16116H-L HDM16116L-L'],
  [hd44780, '16x1-split', 'HDM16116H-2 HDM16116L HDM16116L-7'],
  [hd44780, '16x2', 'HDM16216H-2 HDM16216H-4 HDM16216H-5 HDM16216H-B HDM16216H-S'],
  [hd44780, '16x2', 'HDM16216L-2 HDM16216L-5 HDM16216L-6 HDM16216L-7 HDM16216L-B HDM16216L-S'],
  [hd44780, '16x4', 'HDM16416H HDM16416L'],
  [hd44780, '20x2', 'HDM20216H-3 HDM20216H-L HDM20216L HDM20216L-L'],
  [hd44780, '20x4', 'HDM20416H HDM20416L'],
  [hd44780, '24x2', 'HDM24216H-2 HDM24216L-2'],
  [ks0078, '24x4', 'HDM24416H HDM24416L'],
  [hd44780, '40x1', 'HDM40108H-2'],
  [hd44780, '40x2', 'HDM40216H-4 HDM40216L'],
  [hd44780, '40x4', 'HDM40416H-5 HDM40416L-4'],
];

/** The default first; then the other controllers and boards; then the modules by part number. */
export const PROFILES: readonly [Profile, ...Profile[]] = [
  ...MODULES,
  ...PART_NUMBERS.flatMap(([driver, size, parts]) =>
    parts.split(' ').map((id): Profile => ({ ...BEHIND_BACKPACK, id, driver, sizes: [size], isPartNumber: true })),
  ),
];

export const DRIVERS: readonly Driver[] = [...new Set(PROFILES.map(({ driver }) => driver))];

/** Of a board that has a chip for its light beside the controller. */
export const findLightAddress = ({ presets }: Profile): number | undefined =>
  presets?.lightAddress === undefined ? undefined : Number(presets.lightAddress);
