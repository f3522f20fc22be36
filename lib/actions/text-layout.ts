// How lines fill a width: wrapped, clipped or scrolling, and what takes their place when they are stale.
import { type Alphabet, toCellLine } from '../render/alphabet';
import { type CellLine, clip, plainCells, type RowWidth, wrap } from '../render/cell-line';
import { type Align, ALIGNMENTS, type Cell } from '../scene/cell';
import type { LiveLine, Scroll } from '../scene/live';
import { choice, having, keyword, number, seconds, shortText, type Values } from '../settings/schema';
import type { Source } from '../settings/source';
import { splitLines, plainLine } from '../text/formatter';
import { NO_VALUE } from '../text/numbers';
import type { Lines, Text } from './lines';

export const STALE = {
  staleAfter: having(seconds, { fallback: 0 }),
  placeholder: shortText,
};

export const TEXT_LAYOUT = {
  align: choice(ALIGNMENTS),
  overflow: keyword(['wrap', 'clip', 'scroll']),
  scrollSpeed: having(number({ min: 0.1, max: 50 }), { fallback: 3 }),
  scrollPause: having(seconds, { fallback: 1 }),
  ...STALE,
};

interface TextLayout {
  align: Align;
  wraps: boolean;
  scroll?: Pick<Scroll, 'stepMs' | 'pauseMs'>;
  /** A placeholder is one row that stands still; a template's lines are laid out as they were. */
  stale?: { afterMs: number; lines: Lines; isPlaceholder: boolean };
}

export function readPlaceholder(alphabet: Alphabet, settings: Values<typeof STALE>): CellLine {
  const [line = plainLine('')] = splitLines(plainLine((settings.placeholder ?? NO_VALUE).replace(/[\r\n]+/g, ' ')));
  return toCellLine(alphabet, line);
}

/** A stale template keeps its label, unless a placeholder is set. */
function readStale(alphabet: Alphabet, settings: Values<typeof STALE>, text: Text): TextLayout['stale'] {
  const afterMs = 1000 * settings.staleAfter;
  if (text.staleLines && !settings.has('placeholder'))
    return { afterMs, lines: text.staleLines(), isPlaceholder: false };
  const placeholder = readPlaceholder(alphabet, settings);
  return { afterMs, lines: [{ text: '', toCells: () => placeholder }], isPlaceholder: true };
}

export function readTextLayout(
  alphabet: Alphabet,
  settings: Values<typeof TEXT_LAYOUT>,
  text: Text,
  usual: 'wrap' | 'clip',
): TextLayout {
  const { align, overflow = usual, staleAfter } = settings;
  return {
    align,
    wraps: overflow === 'wrap',
    scroll:
      overflow === 'scroll' ? { stepMs: 1000 / settings.scrollSpeed, pauseMs: 1000 * settings.scrollPause } : undefined,
    stale: staleAfter ? readStale(alphabet, settings, text) : undefined,
  };
}

export function normalizeTextLayout(settings: Values<typeof TEXT_LAYOUT>, usual: 'wrap' | 'clip'): Source {
  const { overflow = usual } = settings;
  return {
    overflow,
    ...(overflow === 'scroll' ? {} : { scrollSpeed: undefined, scrollPause: undefined }),
    ...(settings.staleAfter ? {} : { placeholder: undefined }),
  };
}

/** At most `maxRows` rows. One that does not wrap may be longer than `width`. */
export function layOutRows(lines: Lines, { wraps }: TextLayout, width: RowWidth, maxRows: number): (CellLine | null)[] {
  const rows: (CellLine | null)[] = [];
  for (const line of lines) {
    if (rows.length >= maxRows) break;
    if (!line || !wraps) rows.push(line && line.toCells());
    else for (const row of wrap(line.toCells(), width, maxRows - rows.length)) rows.push(row);
  }
  return rows;
}

/** Gives what makes a row scroll or go stale, and undefined for one that stands still. */
export type Animator = (
  row: CellLine,
  n: number,
  now: number,
) => Pick<LiveLine, 'kind' | 'align' | 'scroll' | 'stale'> | undefined;

/** How much of a text a row takes, where letters differ in width. */
interface Fitting {
  rowWidth: RowWidth;
  /** Of a row that does not wrap. */
  countSeen: (cells: readonly Cell[]) => number;
}

/** `rowCount` rows are placed. A stale text that would need more is not wrapped, so that its dashes can be seen. */
export function createAnimator(
  layout: TextLayout,
  width: number,
  rowCount: number,
  { rowWidth, countSeen }: Fitting = { rowWidth: width, countSeen: () => width },
): Animator {
  const { align, scroll, stale } = layout;
  const wrapped = layOutRows(stale?.lines ?? [], layout, rowWidth, rowCount + 1);
  const staleRows =
    stale?.isPlaceholder || wrapped.length > rowCount
      ? layOutRows(stale?.lines ?? [], { align, wraps: false }, width, rowCount)
      : wrapped;
  const startScroll = ({ cells }: CellLine, startedAt: number): Scroll | undefined =>
    scroll && cells.length > width ? { ...scroll, text: cells, width, startedAt } : undefined;
  return (row, n, now) => {
    const scrolling = startScroll(row, now);
    if (!stale) return scrolling && { kind: 'line', align, scroll: scrolling };
    const [staleRow, at] = [staleRows[n] ?? plainCells([]), now + stale.afterMs];
    return {
      kind: 'line',
      align,
      scroll: scrolling,
      stale: {
        at,
        cells: clip(staleRow, countSeen(staleRow.cells)),
        scroll: stale.isPlaceholder ? undefined : startScroll(staleRow, at),
      },
    };
  };
}
