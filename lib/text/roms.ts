// Which code of a character ROM shows which character.
import { ROM_TABLES, type RomTable, VFD_TABLES } from './rom-tables';
import { LATIN_TWINS } from './twins';

export const ROM_NAMES = ['a00', 'a02', 'st7066u-0b', 'cyrillic', 'ascii'] as const;
export type RomName = (typeof ROM_NAMES)[number];

export interface Rom {
  /** The code that shows this character, or one that looks the same. */
  codeOf(char: string): number | undefined;
  /** The character that a code is best read as. */
  charOf(code: number): string | undefined;
}

const BACKSLASH = 0x5c;

function charsByCode({ lastAscii, backslash, runs }: RomTable): Map<number, string[]> {
  const chars = new Map<number, string[]>();
  for (let code = 0x20; code <= lastAscii; code++) {
    if (backslash || code !== BACKSLASH) chars.set(code, [String.fromCharCode(code)]);
  }
  for (const [first, words] of Object.entries(runs)) {
    words.split(' ').forEach((word, offset) => chars.set(Number(first) + offset, Array.from(word)));
  }
  return chars;
}

function build(table: RomTable): Rom {
  const chars = charsByCode(table);
  const codes = new Map([...chars].flatMap(([code, shown]) => shown.map((char) => [char, code] as const)));
  for (const [letter, twin] of LATIN_TWINS) {
    const code = codes.get(letter) ?? codes.get(twin);
    // A font without lower case draws a capital, which is no twin of a small Greek or Cyrillic letter.
    if (code !== undefined && chars.get(code)?.[0] === twin) codes.set(letter, code);
  }
  return { codeOf: (char) => codes.get(char), charOf: (code) => chars.get(code)?.[0] };
}

const built = new Map<RomTable, Rom>();

function romFrom(table: RomTable): Rom {
  const rom = built.get(table) ?? build(table);
  built.set(table, rom);
  return rom;
}

export function romOf(name: RomName): Rom {
  return romFrom(ROM_TABLES[name]);
}

/** The codes that are certain in the VFD's own graphic fonts. */
export function vfdCharset(name: keyof typeof VFD_TABLES): Rom {
  return romFrom(VFD_TABLES[name]);
}
