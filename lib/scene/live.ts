// The parts of a page that change by themselves. They are data: render works out what each shows at a time.
import type { Element } from '../layout/elements';
import { type Area, type Bitmap, overlap, areaAt } from '../panel/bitmap';
import type { LabelRequest, Region } from '../panel/panel';
import type { Align, Cell } from './cell';
import type { Mark } from './mark';
import type { Page, Pen } from './page';

export interface Scroll {
  text: readonly Cell[];
  /** How many of its cells are seen. */
  width: number;
  stepMs: number;
  /** At each end. */
  pauseMs: number;
  startedAt: number;
}

/** Where there are no settings for it: a menu's label, an element of a layout. */
export const USUAL_SCROLL = { stepMs: 1000 / 3, pauseMs: 1000 };

interface Stale {
  at: number;
  cells: readonly Cell[];
  /** Where a label is so long that its dashes would never be seen. */
  scroll?: Scroll;
  /** Shown over the whole of `area`, in place of the cells. */
  bitmap?: Bitmap;
}

export type DotStyle = Pick<LabelRequest, 'font' | 'proportional' | 'gap' | 'charset'>;

/** A line of text at a dot, aligned in `room` dots. */
export interface DotPlace {
  x: number;
  y: number;
  room: number;
  /** Nothing is drawn beyond `room`. */
  isCropped?: boolean;
  style: DotStyle;
}

interface Placed {
  /** Its own, and on the cells and dots that it was drawn on. It lives while any of them has it. */
  mark: Mark;
  /** Where those are. */
  region?: Region;
  area?: Area;
  /** When it was last found to have one. */
  seenAt?: number;
}

/** One line that scrolls or goes stale: in the cells of `region`, or else at `dots`. */
export interface LiveLine extends Placed {
  kind: 'line';
  align: Align;
  dots?: DotPlace;
  scroll?: Scroll;
  stale?: Stale;
}

/** The elements of one layout on this page. They show wherever a cell or dot has a mark of the same owner. */
export interface LiveLayout {
  kind: 'layout';
  /** Of the message that last drew them all. */
  mark: Mark;
  elements: Element[];
}

export type Live = LiveLine | LiveLayout;

export const isLine = (live: Live): live is LiveLine => live.kind === 'line';

/** A wiped line is remembered this long, so that `clear → print` of the same text does not restart its scrolling. */
const MEMORY_MS = 100;
/** Past these the oldest of a page stands still. A scrolling line holds its whole text. */
const MOST = { live: 256, scrolling: 32 };

export const isScrolling = (live: Live): boolean => isLine(live) && (live.scroll ?? live.stale?.scroll) !== undefined;

/** Whether anything is left of it. A layout stays, since its next value draws it again. */
export function isPresent({ marks, canvas }: Page, live: Live): boolean {
  if (!isLine(live)) return true;
  const { mark, region, area } = live;
  if (region && marks.slice(region.row, region.row + region.height).some((row) => row.includes(mark))) return true;
  const seen = canvas && area && overlap(area, areaAt(0, 0, canvas));
  if (!seen) return false;
  for (let y = seen.y1; y <= seen.y2; y++) {
    for (let x = seen.x1; x <= seen.x2; x++) if (canvas.marks[y * canvas.width + x] === mark) return true;
  }
  return false;
}

export function forgetWiped(page: Page, now: number): void {
  if (page.live.length === 0) return;
  for (const live of page.live) if (isLine(live) && isPresent(page, live)) live.seenAt = now;
  page.live = page.live.filter((live) => !isLine(live) || now - (live.seenAt ?? -Infinity) <= MEMORY_MS);
}

/** It rests at the start, steps to the end, rests there, and begins again. */
function timeRound({ text, width, stepMs, pauseMs }: Scroll): { steps: number; restMs: number; roundMs: number } {
  const [steps, restMs] = [text.length - width, Math.max(pauseMs, stepMs)];
  return { steps, restMs, roundMs: 2 * restMs + (steps - 1) * stepMs };
}

/** A line starts from its beginning when its page comes up. */
const timeInRound = (scroll: Scroll, shownAt: number, now: number): number =>
  (now - Math.max(scroll.startedAt, shownAt)) % timeRound(scroll).roundMs;

/** The cells that are seen now, and until when. */
export function viewScroll(scroll: Scroll, shownAt: number, now: number): { cells: Cell[]; until: number } {
  const { steps, restMs, roundMs } = timeRound(scroll);
  const elapsed = timeInRound(scroll, shownAt, now);
  const offset = elapsed < restMs ? 0 : Math.min(steps, 1 + Math.floor((elapsed - restMs) / scroll.stepMs));
  return {
    cells: scroll.text.slice(offset, offset + scroll.width),
    until: now - elapsed + (offset === steps ? roundMs : restMs + offset * scroll.stepMs),
  };
}

const isDigit = (cell: Cell | undefined): boolean => typeof cell === 'string' && /^\d$/.test(cell);

/** The cells that are seen at the start, with one 0 for each run of digits. */
const outlineStart = ({ text, width }: Scroll): string[] =>
  text.slice(0, width).flatMap((cell, n) => (isDigit(cell) ? (isDigit(text[n - 1]) ? [] : '0') : JSON.stringify(cell)));

/** A number that grows pushes the rest along, so the shorter start decides. */
function startsAlike(a: Scroll, b: Scroll): boolean {
  const other = outlineStart(b);
  return outlineStart(a).every((cell, n) => cell === (other[n] ?? cell));
}

const describePlace = ({ region, dots }: LiveLine): string => JSON.stringify(region ?? [dots?.x, dots?.y]);

/** Brings to life what was just drawn with its mark. A line that starts like the one before it scrolls on. */
export function addLive({ page, now }: Pen, live: LiveLine): void {
  const place = describePlace(live);
  const before = page.live.filter(isLine).findLast((old) => describePlace(old) === place);
  if (
    live.scroll &&
    before?.scroll &&
    now < (before.stale?.at ?? Infinity) &&
    startsAlike(live.scroll, before.scroll)
  ) {
    live.scroll.startedAt = now - timeInRound(before.scroll, page.shownAt, now);
  }
  page.live = page.live.filter((old) => old !== before || isPresent(page, old));
  page.live.push(live);
  forgetWiped(page, now);
  const scrolling = page.live.filter(isScrolling);
  const oldest = scrolling.length > MOST.scrolling ? scrolling[0] : page.live.filter(isLine).at(-MOST.live - 1);
  if (oldest) page.live.splice(page.live.indexOf(oldest), 1);
}
