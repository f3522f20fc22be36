// Draws every glyph into docs/images/font.png: npx tsx scripts/font/sheet.ts
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { findFontGlyph, ICONS } from '../../lib/text/font';

const COLUMNS = 32;
const DOT = 4;
const CELL_WIDTH = 7 * DOT;
const CELL_HEIGHT = 10 * DOT;
const GLASS = 0xb4cc5aff;
const DARK_DOT = 0xa8c050ff;
const LIT_DOT = 0x14200cff;

function charsBetween(first: number, last: number): string[] {
  const chars = Array.from({ length: last - first + 1 }, (_, offset) => String.fromCodePoint(first + offset));
  // Characters that share a glyph appear once.
  return [...new Map(chars.map((char) => [findFontGlyph(char), char]))].flatMap(([glyph, char]) =>
    glyph && !ICONS.some((icon) => findFontGlyph(icon) === glyph) ? [char] : [],
  );
}

const sections = [
  charsBetween(0x20, 0x7e),
  charsBetween(0xa0, 0x2ff),
  charsBetween(0x370, 0x3ff),
  charsBetween(0x400, 0x4ff),
  charsBetween(0x4e00, 0xffff),
  charsBetween(0x1e00, 0x2fff),
  ICONS,
];
const lines = sections.flatMap((chars) =>
  Array.from({ length: Math.ceil(chars.length / COLUMNS) }, (_, n) => chars.slice(n * COLUMNS, (n + 1) * COLUMNS)),
);

function colorAt(x: number, y: number): number {
  const glyph = findFontGlyph(lines[Math.floor(y / CELL_HEIGHT)]?.[Math.floor(x / CELL_WIDTH)] ?? '');
  const row = glyph?.[Math.floor((y % CELL_HEIGHT) / DOT) - 1];
  const column = Math.floor((x % CELL_WIDTH) / DOT) - 1;
  if (row === undefined || column < 0 || column > 4) return GLASS;
  return row & (0b10000 >> column) ? LIT_DOT : DARK_DOT;
}

const png = new PNG({ width: COLUMNS * CELL_WIDTH, height: lines.length * CELL_HEIGHT });
for (let pixel = 0; pixel < png.width * png.height; pixel++) {
  png.data.writeUInt32BE(colorAt(pixel % png.width, Math.floor(pixel / png.width)), pixel * 4);
}
writeFileSync(path.join(__dirname, '../../docs/images/font.png'), PNG.sync.write(png, { colorType: 2, filterType: 2 }));
