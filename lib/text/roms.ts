// Which code of a character ROM shows which character.
import { ROM_TABLES, type RomTable } from './rom-tables';
import { LATIN_TWINS } from './twins';

export const ROM_NAMES = ['a00', 'a02', 'st7066u-0b', 'cyrillic', 'st7032', 'ascii'] as const;
export type RomName = (typeof ROM_NAMES)[number];

export interface Rom {
  /** The code that shows this character, or one that looks the same. */
  findCode(char: string): number | undefined;
  /** The character that a code is best read as. */
  findChar(code: number): string | undefined;
}

const BACKSLASH = 0x5c;

function listCharsByCode({ lastAscii, backslash, runs }: RomTable): Map<number, string[]> {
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
  const chars = listCharsByCode(table);
  const codes = new Map([...chars].flatMap(([code, shown]) => shown.map((char) => [char, code] as const)));
  for (const [letter, twin] of LATIN_TWINS) {
    const code = codes.get(letter) ?? codes.get(twin);
    // A font without lower case draws a capital, which is no twin of a small Greek or Cyrillic letter.
    if (code !== undefined && chars.get(code)?.[0] === twin) codes.set(letter, code);
  }
  return { findCode: (char) => codes.get(char), findChar: (code) => chars.get(code)?.[0] };
}

const built = new Map<RomTable, Rom>();

/** Also for a table that is no setting's choice, such as that of a module's own graphic font. */
export function openRomTable(table: RomTable): Rom {
  const rom = built.get(table) ?? build(table);
  built.set(table, rom);
  return rom;
}

export function findRom(name: RomName): Rom {
  return openRomTable(ROM_TABLES[name]);
}

/** The codes that "Which ROM?" puts on the glass: every pair of known ROMs differs in most of them. */
export const ROM_PROBE_CODES: readonly number[] = [0x5c, 0xb1, 0xb2, 0xc4, 0xe0, 0xe4, 0xf0, 0xf6];
