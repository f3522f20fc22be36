// Decides what each character of a text becomes on one display.
import { invalid } from '../settings/errors';
import { findFontGlyph } from './font';
import { splitGraphemes } from './graphemes';
import { memoize } from './memoize';
import { countBytes, readText, trimPadding } from './message-data';
import { type PlainForm, choosePlainForm } from './plain-forms';
import { type Rom, type RomName, findRom } from './roms';
import { isSlotName } from './slots';
import { foldPunctuation, simplify } from './transliterate';

type HasOwnGlyph = (char: string) => boolean;

const PRINTABLE_ASCII = /^[ -~]*$/;
const LONGEST_KEY = 256;

const MAX_REMEMBERED = 2048;

const simplified = memoize(simplify, MAX_REMEMBERED);

export class Repertoire {
  readonly rom: Rom;
  private readonly plainForm = memoize((cell) => choosePlainForm(this.rom, cell), MAX_REMEMBERED);

  constructor(rom: RomName) {
    this.rom = findRom(rom);
  }

  /**
   * One string for each cell of one line: the key of a user's own glyph, U+0000–U+0007 for a pinned slot, a character
   * of the ROM, or one of the font. The number of cells never depends on which slots are free.
   */
  toCells(line: string, hasOwnGlyph: HasOwnGlyph): string[] {
    if (PRINTABLE_ASCII.test(line)) return line.split(''); // the font has whatever of it the ROM lacks
    const cells: string[] = [];
    for (const grapheme of splitGraphemes(line)) this.append(grapheme, cells, hasOwnGlyph);
    return cells;
  }

  /** What a cell shows when its glyph finds no slot. */
  findPlainForm(cell: string): PlainForm {
    return this.plainForm(cell);
  }

  private append(char: string, cells: string[], hasOwnGlyph: HasOwnGlyph): void {
    const isReady = isSlotName(char) || this.rom.findCode(char) !== undefined || hasOwnGlyph(char);
    const cell = isReady ? char : (foldPunctuation(char) ?? (findFontGlyph(char) && char));
    if (cell !== undefined) {
      cells.push(cell);
      return;
    }
    // 1⅞ must not read as 17/8.
    if (/\p{No}/u.test(char) && /^\d$/.test(cells.at(-1) ?? '')) cells.push(' ');
    for (const part of simplified(char)) this.append(part, cells, hasOwnGlyph);
  }
}

/** The `char` of a custom glyph, as the cell that `toCells` makes of it. */
export function toGlyphKey(value: unknown): string {
  const isShortBuffer = (countBytes(value) ?? Infinity) <= LONGEST_KEY;
  const text = isShortBuffer ? readText(value, 'char') : typeof value === 'number' ? String(value) : value;
  const [key, ...more] =
    typeof text === 'string' && text.length <= LONGEST_KEY ? splitGraphemes(trimPadding(text)) : [];
  if (key === undefined || more.length > 0 || key < ' ') {
    throw invalid('char', text, 'exactly one visible character, such as ♥ or 🔔', { key: 'oneCharacter' });
  }
  return key;
}
