// lcd-print on the VFD, at any dot and in any font.
import { VFD_HEIGHT, VFD_WIDTH } from '../drivers/device';
import { invalid } from '../settings/errors';
import type { Settings } from '../settings/settings';
import { wordOf } from '../settings/values';
import { areaOfLine, type DotLine } from '../scene/canvas';
import type { Cell } from '../scene/cell';
import { indentOf } from '../scene/layout';
import { isLive, LiveField } from '../scene/live-field';
import { areaOfCells } from '../scene/page';
import { CHARSETS, dotLine, FONT_NAMES, pitchOf, type TextStyle } from '../scene/vfd-fonts';
import { type Painter, regionOf, type Stage } from './command';
import type { Line } from './lines';
import { flowOf, motionOf, rowsOf } from './text-flow';

/** More letters than the glass holds in the narrowest font. */
const LONGEST_LINE = VFD_WIDTH;

export const DOT_TEXT_SETTINGS = ['x', 'y', 'font'];

function toSpacing(name: string, value: unknown): Pick<TextStyle, 'proportional' | 'gap'> {
  const words = wordOf(value)?.match(/[a-z]+|\d+/g) ?? [];
  const isKnown = (word: string): boolean => /^(1|2|p|proportional|m|mono|monospaced?|spaced)$/.test(word);
  if (words.length === 0 || !words.every(isKnown)) {
    throw invalid(name, value, 'proportional or mono, a gap of 1 or 2, or both, such as "proportional 2"');
  }
  return { proportional: words.some((word) => word.startsWith('p')), gap: words.some((word) => word === '2') ? 2 : 1 };
}

function styleOf({ link }: Stage, settings: Settings): TextStyle {
  return {
    font: settings.choice('font', FONT_NAMES),
    ...(settings.parse('spacing', toSpacing) ?? { proportional: false, gap: 1 }),
    charset: settings.choice('charset', CHARSETS),
    isSerial: link.bus === 'prefixed',
  };
}

export function atDots(stage: Stage, settings: Settings, lines: readonly (Line | null)[]): Painter {
  const { screen } = stage;
  const { geometry } = screen.device;
  const style = styleOf(stage, settings);
  const { advance, lineHeight } = pitchOf(style);
  const corner = areaOfCells(geometry, regionOf(settings, geometry));
  const x = settings.integer('x', { min: -VFD_WIDTH, max: VFD_WIDTH - 1 }) ?? corner.x1;
  const y = settings.integer('y', { min: -VFD_HEIGHT, max: VFD_HEIGHT - 1 }) ?? corner.y1;
  const isField = ['x', 'y', 'row'].some((name) => settings.has(name));
  const flow = flowOf(screen, settings, isField ? 'clip' : 'wrap');

  const fitting = Math.max(1, Math.floor((VFD_WIDTH - x + style.gap) / advance));
  const given = settings.integer('width', { min: 1 });
  const width = Math.min(given ?? fitting, fitting);
  const room = given ? width * advance : VFD_WIDTH - x + style.gap;
  // Left alone, a line runs to the edge of the glass, but the module cannot draw part of a letter.
  const runsOff = !given && !flow.scroll && (style.proportional || !style.font.startsWith('module'));
  const rows = rowsOf(lines, flow, width, Math.ceil((VFD_HEIGHT - y) / lineHeight)).map((cells) => cells ?? []);

  const lineOf = (cells: readonly Cell[], n: number): DotLine => {
    const shown = cells.slice(0, runsOff ? LONGEST_LINE : width);
    const left = dotLine(screen, shown, x, y + n * lineHeight, style);
    const indent = indentOf(room - left.bitmap.width, flow.align);
    return indent ? dotLine(screen, shown, x + indent, left.y, style) : left;
  };
  const placed = rows.map(lineOf);

  return (page) => {
    if (!isField) page.blank();
    const anchor = `${x} ${y}`;
    const canvas = page.graphics();
    for (const line of placed) page.graphics(areaOfLine(line));
    const liveField = (cells: Cell[], n: number, previous: LiveField[]): LiveField[] => {
      const motion = motionOf(flow, cells, width, n, screen.now);
      const paint = (shown: readonly Cell[]): void => {
        placed[n] = lineOf(shown, n);
        canvas.placeText(anchor, placed, (same) => same);
      };
      return isLive(motion) ? [new LiveField(motion, paint, previous[n])] : [];
    };
    canvas.placeText(anchor, placed, (previous) => rows.flatMap((cells, n) => liveField(cells, n, previous)));
  };
}
