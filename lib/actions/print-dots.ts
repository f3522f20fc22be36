// Printing at any dot and in any font.
import { MONOSPACED, type Spacing } from '../fonts/text';
import { type Area, areaAt } from '../panel/bitmap';
import { CHARSETS, measureGlass, type Panel, toArea } from '../panel/panel';
import type { Alphabet } from '../render/alphabet';
import {
  countFitting,
  drawTextLine,
  findStyleFont,
  findWholeCells,
  ALL_FONT_NAMES,
  measurePitch,
} from '../render/dot-text';
import { type CellLine, clip, plainCells } from '../render/cell-line';
import { isTrueFont } from '../render/typeface';
import { type Canvas, eraseAnchored, paintDots, pasteDots } from '../scene/canvas';
import type { Cell } from '../scene/cell';
import { addLive, type DotPlace, type DotStyle } from '../scene/live';
import type { Mark } from '../scene/mark';
import { blankPage, openCanvas } from '../scene/page';
import { InputError, invalid } from '../settings/errors';
import { choice, having, keyword, parsed, type Values } from '../settings/schema';
import { readWord } from '../settings/values';
import { type ActionContext, type FIELD, type Painter, readRegion } from './action';
import type { Lines, Text } from './lines';
import { dotPosition } from './place-image';
import { createAnimator, type TEXT_LAYOUT, layOutRows, readTextLayout } from './text-layout';

function toSpacing(name: string, value: unknown): Spacing {
  const words = readWord(value)?.match(/[a-z]+|\d+/g) ?? [];
  const isKnown = (word: string): boolean => /^(1|2|p|proportional|m|mono|monospaced?|spaced)$/.test(word);
  if (words.length === 0 || !words.every(isKnown)) {
    throw invalid(name, value, 'proportional or mono, a gap of 1 or 2, or both, such as "proportional 2"', {
      key: 'spacing',
    });
  }
  return { proportional: words.some((word) => word.startsWith('p')), gap: words.some((word) => word === '2') ? 2 : 1 };
}

export const DOT_TEXT = {
  x: dotPosition('width'),
  y: dotPosition('height'),
  font: keyword(ALL_FONT_NAMES),
  spacing: having(parsed(toSpacing), { fallback: MONOSPACED }),
  charset: choice(CHARSETS),
};

/** Without `font`, text at a dot has the font of the cells. */
export function readStyle(
  { dots }: Panel,
  settings: Values<Pick<typeof DOT_TEXT, 'font' | 'spacing' | 'charset'>>,
): DotStyle {
  const problem = dots?.fontFile ? dots.file?.problem : 'the display has no fontFile: give it the path of a BDF font';
  if (settings.font === 'file' && problem) throw new InputError(`font is file, but ${problem}`);
  return { font: settings.font ?? dots?.cellFont ?? '5x7', ...settings.spacing, charset: settings.charset };
}

/** The same text, spelt with the letters that `font` has. */
function respell(text: Text, font: Alphabet['font']): Text {
  const inFont = (lines: Lines): Lines => lines.map((line) => line && { ...line, toCells: () => line.toCells(font) });
  return {
    ...text,
    lines: inFont(text.lines),
    staleLines: text.staleLines && (() => inFont(text.staleLines?.() ?? [])),
  };
}

/** A line lives while a dot has its mark, so an empty one that is to go stale takes one, and leaves its ink. */
function markCorner(canvas: Canvas, mark: Mark, { x, y }: DotPlace): Area {
  const corner = areaAt(Math.max(0, x), Math.max(0, y), { width: 1, height: 1 });
  paintDots(canvas, mark, corner, (dotX, dotY) => canvas.ink[dotY * canvas.width + dotX]);
  return corner;
}

