// Writes lib/text/font-data.ts and lib/fonts/data/ from misc-fixed and the art: npx tsx scripts/font/generate.ts
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { LATIN_TWINS } from '../../lib/text/twins';
import { type Glyph, readArt } from './art';
import { fit } from './fit';
import { writeLargeFonts } from './large';
import { range, readMiscFixed } from './misc-fixed';

const GLYPHS_A_LINE = 10;

/** Taken from misc-fixed, unless they are drawn or have a Latin twin. */
const WANTED = [
  range(0xa1, 0xac) + range(0xae, 0x17f), // Latin-1 and Latin Extended-A
  'ƏəƒȘșȚț',
  'ΆΈΉΊΌΎΏ' + range(0x390, 0x3a1) + range(0x3a3, 0x3ce) + 'ϕ',
  range(0x400, 0x45f) + 'Ґґ',
  '‘“”†‡•…‰‾№™˙˜ˋˣ',
  '€₧₩₪₫',
  '⁰' + range(0x2074, 0x207b) + range(0x2080, 0x2089),
  '√∞∩∫∼≈≠≡≤≥⌠⌡',
].join('');

const icons = readArt('icons');
const drawn = [...['ascii', 'letters', 'kana', 'symbols'].flatMap(readArt), ...icons];
const drawnChars = new Set(drawn.flatMap(([chars]) => Array.from(chars)));
const miscFixed = readMiscFixed('6x10');

const unfit: string[] = [];
const generated = Array.from(WANTED)
  .filter((char) => !drawnChars.has(char) && !LATIN_TWINS.has(char))
  .flatMap((char): Glyph[] => {
    const bitmap = miscFixed.find(char);
    const rows = bitmap && fit(bitmap, miscFixed.baseline);
    if (!rows) unfit.push(char);
    return rows ? [[char, rows]] : [];
  });

const words = [...drawn, ...generated]
  .sort(([a], [b]) => (a < b ? -1 : 1))
  .map(([chars, rows]) => chars.replace(/[\\`]/, '\\$&') + rows.map((row) => row.toString(32)).join(''));
const lines = Array.from({ length: Math.ceil(words.length / GLYPHS_A_LINE) }, (_, line) =>
  words.slice(line * GLYPHS_A_LINE, (line + 1) * GLYPHS_A_LINE).join(' '),
);

writeFileSync(
  path.join(__dirname, '../../lib/text/font-data.ts'),
  `// Written by scripts/font/generate.ts; change the sources there.
// Most letters beyond ASCII are from the public-domain X11 misc-fixed 6x10 font. The other glyphs are model-drawn.

export const ICON_CHARS = '${icons.map(([[char = '']]) => char).join('')}';

/** A word for each glyph: the characters that share it, then its eight rows as digits in base 32. */
export const GLYPH_DATA = \`
${lines.join('\n')}
\`;
`,
);
writeLargeFonts(icons.map(([chars]) => chars));
if (unfit.length > 0) throw new Error(`These do not fit, and must be drawn in scripts/font/art/: ${unfit.join(' ')}`);
