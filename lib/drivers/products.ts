// The displays that most people have bought. The form offers them as pictures, named `product.<id>` in its catalogue.
import { type Profile, PROFILES } from './modules';

/** It is connected as its driver suggests. */
export interface Product {
  id: string;
  profile: Profile;
  size: string;
}

const BEST_SELLERS: [id: string, profile: string, size?: string][] = [
  ['1602', 'hd44780', '16x2'],
  ['2004', 'hd44780', '20x4'],
  ['oled-096', 'ssd1306'],
  ['oled-13', 'sh1106'],
  ['grove', 'grove-rgb-v5'],
  ['12864', 'st7920'],
  ['nokia', 'pcd8544'],
  ['vfd', 'gu128x32f-7806a', '16x4'],
];

export const PRODUCTS: readonly Product[] = BEST_SELLERS.flatMap(([id, name, size]) =>
  PROFILES.filter((profile) => profile.id === name).map((profile) => ({ id, profile, size: size ?? profile.sizes[0] })),
);
