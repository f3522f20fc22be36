// Reads the X11 misc-fixed fonts. Needs Debian's xfonts-base and pcf2bdf.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';

const FONT_FOLDER = '/usr/share/fonts/X11/misc';
const CHARACTER = /ENCODING (\d+)\n[^]*?BBX \d+ \d+ (-?\d+) (-?\d+)\nBITMAP\n([^]*?)ENDCHAR/g;

export interface Bitmap {
  /** Eight bits each, bit 7 on the left. */
  rows: number[];
  /** How many of the rows lie under the baseline. */
  descent: number;
}

export function readFont(name: string): Map<string, Bitmap> {
  const input = gunzipSync(readFileSync(`${FONT_FOLDER}/${name}.pcf.gz`));
  const bdf = execFileSync('pcf2bdf', { input, encoding: 'utf8' });
  return new Map(
    Array.from(bdf.matchAll(CHARACTER), ([, code, left, bottom, hex = '']) => [
      String.fromCodePoint(Number(code)),
      {
        rows: hex
          .trim()
          .split('\n')
          .map((row) => parseInt(row, 16) >> Number(left)),
        descent: -Number(bottom),
      },
    ]),
  );
}
