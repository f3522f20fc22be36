// A font as compact text: the form in which our own fonts are kept.
import { type Bitmap, createBitmap, findInk } from '../panel/bitmap';
import { memoize } from '../text/memoize';
import type { Font, Metrics } from './font';

export interface PackedFont extends Metrics {
  /**
   * A line for each letter: the characters that share it and a space; then its width and its first lit row, in two
   * digits and one; then its dots from that row on, six to a digit. Digits count from `(`.
   */
  letters: string;
}

const ZERO = '('.charCodeAt(0);
const DOTS_A_DIGIT = 6;
const BASE = 1 << DOTS_A_DIGIT;
const HEADER = 3;

function packLetter(letter: Bitmap): string {
  const top = Math.min(findInk(letter)?.y1 ?? 0, BASE - 1);
  const dots = letter.dots.subarray(top * letter.width, letter.dots.lastIndexOf(1) + 1);
  const digits = Array.from({ length: Math.ceil(dots.length / DOTS_A_DIGIT) }, (_, n) =>
    dots.subarray(n * DOTS_A_DIGIT, (n + 1) * DOTS_A_DIGIT).reduce((digit, dot, bit) => digit | (dot << bit), 0),
  );
  const header = [Math.floor(letter.width / BASE), letter.width % BASE, top];
  return String.fromCharCode(...[...header, ...digits].map((digit) => ZERO + digit));
}

function unpackLetter(packed: string, height: number): Bitmap {
  const readDigit = (at: number): number => (at < packed.length ? packed.charCodeAt(at) - ZERO : 0);
  const [width, top] = [readDigit(0) * BASE + readDigit(1), readDigit(2)];
  return createBitmap(width, height, (x, y) => {
    const index = (y - top) * width + x;
    return index >= 0 && ((readDigit(HEADER + Math.floor(index / DOTS_A_DIGIT)) >> (index % DOTS_A_DIGIT)) & 1) === 1;
  });
}

/** Those of `chars`, each one code point, that the font has. */
export function packFont(font: Font, chars: Iterable<string>): PackedFont {
  const sharers = new Map<string, string>();
  for (const char of new Set(chars)) {
    const letter = char < ' ' ? undefined : font.find(char);
    if (!letter) continue;
    const packed = packLetter(letter);
    sharers.set(packed, (sharers.get(packed) ?? '') + char);
  }
  const letters = Array.from(sharers, ([packed, names]) => `${names} ${packed}`).join('\n');
  return { width: font.width, height: font.height, baseline: font.baseline, letters };
}

export function unpackFont({ letters, ...metrics }: PackedFont): Font {
  const packedLetters = new Map<string, string>();
  for (const line of letters.split('\n')) {
    const space = line.lastIndexOf(' ');
    for (const char of line.slice(0, space)) packedLetters.set(char, line.slice(space + 1));
  }
  const find = memoize((char) => {
    const packed = packedLetters.get(char);
    return packed === undefined ? undefined : unpackLetter(packed, metrics.height);
  });
  return { ...metrics, find };
}
