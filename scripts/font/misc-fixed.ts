// Reads the X11 misc-fixed fonts. Needs Debian's xfonts-base and pcf2bdf; FONT_FOLDER says where else the fonts are.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { BdfParser } from '../../lib/fonts/bdf';
import type { Font } from '../../lib/fonts/font';

const FONT_FOLDER = process.env.FONT_FOLDER ?? '/usr/share/fonts/X11/misc';

export function readMiscFixed(name: string): Font {
  const input = gunzipSync(readFileSync(`${FONT_FOLDER}/${name}.pcf.gz`));
  const parser = new BdfParser();
  parser.write(execFileSync('pcf2bdf', { input, encoding: 'utf8', maxBuffer: 2 ** 24 }));
  return parser.end();
}

export const range = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, offset) => first + offset));
