// A display as lines of text for a terminal.
import type { Glass } from '../../lib/preview/glass';
import type { DisplayReport } from '../../lib/preview/report';

/** By top left, top right, bottom left and bottom right as bits 0 to 3. */
const QUADRANTS = ' ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█';
/** The bit of each dot of a Braille cell, by row and column. */
const BRAILLE_BITS = [
  [0x01, 0x08],
  [0x02, 0x10],
  [0x04, 0x20],
  [0x40, 0x80],
];
const BRAILLE_BLANK = 0x2800;
/** Characters that every terminal draws in one column. */
const NARROW = /^[^\p{Extended_Pictographic}\p{Script=Han}\p{Script=Katakana}\p{Script=Hiragana}\p{M}▒]$|^[♥©®]$/u;

const graphemes = new Intl.Segmenter();
const times = <T>(length: number, make: (n: number) => T): T[] => Array.from({ length }, (_, n) => make(n));

function drawBlock({ dots, cellWidth, cellHeight }: Glass, row: number, column: number): string {
  const [width, height] = [Math.ceil(cellWidth / 2), Math.ceil(cellHeight / 2)];
  const bits = times(4, (quadrant) => {
    const left = column * cellWidth + (quadrant % 2) * (cellWidth - width);
    const top = row * cellHeight + (quadrant >> 1) * (cellHeight - height);
    const part = dots.slice(top, top + height).map((line) => line.slice(left, left + width));
    return part.join('').replaceAll('.', '').length * 3 >= width * height ? 1 << quadrant : 0;
  });
  return QUADRANTS.charAt(bits.reduce((sum, bit) => sum + bit));
}

function cellRows(glass: Glass): string[] {
  return glass.text.map((line, row) =>
    Array.from(graphemes.segment(line), ({ segment }, column) =>
      NARROW.test(segment) ? segment : drawBlock(glass, row, column),
    ).join(''),
  );
}

function dotRows({ dots }: Glass): string[] {
  const cell = (row: number, column: number): string => {
    const lit = BRAILLE_BITS.flatMap((bits, y) => bits.filter((_, x) => dots[4 * row + y]?.[2 * column + x] === '#'));
    return String.fromCodePoint(lit.reduce((sum, bit) => sum + bit, BRAILLE_BLANK));
  };
  return times(dots.length / 4, (row) => times((dots[0]?.length ?? 0) / 2, (column) => cell(row, column)).join(''));
}

function framed(glass: Glass): string[] {
  const rows = glass.isGraphic ? dotRows(glass) : cellRows(glass);
  const edge = '─'.repeat(glass.isGraphic ? (rows[0]?.length ?? 0) : glass.columns);
  return [`┌${edge}┐`, ...rows.map((row) => `│${row}│`), `└${edge}┘`];
}

export function drawDisplay({ id, name, model, connection, cause, glass }: DisplayReport): string[] {
  const facts = [name || id, model, connection, cause, glass?.brightness === 0 && 'light off'];
  // Names are the user's text, and must not steer the terminal.
  const title = facts
    .filter(Boolean)
    .join(' · ')
    .replace(/\p{Cc}/gu, ' ');
  return [title, ...(glass ? framed(glass) : [])];
}
