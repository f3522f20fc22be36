// The picture of a display, from what it should show, or on the simulator from what it does show.
import type { Appearance, ShownCell } from '../drivers/appearance';
import { type Bitmap, pasteBitmap } from '../panel/bitmap';
import type { Frame, FrameCell } from '../panel/frame';
import type { Panel } from '../panel/panel';
import { PICTURE_TEXT, UNREADABLE } from '../render/cell-coder';
import { drawPatterns } from '../render/dots';
import { isDotAt } from '../render/lettering';
import { findFontGlyph } from '../text/font';
import { findRom } from '../text/roms';
import { drawGlass, type Glass } from './glass';

/** Stands for a ROM code whose character is not known. */
const HOLLOW_BOX = [31, 17, 17, 17, 17, 17, 31, 0];

/** One code can stand for several characters, and a glyph for any: only the frame knows which was meant. */
function readCell({ rom }: Panel, { code, pattern }: ShownCell, wanted: FrameCell | undefined): string {
  if (wanted?.code === code && String(wanted.pattern) === String(pattern)) return wanted.text;
  return pattern ? PICTURE_TEXT : (findRom(rom).findChar(code) ?? UNREADABLE);
}

type Patterns = (readonly number[])[][];

function combineDots(panel: Panel, patterns: Patterns, { graphics }: Frame, seen?: Appearance): Bitmap {
  const text = drawPatterns(panel, patterns);
  const field = { ...text, dots: (seen?.dots ?? graphics?.bitmap.dots ?? text.dots).slice() };
  for (const { x, y, bitmap } of graphics?.labels ?? []) pasteBitmap(field, x, y, bitmap);
  return { ...field, dots: field.dots.map((dot, index) => dot | (text.dots[index] ?? 0)) };
}

export function capture(panel: Panel, frame: Frame, seen?: Appearance): Glass {
  const { cell, dots } = panel;
  const { power, cursor, brightness, color } = seen ?? frame;
  const hasCharacters = dots?.hasCharacterMode ?? true;
  const { cells } = (hasCharacters ? seen : undefined) ?? frame;
  const rom = findRom(panel.rom);
  const findPattern = ({ code, pattern }: ShownCell): readonly number[] =>
    pattern ?? (code < 16 ? [] : (findFontGlyph(rom.findChar(code) ?? '') ?? HOLLOW_BOX));
  const patterns = hasCharacters ? cells.map((line) => line.map(findPattern)) : [];

  const field = dots && combineDots(panel, patterns, frame, seen);
  const isLit = (x: number, y: number): boolean => {
    if (field) return field.dots[y * field.width + x] === 1;
    const pattern = patterns[Math.floor(y / cell.height)]?.[Math.floor(x / cell.width)];
    return isDotAt(pattern ?? [], x % cell.width, y % cell.height);
  };
  const isGuessed = (pattern: readonly number[]): boolean => (dots ? pattern.some(Boolean) : pattern === HOLLOW_BOX);
  return {
    ...drawGlass(panel, (x, y) => power && isLit(x, y)),
    text: cells.map((line, row) =>
      line.map((shown, column) => (power ? readCell(panel, shown, frame.cells[row]?.[column]) : ' ')).join(''),
    ),
    cursor: power ? cursor : null,
    brightness: panel.glass !== 'lcd' && !power ? 0 : brightness,
    color,
    approximate: power && (patterns.flat().some(isGuessed) || (frame.graphics?.labels.length ?? 0) > 0),
  };
}
