// Printing at any dot and in any font.
import { areaAt } from '../panel/bitmap';
import { measureGlass, toArea } from '../panel/panel';
import { CHARSETS, drawLine, findWholeCells, FONT_NAMES, measurePitch } from '../render/dot-text';
import { clip, plainCells } from '../render/layout';
import { eraseAnchored, pasteDots } from '../scene/canvas';
import { addLive, type DotStyle } from '../scene/live';
import { blankPage, openCanvas } from '../scene/page';
import { invalid } from '../settings/errors';
import { choice, having, parsed, type Values } from '../settings/schema';
import { readWord } from '../settings/values';
import { type ActionContext, type FIELD, type Painter, readRegion } from './action';
import type { Text } from './lines';
import { dotPosition } from './place-image';
import { createAnimator, type LAYOUT, layOutRows, readLayout } from './text-layout';

type Spacing = Pick<DotStyle, 'proportional' | 'gap'>;

function toSpacing(name: string, value: unknown): Spacing {
  const words = readWord(value)?.match(/[a-z]+|\d+/g) ?? [];
  const isKnown = (word: string): boolean => /^(1|2|p|proportional|m|mono|monospaced?|spaced)$/.test(word);
  if (words.length === 0 || !words.every(isKnown)) {
    throw invalid(name, value, 'proportional or mono, a gap of 1 or 2, or both, such as "proportional 2"');
  }
  return { proportional: words.some((word) => word.startsWith('p')), gap: words.some((word) => word === '2') ? 2 : 1 };
}

export const DOT_TEXT = {
  x: dotPosition('width'),
  y: dotPosition('height'),
  font: choice(FONT_NAMES),
  spacing: having(parsed(toSpacing), { fallback: { proportional: false, gap: 1 } }),
  charset: choice(CHARSETS),
};

export function atDots(
  context: ActionContext,
  settings: Values<typeof FIELD & typeof LAYOUT & typeof DOT_TEXT>,
  text: Text,
): Painter {
  const { panel } = context;
  const glass = measureGlass(panel);
  const style: DotStyle = { font: settings.font, ...settings.spacing, charset: settings.charset };
  const { advance, lineHeight } = measurePitch(style);
  const corner = toArea(panel, readRegion(settings, panel.grid));
  const { x = corner.x1, y = corner.y1, width: given } = settings;
  const isField = settings.has('x', 'y', 'row');
  const layout = readLayout(context, settings, text, isField ? 'clip' : 'wrap');

  const fitting = Math.max(1, Math.floor((glass.width - x + style.gap) / advance));
  const width = Math.min(given ?? fitting, fitting);
  const room = given ? width * advance : glass.width - x + style.gap;
  // Left alone, a line runs to the edge of the glass, but the module cannot draw part of a letter.
  const runsOff = !given && !layout.scroll && (style.proportional || !style.font.startsWith('module'));
  // No letter is narrower than two dots.
  const longest = runsOff ? Math.ceil((glass.width - x) / 2) : width;
  const rows = layOutRows(text.lines, layout, width, Math.ceil((glass.height - y) / lineHeight)).map((row, n) => {
    const line = row ?? plainCells([]);
    const place = { x, y: y + n * lineHeight, room, style };
    const draw = (from?: number, to?: number) => drawLine(context, clip(line, longest, from, to), place, layout.align);
    const whole = draw();
    if (line.numbers.length === 0) return { line, place, drawn: whole };
    const { from, to } = findWholeCells(context, line.cells.slice(0, longest), whole.x, style);
    return { line, place, drawn: draw(from, to) };
  });
  const animate = createAnimator(layout, width, rows.length);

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
      if (motion) addLive(pen, { ...motion, mark, dots: place, area: areaAt(drawn.x, drawn.y, bitmap) });
    });
  };
}
