// Reads a font in the Glyph Bitmap Distribution Format, a piece at a time. Its errors never quote the file.
import { clamp } from '../panel/arithmetic';
import { createBitmap } from '../panel/bitmap';
import { InputError } from '../settings/errors';
import { memoize } from '../text/memoize';
import type { Font } from './font';
import { GlyphStore } from './glyph-store';

const LARGEST_GLYPH = 127;
const LONGEST_LINE = 65_536;
const LAST_CODE_POINT = 0x10ffff;

const NOT_BDF = 'it is not a BDF font, which starts with STARTFONT';

/** Fonts in these sets number their glyphs by rows and columns, which are the EUC bytes without bit 7. */
const EUC_ENCODINGS = { gb2312: 'gbk', jisx0208: 'euc-jp', ksc5601: 'euc-kr', ksx1001: 'euc-kr' };

/** From a glyph's number to its code point. Any set that is not known is taken for Unicode. */
function createRecoder(charset: string): (code: number) => number {
  const euc = Object.entries(EUC_ENCODINGS).find(([name]) => charset.startsWith(name))?.[1];
  const encoding = euc ?? /^iso8859-(?!1$)\d+$|^koi8-[ru]$|cp125\d$|^big5/.exec(charset)?.[0];
  if (!encoding) return (code) => code;
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding);
  } catch {
    throw new InputError(`its character set, ${encoding}, cannot be read: use a Unicode (ISO10646) font`);
  }
  return (code) => {
    const bytes = code > 0xff ? [code >> 8, code & 0xff].map((byte) => (euc ? byte | 0x80 : byte)) : [code];
    return decoder.decode(Uint8Array.from(bytes)).codePointAt(0) ?? -1;
  };
}

export class BdfParser {
  private readonly glyphs = new GlyphStore();
  private unfinishedLine = '';
  private lineNumber = 0;
  private place: 'before' | 'font' | 'glyph' | 'after' = 'before';
  private readonly header: { ascent?: number; descent?: number; advance?: number; box?: number[] } = {};
  private readonly charset = { registry: '', encoding: '' };
  private recode?: (code: number) => number;
  private glyphsToCome = 0;
  /** How far any glyph reaches from the baseline. */
  private readonly reach = { above: 0, below: 0 };
  private glyph: { code?: number; advance?: number; box?: number[] } = {};
  private rows?: { bytes: Uint8Array; filled: number; width: number };

  /** Pieces may be cut anywhere. */
  write(text: string): void {
    // A CR at the very end waits, since its LF may come next.
    const lines = (this.unfinishedLine + text).split(/\r\n|\n|\r(?!$)/);
    this.unfinishedLine = lines.pop() ?? '';
    for (const line of lines) this.readLine(line.trim());
    if (this.unfinishedLine.length <= LONGEST_LINE) return;
    throw new InputError(this.place === 'before' ? NOT_BDF : `line ${this.lineNumber + 1} is too long`);
  }

  end(): Font {
    this.readLine(this.unfinishedLine.trim());
    if (this.place === 'before') throw new InputError(NOT_BDF);
    if (this.place === 'glyph' || (this.place === 'font' && this.glyphsToCome > 0)) {
      throw new InputError('it ends before its last glyph: copy it again');
    }
    if (this.glyphs.isEmpty) throw new InputError('it has no glyphs');
    const { ascent = this.reach.above, descent = this.reach.below } = this.header;
    // Some converters write a line that is too low for their own glyphs.
    const isSound = ascent + descent >= 0.75 * (this.reach.above + this.reach.below);
    const [above, below] = isSound ? [ascent, descent] : [this.reach.above, this.reach.below];
    return createFont(this.glyphs, Math.max(1, above + below), above);
  }

  private refuse(problem: string): never {
    throw new InputError(`line ${this.lineNumber} ${problem}`);
  }

  private readLine(line: string): void {
    this.lineNumber++;
    if (line === '' || this.place === 'after') return;
    if (this.rows && this.readRow(this.rows, line)) return;
    const [first = '', ...words] = line.split(/\s+/, 5);
    const keyword = first.toUpperCase();
    if (keyword === 'COMMENT') return;
    if (this.place === 'glyph') this.readGlyphLine(keyword, words);
    else if (this.place === 'font') this.readFontLine(keyword, words);
    else if (keyword === 'STARTFONT') this.place = 'font';
    else throw new InputError(NOT_BDF);
  }

