// The picture of a display, from what it should show, or on the simulator from what it does show.
import type { Appearance, ShownCell } from '../drivers/appearance';
import { type Device, VFD_HEIGHT, VFD_WIDTH } from '../drivers/device';
import { PICTURE_TEXT, UNREADABLE } from '../render/cell-coder';
import { cellDots } from '../render/composer';
import type { Frame, FrameCell } from '../panel/frame';
import { type Columns, emptyColumns, isLitIn, paste } from '../drivers/gu128x32f/columns';
import { isDotOf } from '../render/lettering';
import { cellSizeOf } from '../scene/page';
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
function textOf({ rom }: Device, { code, pattern }: ShownCell, wanted: FrameCell | undefined): string {
  if (wanted?.code === code && String(wanted.pattern) === String(pattern)) return wanted.text;
  return pattern ? PICTURE_TEXT : (romOf(rom).charOf(code) ?? UNREADABLE);
}

function vfdDots(device: Device, patterns: (readonly number[])[][], { graphics }: Frame, seen?: Appearance): Columns {
  const dots = emptyColumns();
  if (graphics) paste(dots, 0, 0, graphics.bitmap);
  if (seen?.dots) paste(dots, 0, 0, { width: VFD_WIDTH, height: VFD_HEIGHT, dots: seen.dots });
  for (const { x, y, bitmap } of graphics?.labels ?? []) paste(dots, x, y, bitmap);
  const text = cellDots(device.geometry, patterns);
  return dots.map((column, x) => column | (text[x] ?? 0));
}

export function capture(device: Device, frame: Frame, seen?: Appearance): Glass {
  const { geometry, isVfd } = device;
  const { columns, rows } = geometry;
  const { cells, power, cursor, brightness, color } = seen ?? frame;
  const rom = romOf(device.rom);
  const patternOf = ({ code, pattern }: ShownCell): readonly number[] =>
    pattern ?? (code < 16 ? [] : (glyphOf(rom.charOf(code) ?? '') ?? HOLLOW_BOX));
  const patterns = cells.map((line) => line.map(patternOf));

  const [cellWidth, cellHeight] = cellSizeOf(device);
  const graphics = isVfd && vfdDots(device, patterns, frame, seen);
  const isLit = (x: number, y: number): boolean =>
    graphics
      ? isLitIn(graphics, x, y)
      : isDotOf(patterns[Math.floor(y / cellHeight)]?.[Math.floor(x / cellWidth)] ?? [], x % cellWidth, y % cellHeight);
  const isGuessed = (pattern: readonly number[]): boolean => (isVfd ? pattern.some(Boolean) : pattern === HOLLOW_BOX);
  return {
    kind: isVfd ? 'vfd' : 'lcd',
    columns,
    rows,
    cellWidth,
    cellHeight,
    dots: art(columns * cellWidth, isVfd ? VFD_HEIGHT : rows * cellHeight, (x, y) => power && isLit(x, y)),
    text: cells.map((line, row) =>
      line.map((cell, column) => (power ? textOf(device, cell, frame.cells[row]?.[column]) : ' ')).join(''),
    ),
    cursor: power ? cursor : null,
    brightness: isVfd && !power ? 0 : brightness,
    color,
    approximate: power && (patterns.flat().some(isGuessed) || (frame.graphics?.labels.length ?? 0) > 0),
  };
}
