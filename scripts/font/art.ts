// Reads the drawn glyphs. A block is a line of names over lines of #/. art; a name is the characters that share a glyph.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parsePattern } from '../../lib/text/pattern';

export type Glyph = [chars: string, rows: number[]];

export function readDrawings(name: string): [chars: string, rows: string[]][] {
  const text = readFileSync(path.join(__dirname, 'art', `${name}.txt`), 'utf8').replace(/^\/\/ .*\n/gm, '');
  return text
    .trim()
    .split('\n\n')
    .flatMap((block) => {
      const [names = [], ...lines] = block.split('\n').map((line) => line.trim().split(/ +/));
      return names.map((chars, column): [string, string[]] => [chars, lines.map((line) => line[column] ?? '')]);
    });
}

export const readArt = (name: string): Glyph[] =>
  readDrawings(name).map(([chars, rows]) => [chars, parsePattern(rows, 8)]);