  private readNumbers(words: string[], count: number): number[] {
    const numbers = words.slice(0, count).map((word) => Number(word.replaceAll('"', '')));
    if (numbers.length === count && numbers.every(Number.isInteger)) return numbers;
    this.refuse(count === 1 ? 'needs a whole number' : `needs ${count} whole numbers`);
  }

  private readDots(words: string[], count: number): number[] {
    const numbers = this.readNumbers(words, count);
    if (numbers.every((dots) => Math.abs(dots) <= LARGEST_GLYPH)) return numbers;
    this.refuse(`has a size over the limit of ${LARGEST_GLYPH} dots`);
  }

  private readFontLine(keyword: string, words: string[]): void {
    const readName = (): string => (words[0] ?? '').replaceAll('"', '').toLowerCase();
    if (keyword === 'STARTCHAR') [this.place, this.glyph] = ['glyph', {}];
    else if (keyword === 'ENDFONT') this.place = 'after';
    else if (keyword === 'CHARS') [this.glyphsToCome = 0] = this.readNumbers(words, 1);
    else if (keyword === 'FONTBOUNDINGBOX') this.header.box = this.readDots(words, 4);
    else if (keyword === 'FONT_ASCENT') [this.header.ascent] = this.readDots(words, 1);
    else if (keyword === 'FONT_DESCENT') [this.header.descent] = this.readDots(words, 1);
    else if (keyword === 'DWIDTH') [this.header.advance] = this.readDots(words, 1);
    else if (keyword === 'CHARSET_REGISTRY') this.charset.registry = readName();
    else if (keyword === 'CHARSET_ENCODING') this.charset.encoding = readName();
  }

  private readGlyphLine(keyword: string, words: string[]): void {
    if (keyword === 'ENCODING') [this.glyph.code] = this.readNumbers(words, 1);
    else if (keyword === 'DWIDTH') [this.glyph.advance] = this.readDots(words, 1);
    else if (keyword === 'BBX') this.glyph.box = this.readDots(words, 4);
    else if (keyword === 'BITMAP') this.startRows();
    else if (keyword === 'STARTCHAR' || keyword === 'ENDFONT') this.refuse('comes before ENDCHAR');
    else if (keyword === 'ENDCHAR') {
      this.place = 'font';
      this.glyphsToCome--;
    }
  }

  private startRows(): void {
    const { code = -1, box = this.header.box ?? [] } = this.glyph;
    const [width = -1, height = -1, left = 0, bottom = 0] = box;
    if (width < 0 || height < 0) this.refuse('starts a glyph that has no size (BBX)');
    this.recode ??= createRecoder(`${this.charset.registry}-${this.charset.encoding}`);
    // -1 is a glyph that no character has.
    const codePoint = code < 0 ? code : this.recode(code);
    if (codePoint < 0 || codePoint > LAST_CODE_POINT) return;
    const advance = Math.max(0, this.glyph.advance ?? this.header.advance ?? left + width);
    const bytes = this.glyphs.add(codePoint, { width, height, left, bottom, advance });
    if (bytes.length === 0) return;
    this.rows = { bytes, filled: 0, width };
    this.reach.above = Math.max(this.reach.above, bottom + height);
    this.reach.below = Math.max(this.reach.below, -bottom);
  }

  /** False for a comment. */
  private readRow(rows: NonNullable<BdfParser['rows']>, line: string): boolean {
    if (!/^[\da-f]+$/i.test(line) || line.length * 4 < rows.width) {
      if (/^COMMENT\b/i.test(line)) return false;
      this.refuse(`must be a row of ${rows.width} dots, in hexadecimal`);
    }
    for (let digit = 0; digit * 4 < rows.width; digit += 2) {
      rows.bytes[rows.filled++] = parseInt(line.slice(digit, digit + 2).padEnd(2, '0'), 16);
    }
    if (rows.filled === rows.bytes.length) this.rows = undefined;
    return true;
  }
}

function createFont(glyphs: GlyphStore, height: number, baseline: number): Font {
  const find = memoize((char) => {
    const [point, more] = char;
    const glyph = more === undefined ? glyphs.find(point?.codePointAt(0) ?? -1) : undefined;
    if (!glyph) return undefined;
    // What overhangs the pen's step or the line is brought inside, not cut off.
    const left = Math.max(0, glyph.left);
    const width = Math.max(glyph.advance, left + glyph.width);
    const top = clamp(baseline - glyph.bottom - glyph.height, 0, height - glyph.height);
    return createBitmap(width, height, (x, y) => glyph.isLit(x - left, y - top));
  });
  return { width: Math.max(1, find('0')?.width ?? Math.ceil(height / 2)), height, baseline, find };
}
