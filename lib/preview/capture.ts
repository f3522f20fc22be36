// The picture of a display, from what it should show, or on the simulator from what it does show.
import type { Appearance, ShownCell } from '../drivers/appearance';
import { type Bitmap, blankBitmap, isLitAt, pasteBitmap } from '../panel/bitmap';
import { measureGlass, type Panel } from '../panel/panel';
import { PICTURE_TEXT, UNREADABLE } from '../render/cell-coder';
import { cellDots } from '../render/dots';
import type { Frame, FrameCell } from '../panel/frame';
import { isDotAt } from '../render/lettering';
import { glyphOf } from '../text/font';
import { romOf } from '../text/roms';
import type { Glass } from './glass';

/** Stands for a ROM code whose character is not known. */
const HOLLOW_BOX = [31, 17, 17, 17, 17, 17, 31, 0];

const art = (width: number, height: number, isLit: (x: number, y: number) => boolean): string[] =>
  Array.from({ length: height }, (_, y) => {
    let row = '';
    for (let x = 0; x < width; x++) row += isLit(x, y) ? '#' : '.';
    return row;
  });

/** One code can stand for several characters, and a glyph for any: only the frame knows which was meant. */
function textOf({ rom }: Panel, { code, pattern }: ShownCell, wanted: FrameCell | undefined): string {
  if (wanted?.code === code && String(wanted.pattern) === String(pattern)) return wanted.text;
  return pattern ? PICTURE_TEXT : (romOf(rom).charOf(code) ?? UNREADABLE);
}

function mergeDots(panel: Panel, patterns: (readonly number[])[][], { graphics }: Frame, seen?: Appearance): Bitmap {
  const glass = blankBitmap(measureGlass(panel));
  glass.dots.set(seen?.dots ?? graphics?.bitmap.dots ?? []);
  for (const { x, y, bitmap } of graphics?.labels ?? []) pasteBitmap(glass, x, y, bitmap);
  return { ...glass, dots: cellDots(panel, patterns).dots.map((dot, index) => dot | (glass.dots[index] ?? 0)) };
}

export function capture(panel: Panel, frame: Frame, seen?: Appearance): Glass {
  const isVfd = panel.dots !== undefined;
  const { columns, rows } = panel.grid;
  const { cells, power, cursor, brightness, color } = seen ?? frame;
  const rom = romOf(panel.rom);
  const patternOf = ({ code, pattern }: ShownCell): readonly number[] =>
    pattern ?? (code < 16 ? [] : (glyphOf(rom.charOf(code) ?? '') ?? HOLLOW_BOX));
  const patterns = cells.map((line) => line.map(patternOf));

  const { width: cellWidth, height: cellHeight } = panel.cell;
  const graphics = isVfd && mergeDots(panel, patterns, frame, seen);
  const isLit = (x: number, y: number): boolean =>
    graphics
      ? isLitAt(graphics, x, y)
      : isDotAt(patterns[Math.floor(y / cellHeight)]?.[Math.floor(x / cellWidth)] ?? [], x % cellWidth, y % cellHeight);
  const isGuessed = (pattern: readonly number[]): boolean => (isVfd ? pattern.some(Boolean) : pattern === HOLLOW_BOX);
  return {
    kind: isVfd ? 'vfd' : 'lcd',
    columns,
    rows,
    cellWidth,
    cellHeight,
    dots: art(columns * cellWidth, measureGlass(panel).height, (x, y) => power && isLit(x, y)),
    text: cells.map((line, row) =>
      line.map((cell, column) => (power ? textOf(panel, cell, frame.cells[row]?.[column]) : ' ')).join(''),
    ),
    cursor: power ? cursor : null,
    brightness: isVfd && !power ? 0 : brightness,
    color,
    approximate: power && (patterns.flat().some(isGuessed) || (frame.graphics?.labels.length ?? 0) > 0),
  };
}
