// Writes lib/text/font-data.ts from misc-fixed and the drawn glyphs: npx tsx scripts/font/generate.ts
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { LATIN_TWINS } from '../../lib/text/twins';
import { type Glyph, readArt } from './art';
import { readFont } from './bdf';
import { fit } from './fit';

const GLYPHS_A_LINE = 10;

const range = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, offset) => first + offset));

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
const miscFixed = readFont('6x10');

const unfit: string[] = [];
const generated = Array.from(WANTED)
  .filter((char) => !drawnChars.has(char) && !LATIN_TWINS.has(char))
  .flatMap((char): Glyph[] => {
    const bitmap = miscFixed.get(char);
    const rows = bitmap && fit(bitmap);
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
if (unfit.length > 0) throw new Error(`These do not fit, and must be drawn in scripts/font/art/: ${unfit.join(' ')}`);
