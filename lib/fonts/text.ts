// A line of text as dots.
import { type Bitmap, blankBitmap, findInk, joinBitmaps, reframe } from '../panel/bitmap';
import type { Font } from './font';

export interface Spacing {
  proportional: boolean;
  /** 2 sets the letters a dot further apart. */
  gap: 1 | 2;
}

export const MONOSPACED: Spacing = { proportional: false, gap: 1 };
export const PROPORTIONAL: Spacing = { proportional: true, gap: 1 };

/** Digits keep one width, so that a reading stands still; lines and blocks must meet; Chinese is set in squares. */
const KEEPS_WIDTH = /[\d\u2500-\u259f\u2e80-\ud7ff\uff00-\uffef]/;

const narrowed = new WeakMap<Bitmap, Bitmap>();

function narrow(letter: Bitmap, font: Font): Bitmap {
  const ink = findInk(letter);
  if (!ink) return blankBitmap({ width: Math.min(letter.width, Math.ceil(font.width / 2)), height: letter.height });
  const gap = Math.max(1, Math.floor(font.width / 5));
  return reframe(letter, { width: ink.x2 - ink.x1 + 1 + gap, height: letter.height }, -ink.x1, 0);
}

/** `letter` with the room that it takes in a line. */
export function spaceLetter(char: string, letter: Bitmap, font: Font, { proportional, gap }: Spacing): Bitmap {
  let spaced = letter;
  if (proportional && !KEEPS_WIDTH.test(char)) {
    spaced = narrowed.get(letter) ?? narrow(letter, font);
    narrowed.set(letter, spaced);
  }
  return gap === 1 ? spaced : reframe(spaced, { width: spaced.width + 1, height: spaced.height }, 0, 0);
}

/** As high as the font's line. What the font lacks is a `?`. */
export function drawText(chars: Iterable<string>, font: Font, spacing = MONOSPACED): Bitmap {
  const letters = Array.from(chars, (char) =>
    spaceLetter(char, font.find(char) ?? font.find('?') ?? blankBitmap(font), font, spacing),
  );
  return joinBitmaps([blankBitmap({ width: 0, height: font.height }), ...letters]);
}
