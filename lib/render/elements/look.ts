// What an element looks like at one moment, and the lettering of its box, in cells or in dots.
import { openFont } from '../../fonts/catalogue';
import { FONT_CELLS, type FontName, isFontName } from '../../fonts/table';
import type { Element } from '../../layout/elements';
import { type Bitmap, blankBitmap, invertArea, areaAt, measure, pasteBitmap } from '../../panel/bitmap';
import type { Panel } from '../../panel/panel';
import { type Align, BLANK, type Cell, repeat } from '../../scene/cell';
import type { Reading } from '../../scene/feed';
import { type DotStyle, USUAL_SCROLL, viewScroll } from '../../scene/live';
import { type Alphabet, toRowCells } from '../alphabet';
import { createSetter, findStyleFont, measurePitch } from '../dot-text';
import { measureIndent, overflowMark } from '../cell-line';

export interface ElementContext extends Alphabet {
  now: number;
  wallClock: number;
  /** When the page came into view. */
  shownAt: number;
  /** Undefined before the first, and once it is stale. */
  reading?: Reading;
  /** The last one, stale or not. */
  lastReading?: Reading;
}

/** Either the cells of its region, or the dots of its area: as wide as that, and no higher. */
export interface Look {
  /** Undefined lets what is beneath show. */
  rows?: (Cell | undefined)[][];
  bitmap?: Bitmap;
  /** When it changes by itself. */
  until?: number;
  /** Its text or number did not fit. */
  isCut?: boolean;
  /** Why it shows its placeholder, although it has a value. */
  problem?: string;
}

/** Cells that start `at` this far from the left of a box. */
interface Run {
  cells: readonly Cell[];
  at: number;
  line?: number;
}

/** Writes in one element's box. Lengths are in cells or in dots, as the box is. */
interface Typesetter {
  room: number;
  lines: number;
  /** The length of one digit. */
  pitch: number;
  toCells(text: string): Cell[];
  measure(cells: readonly Cell[]): number;
  draw(runs: readonly Run[]): Look;
}

/** Whether it is drawn as dots, over the cells. */
export function isInDots(element: Element, { dots }: Panel): boolean {
  if (!dots) return false;
  if (element.type !== 'text' && element.type !== 'value' && element.type !== 'clock') return true;
  return !element.region || element.font !== undefined || element.invert || (element.type === 'clock' && element.big);
}

function setInCells(alphabet: Alphabet, { width, height }: { width: number; height: number }): Typesetter {
  return {
    room: width,
    lines: height,
    pitch: 1,
    toCells: (text) => toRowCells(alphabet, text),
    measure: (cells) => cells.length,
    draw(runs) {
      const rows = Array.from({ length: height }, () => repeat(BLANK, width));
      for (const { cells, at, line = 0 } of runs) {
        const seen = cells.slice(0, width - at);
        rows[line]?.splice(at, seen.length, ...seen);
      }
      return { rows };
    },
  };
}

function setInDots(alphabet: Alphabet, element: Element): Typesetter {
  const { panel, scene } = alphabet;
  const cellFont = panel.dots?.cellFont ?? '';
  const size = measure(element.area);
  const usual = isFontName(cellFont) && FONT_CELLS[cellFont].height <= size.height ? cellFont : '5x7';
  const name: FontName = ('font' in element ? element.font : undefined) ?? usual;
  const style: DotStyle = { font: name, proportional: false, gap: 1, charset: 'auto' };
  const font = findStyleFont(panel, style);
  const { advance, lineHeight } = measurePitch(panel, style);
  const isInverted = 'font' in element && element.invert;
  const [letters, setLetter] = [new Map<Cell, Bitmap>(), createSetter(alphabet, style)];
  const findLetter = (cell: Cell): Bitmap => {
    const letter = letters.get(cell) ?? setLetter(cell);
    letters.set(cell, letter);
    return letter;
  };
  // Without its foot, an 8 reads as a 9.
  const isLow = size.height < openFont(name, panel.dots?.file?.font).baseline;
  const hidesDigits = isLow && element.type !== 'text';
  // Inverted letters need a dot before them, where the cells leave one to spare. The last letter's gap may lie outside.
  const margin = Number(isInverted && (!element.region || size.width % advance > 0));
  const lines = Math.max(1, Math.floor(size.height / lineHeight));
  const top = isInverted ? Math.max(0, (size.height - lines * lineHeight + 1) >> 1) : 0;
  return {
    room: size.width - margin + Number(!isInverted),
    lines,
    pitch: advance,
    toCells: (text) => toRowCells({ panel, scene, font }, hidesDigits ? text.replace(/\d/g, '#') : text),
    measure: (cells) => cells.reduce((sum, cell) => sum + findLetter(cell).width, 0),
    draw(runs) {
      const bitmap = blankBitmap(size);
      for (const { cells, at, line = 0 } of runs) {
        let left = margin + at;
        for (const cell of cells) {
          const letter = findLetter(cell);
          if (left + letter.width > size.width + 1) break;
          pasteBitmap(bitmap, left, top + line * lineHeight, letter);
          left += letter.width;
        }
      }
      if (isInverted) invertArea(bitmap, areaAt(0, 0, size));
      return { bitmap, isCut: isLow };
    },
  };
}

export const openTypesetter = (alphabet: Alphabet, element: Element): Typesetter =>
  element.region && !isInDots(element, alphabet.panel)
    ? setInCells(alphabet, element.region)
    : setInDots(alphabet, element);

/** As many of the first cells as fit in `room`. */
export function takeFitting(setter: Typesetter, cells: readonly Cell[], room: number): Cell[] {
  let left = room;
  const end = cells.findIndex((cell) => (left -= setter.measure([cell])) < 0);
  return cells.slice(0, end < 0 ? cells.length : end);
}

export const alignRun = (setter: Typesetter, cells: readonly Cell[], align: Align, line = 0): Run => ({
  cells,
  at: measureIndent(setter.room - setter.measure(cells), align),
  line,
});

/** What stands for a number that does not fit in `room`. */
export const markOverflow = (setter: Typesetter, room = setter.room): Cell[] =>
  overflowMark(Math.floor(room / setter.measure(overflowMark(1))));

/** A line that is never cut to another number. */
export function drawWhole(setter: Typesetter, text: string, align: Align): Look {
  const cells = setter.toCells(text);
  if (setter.measure(cells) <= setter.room) return setter.draw([alignRun(setter, cells, align)]);
  const seen = /\d/.test(text) ? markOverflow(setter) : cells;
  return { ...setter.draw([{ cells: seen, at: 0 }]), isCut: true };
}

/** A line that is longer than its box. */
export function drawScrolling(setter: Typesetter, text: Cell[], { now, shownAt }: ElementContext, startedAt = 0): Look {
  const width = takeFitting(setter, text.toReversed(), setter.room).length;
  const { cells, until } = viewScroll({ ...USUAL_SCROLL, text, width, startedAt }, shownAt, now);
  return { ...setter.draw([{ cells, at: 0 }]), until };
}