export function atDots(
  context: ActionContext,
  settings: Values<typeof FIELD & typeof TEXT_LAYOUT & typeof DOT_TEXT>,
  given: Text,
): Painter {
  const { panel } = context;
  const glass = measureGlass(panel);
  const style = readStyle(panel, settings);
  const font = findStyleFont(panel, style);
  const text = respell(given, font);
  const { advance, lineHeight } = measurePitch(panel, style);
  const corner = toArea(panel, readRegion(settings, panel.grid));
  const { x = corner.x1, y = corner.y1 } = settings;
  const isField = settings.has('x', 'y', 'row');
  const layout = readTextLayout({ ...context, font }, settings, text, isField ? 'clip' : 'wrap');

  const toEdge = glass.width - x + style.gap - Number(isTrueFont(style.font));
  const fitting = Math.max(1, Math.floor(toEdge / advance));
  const width = Math.min(settings.width ?? fitting, fitting);
  const room = settings.width ? width * advance : toEdge;
  // The VFD's released fonts wrap and scroll by the count of their letters, however narrow those are.
  const isMeasured = isTrueFont(style.font) || (style.proportional && panel.dots?.isDetailed === true);
  const measureRow = (cells: readonly Cell[], start = 0): number =>
    isMeasured ? Math.max(1, countFitting(context, cells, room, style, start)) : width;
  // Left alone, a line runs to the edge of the glass, but the module cannot draw part of a letter.
  const runsOff = !settings.width && !layout.scroll && (style.proportional || !style.font.startsWith('module'));
  const isCut = !runsOff || isMeasured;
  // No letter is narrower than two dots.
  const countSeen = (cells: readonly Cell[]): number => (isCut ? measureRow(cells) : Math.ceil((glass.width - x) / 2));

  /** A scrolling line has in view as many cells as fit at its end. */
  const animate = (line: CellLine, n: number, now: number) => {
    const { length } = line.cells;
    const isOver = layout.scroll && measureRow(line.cells) < length;
    const inView = isOver
      ? measureRow(line.cells.slice(-room).reverse())
      : Math.max(width, isMeasured && layout.scroll ? length : 0);
    return createAnimator(layout, inView, rows.length, { rowWidth: measureRow, countSeen })(line, n, now);
  };
  // The top half of a digit can read as another, so a true font adds no line whose foot would be off the glass.
  const hidden = font && isTrueFont(style.font) ? font.baseline - 1 : 0;
  const maxRows = Math.max(1, Math.ceil((glass.height - y - hidden) / lineHeight));
  const rows = layOutRows(text.lines, layout, measureRow, maxRows).map((row, n) => {
    const line = row ?? plainCells([]);
    const place = { x, y: y + n * lineHeight, room, style, isCropped: isMeasured };
    const longest = countSeen(line.cells);
    const draw = (from?: number, to?: number) =>
      drawTextLine(context, clip(line, longest, from, to), place, layout.align);
    const whole = draw();
    if (line.numbers.length === 0) return { line, place, drawn: whole };
    const { from, to } = findWholeCells(context, line.cells.slice(0, longest), whole.x, style);
    return { line, place, drawn: draw(from, to) };
  });

  return (pen) => {
    if (!isField) blankPage(pen);
    const anchored = { ...pen.mark, anchor: `${x} ${y}` };
    const canvas = openCanvas(pen);
    eraseAnchored(canvas, anchored);
    rows.forEach(({ line, place, drawn }, n) => {
      const { bitmap, encoded } = drawn;
      const mark = { ...anchored };
      const isNewest = mark.order >= canvas.order;
      pasteDots(openCanvas({ ...pen, mark }, areaAt(drawn.x, drawn.y, bitmap)), mark, drawn.x, drawn.y, bitmap);
      if (encoded && isNewest) canvas.labels.push({ mark, label: { ...drawn, encoded } });
      const motion = animate(line, n, pen.now);
      if (!motion) return;
      const area = bitmap.width > 0 ? areaAt(drawn.x, drawn.y, bitmap) : markCorner(canvas, mark, place);
      addLive(pen, { ...motion, mark, dots: place, area });
    });
  };
}
