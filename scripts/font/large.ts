// The fonts for graphic panels: misc-fixed in three sizes, and the icons at 16 dots.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Font } from '../../lib/fonts/font';
import { packFont } from '../../lib/fonts/packed';
import { FONT_CELLS } from '../../lib/fonts/table';
import { createBitmap, reframe } from '../../lib/panel/bitmap';
import { readDrawings } from './art';
import { range, readMiscFixed } from './misc-fixed';

const ICON_SIZE = 16;

const WANTED = [
  range(0x20, 0x7e) + range(0xa1, 0xac) + range(0xae, 0x17f), // ASCII, Latin-1 and Latin Extended-A
  'ƏəƒƠơƯưȘșȚțẞ' + range(0x1cd, 0x1dc) + range(0x1e80, 0x1e85) + range(0x1ea0, 0x1ef9), // Pinyin, Welsh, Vietnamese
  range(0x384, 0x3ce) + 'ϕ',
  range(0x400, 0x45f) + range(0x490, 0x4bb) + 'ӘәӢӣӨөӮӯ',
  '–—‘’‚“”„†‡•…‰′″‹›‾℃℉№™Ω˙˜ˋˣ⅓⅔',
  range(0x20a9, 0x20ae) + '₧₴₹₺₽',
  range(0x2070, 0x208e),
  range(0x2190, 0x2199) + '↲↵⇐⇒⏎',
  '∆∑−∙√∞∩∫∼≈≠≡≤≥⋅⌀⌠⌡',
  '─━│┃┌┐└┘├┤┬┴┼═║╔╗╚╝╭╮╯╰' + range(0x2580, 0x2593),
  '■□▲△▶▷►▼▽◀◁◄◆◇○●☐☆',
].join('');

function writeFont(name: string, credit: string, font: Font, chars: string): void {
  const { width, height, baseline, letters } = packFont(font, chars);
  writeFileSync(
    path.join(__dirname, `../../lib/fonts/data/${name}.ts`),
    `// Written by scripts/font/generate.ts; change the sources there.
import type { PackedFont } from '../packed';

export const FONT: PackedFont & { credit: string } = {
  credit: '${credit}',
  width: ${width},
  height: ${height},
  baseline: ${baseline},
  letters: \`${letters.replace(/[\\`]|\$(?=\{)/g, '\\$&')}\`,
};
`,
  );
}

/** The rows that a cell has over the font's go on top. Lines and blocks are continued into them. */
function heighten(font: Font, height: number): Font {
  const extra = height - font.height;
  const find: Font['find'] = (char) => {
    const letter = font.find(char);
    if (!letter) return undefined;
    const higher = reframe(letter, { width: font.width, height }, 0, extra);
    if (/[\u2500-\u2593]/.test(char)) higher.dots.set(letter.dots.subarray(0, extra * font.width));
    return higher;
  };
  return { width: font.width, height, baseline: font.baseline + extra, find };
}

/** The 6x13's full stop is a small cross, which makes 21.5 read as 21+5. These are the top rows of square dots. */
const SQUARE_DOTS: Partial<Record<string, number[]>> = { '.': [9], ':': [4, 9] };

function squareDots(font: Font): Font {
  const find: Font['find'] = (char) => {
    const tops = SQUARE_DOTS[char];
    if (!tops) return font.find(char);
    return createBitmap(
      font.width,
      font.height,
      (x, y) => (x === 1 || x === 2) && (tops.includes(y) || tops.includes(y - 1)),
    );
  };
  return { ...font, find };
}

/** `iconNames` has, for each icon, the characters that share it. */
export function writeLargeFonts(iconNames: string[]): void {
  for (const name of ['6x13', '9x15', '10x20'] as const) {
    const credit = `The X11 misc-fixed ${name} font, maintained by Markus Kuhn. Public domain.`;
    const font = heighten(readMiscFixed(name), FONT_CELLS[name].height);
    writeFont(name, credit, name === '6x13' ? squareDots(font) : font, WANTED);
  }
  const drawings = new Map(readDrawings('icons-16'));
  const find: Font['find'] = (char) => {
    const [first = ''] = iconNames.find((chars) => chars.includes(char)) ?? '';
    const rows = drawings.get(first);
    if (rows?.join('').length !== ICON_SIZE ** 2) throw new Error(`Draw ${first} at 16 by 16 dots in icons-16.txt`);
    return createBitmap(ICON_SIZE, ICON_SIZE, (x, y) => rows[y]?.[x] === '#');
  };
  const icons = { width: ICON_SIZE, height: ICON_SIZE, baseline: 13, find };
  writeFont('icons-16', 'Model-drawn.', icons, iconNames.join(''));
}
