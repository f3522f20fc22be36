// The built-in 5×8 font. scripts/font/ holds its sources.
import { GLYPH_DATA, ICON_CHARS } from './font-data';
import { LATIN_TWINS } from './twins';

const ROWS = 8;

/** One character for each icon, in the order in which to offer them. */
export const ICONS: readonly string[] = Array.from(ICON_CHARS);

let glyphs: Map<string, readonly number[]> | undefined;

function unpack(): Map<string, readonly number[]> {
  const words = GLYPH_DATA.trim().split(/[ \n]/);
  return new Map([
    [' ', new Array<number>(ROWS).fill(0)],
    ...words.flatMap((word) => {
      const rows = Array.from(word.slice(-ROWS), (digit) => parseInt(digit, 32));
      return Array.from(word.slice(0, -ROWS), (char) => [char, rows] as const);
    }),
  ]);
}

/** Eight rows from the top, of five dots each; bit 4 is the left one. */
export function findFontGlyph(char: string): readonly number[] | undefined {
  glyphs ??= unpack();
  return glyphs.get(LATIN_TWINS.get(char) ?? char);
}
