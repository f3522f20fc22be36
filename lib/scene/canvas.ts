// A page's dots. They lie over its cells, so text can still change under an inverted area.
import { type Area, areaAt, type Bitmap, eachDot, overlap, type Size } from '../panel/bitmap';
import type { Label } from '../panel/frame';
import { disown, type Mark, mayCover } from './mark';

/** What a dot of a canvas holds. Where it is `CLEAR`, the cells show. */
export const CLEAR = 0;
export const DARK = 1;
export const LIT = 2;

export interface Canvas extends Size {
  /** Row by row. */
  ink: Uint8Array;
  marks: (Mark | undefined)[];
  /** Who inverted each dot that is inverted. */
  inversions?: (Mark | undefined)[];
  /** The lines that the module draws. One that is drawn over is dropped, and our guess at its dots stays. */
  labels: { mark: Mark; label: Label }[];
  /** Of the newest mark. */
  order: number;
}

const noMarks = ({ width, height }: Size): undefined[] => new Array<undefined>(width * height).fill(undefined);

export function createCanvas({ width, height }: Size): Canvas {
  return {
    width,
    height,
    ink: new Uint8Array(width * height),
    marks: noMarks({ width, height }),
    labels: [],
    order: 0,
  };
}

export const locateLabel = ({ x, y, bitmap }: Label): Area => areaAt(x, y, bitmap);

function disturb(canvas: Canvas, mark: Mark, area: Area): void {
  canvas.order = Math.max(canvas.order, mark.order);
  if (canvas.labels.length === 0) return;
  canvas.labels = canvas.labels.filter((old) => !mayCover(mark, old.mark) || !overlap(area, locateLabel(old.label)));
}

/** `isNewest` spares the comparison of marks, which is most of the cost of a picture. */
function setDot({ ink, marks, inversions }: Canvas, mark: Mark, index: number, value: number, isNewest = false): void {
  if (!isNewest && !mayCover(mark, marks[index])) return;
  ink[index] = value;
  marks[index] = mark;
  if (inversions?.[index] && mayCover(mark, inversions[index])) inversions[index] = undefined;
}

/** `inkAt` gives undefined for a dot that is to stay as it is. */
export function paintDots(
  canvas: Canvas,
  mark: Mark,
  area: Area,
  inkAt: (x: number, y: number) => number | undefined,
): void {
  disturb(canvas, mark, area);
  const isNewest = mark.order === canvas.order;
  eachDot(canvas, area, (index, x, y) => {
    const value = inkAt(x, y);
    if (value !== undefined) setDot(canvas, mark, index, value, isNewest);
  });
}

export function fillDots(canvas: Canvas, mark: Mark, area: Area, value: number): void {
  const seen = overlap(area, areaAt(0, 0, canvas));
  // The newest mark covers all others, so whole rows can be filled at once.
  if (!seen || mark.order < canvas.order || canvas.inversions) {
    paintDots(canvas, mark, area, () => value);
    return;
  }
  disturb(canvas, mark, area);
  for (let start = seen.y1 * canvas.width; start <= seen.y2 * canvas.width; start += canvas.width) {
    canvas.ink.fill(value, start + seen.x1, start + seen.x2 + 1);
    canvas.marks.fill(mark, start + seen.x1, start + seen.x2 + 1);
  }
}

/** Replaces the dots under `bitmap`, the dark ones too. */
export function pasteDots(canvas: Canvas, mark: Mark, left: number, top: number, bitmap: Bitmap): void {
  const { dots, width } = bitmap;
  paintDots(canvas, mark, areaAt(left, top, bitmap), (x, y) => (dots[(y - top) * width + x - left] ? LIT : DARK));
}

export function invertDots(canvas: Canvas, mark: Mark, area: Area): void {
  disturb(canvas, mark, area);
  const inversions = (canvas.inversions ??= noMarks(canvas));
  eachDot(canvas, area, (index) => (inversions[index] = inversions[index] ? undefined : mark));
}

/** Darkens what is left of the text that was placed at the anchor of `mark`. */
export function eraseAnchored(canvas: Canvas, mark: Mark): void {
  const isReplaced = (old: Mark | undefined): boolean => old?.anchor === mark.anchor && mayCover(mark, old);
  const eraser = disown(mark);
  const { marks } = canvas;
  for (let index = 0; index < marks.length; index++) if (isReplaced(marks[index])) setDot(canvas, eraser, index, DARK);
  canvas.labels = canvas.labels.filter((old) => !isReplaced(old.mark));
}

/** `release` gives the mark that takes the place of one that goes. */
export function eraseMarked(canvas: Canvas, release: (mark: Mark | undefined) => Mark | undefined): void {
  const { ink, marks, inversions } = canvas;
  for (let index = 0; index < marks.length; index++) {
    const [released, wasInverted] = [release(marks[index]), release(inversions?.[index])];
    if (inversions && wasInverted) inversions[index] = undefined;
    if (released) marks[index] = released;
    if (released && ink[index] === LIT) ink[index] = DARK;
  }
  canvas.labels = canvas.labels.filter(({ mark }) => !release(mark));
}
