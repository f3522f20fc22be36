// Where elements are on the glass, in cells or in dots, and where a new one finds room.
import { ELEMENT_TYPES, type ElementType } from '../../../../lib/layout/elements';
import { parseElement } from '../../../../lib/layout/parse';
import { clamp } from '../../../../lib/panel/arithmetic';
import { type Area, areaAt, measure, overlap, type Size } from '../../../../lib/panel/bitmap';
import { measureGlass, type Panel } from '../../../../lib/panel/panel';
import { isBlank } from '../../../../lib/settings/errors';
import { readNumber, readWord } from '../../../../lib/settings/values';
import { omitVariables, orUndefined } from '../../../editor/saved';
import type { Draft } from '../drafts';
import type { Point } from './drag';

export type Unit = 'cells' | 'dots';

/** From 0. It may reach past the glass. */
export interface Box extends Point, Size {
  unit: Unit;
}

/** Which edges a drag moves: -1 the left or top one, 1 the other. */
export interface Edges {
  x: -1 | 0 | 1;
  y: -1 | 0 | 1;
}

export const readType = ({ type }: Draft): ElementType | undefined =>
  ELEMENT_TYPES.find((known) => known === readWord(type));

export const readUnit = ({ x, y }: Draft): Unit => (isBlank(x) && isBlank(y) ? 'cells' : 'dots');

export const measureIn = (panel: Panel, unit: Unit): Size =>
  unit === 'dots' ? measureGlass(panel) : { width: panel.grid.columns, height: panel.grid.rows };

export const measureStep = (panel: Panel, unit: Unit): Size => (unit === 'dots' ? { width: 1, height: 1 } : panel.cell);

function readCount(value: unknown, least: number): number | undefined {
  const number = readNumber(value);
  return number === undefined ? undefined : Math.max(least, Math.round(number));
}

/** Also of an element whose settings are wrong, so that it can still be picked up. */
export function findBox(draft: Draft, panel: Panel): Box {
  const unit = readUnit(draft);
  const glass = measureIn(panel, unit);
  const [x, y] =
    unit === 'dots'
      ? [readCount(draft.x, 0) ?? 0, readCount(draft.y, 0) ?? 0]
      : [(readCount(draft.column, 1) ?? 1) - 1, (readCount(draft.row, 1) ?? 1) - 1];
  const [width, height] = [readCount(draft.width, 1), readCount(draft.height, 1)];
  if (width && height) return { unit, x, y, width, height };
  const parsed = orUndefined(() => parseElement(omitVariables(draft), panel));
  const usual = parsed ? (parsed.region ?? measure(parsed.area)) : undefined;
  return {
    unit,
    x,
    y,
    width: width ?? usual?.width ?? Math.max(1, glass.width - x),
    height: height ?? usual?.height ?? (unit === 'dots' ? panel.cell.height : 1),
  };
}

/** The settings that put an element there, with blanks for those of the other unit. */
export const spellBox = ({ unit, x, y, width, height }: Box): Draft =>
  unit === 'dots'
    ? { row: undefined, column: undefined, x, y, width, height }
    : { row: y + 1, column: x + 1, x: undefined, y: undefined, width, height };

export function convertBox(box: Box, unit: Unit, panel: Panel): Box {
  if (box.unit === unit) return box;
  const [from, to] = [measureStep(panel, box.unit), measureStep(panel, unit)];
  const scale = (value: number, side: keyof Size): number => Math.round((value * from[side]) / to[side]);
  const size = { width: scale(box.width, 'width') || 1, height: scale(box.height, 'height') || 1 };
  return { unit, x: scale(box.x, 'width'), y: scale(box.y, 'height'), ...size };
}

/** In dots, and only the part that is on the glass. */
export function findVisibleArea(box: Box, panel: Panel): Area | undefined {
  if (box.unit === 'dots' && !panel.dots) return undefined;
  const seen = overlap(areaAt(box.x, box.y, box), areaAt(0, 0, measureIn(panel, box.unit)));
  if (!seen) return undefined;
  const { x, y, ...size } = convertBox({ unit: box.unit, x: seen.x1, y: seen.y1, ...measure(seen) }, 'dots', panel);
  return areaAt(x, y, size);
}

/** Moved, and if need be shrunk, until all of it is on the glass. */
export function keepOnGlass(given: Box, panel: Panel): Box {
  const box = panel.dots ? given : convertBox(given, 'cells', panel);
  const glass = measureIn(panel, box.unit);
  const [width, height] = [Math.min(box.width, glass.width), Math.min(box.height, glass.height)];
  return { ...box, x: clamp(box.x, 0, glass.width - width), y: clamp(box.y, 0, glass.height - height), width, height };
}

export const moveBox = (box: Box, by: Point, panel: Panel): Box =>
  keepOnGlass({ ...box, x: box.x + by.x, y: box.y + by.y }, panel);

export function resizeBox(box: Box, edges: Edges, by: Point, panel: Panel): Box {
  const glass = measureIn(panel, box.unit);
  const stretch = (axis: keyof Point, side: keyof Size): [start: number, length: number] => {
    const [start, end] = [box[axis], Math.max(box[axis] + 1, Math.min(box[axis] + box[side], glass[side]))];
    if (edges[axis] === 0) return [start, box[side]];
    if (edges[axis] > 0) return [start, Math.max(1, Math.min(end + by[axis], glass[side]) - start)];
    const moved = clamp(start + by[axis], 0, end - 1);
    return [moved, end - moved];
  };
  const [[x, width], [y, height]] = [stretch('x', 'width'), stretch('y', 'height')];
  return { unit: box.unit, x, y, width, height };
}

/** What a new element asks for, in cells. */
export interface Wish {
  best: Size;
  least: Size;
}

type IsFree = (cells: Area) => boolean;

/** A frame takes no room: other things stand inside it. */
function surveyPage(elements: readonly Draft[], panel: Panel): IsFree {
  const { cell, grid } = panel;
  const taken = elements
    .filter((draft) => readType(draft) !== 'box')
    .flatMap((draft) => findVisibleArea(findBox(draft, panel), panel) ?? []);
  return ({ x1, y1, x2, y2 }) => {
    if (x1 < 0 || y1 < 0 || x2 >= grid.columns || y2 >= grid.rows) return false;
    const size = { width: (x2 - x1 + 1) * cell.width, height: (y2 - y1 + 1) * cell.height };
    const dots = areaAt(x1 * cell.width, y1 * cell.height, size);
    return !taken.some((area) => overlap(area, dots));
  };
}

const GROWTH = [
  ['x2', 1, 'width'],
  ['x1', -1, 'width'],
  ['y2', 1, 'height'],
  ['y1', -1, 'height'],
] as const;

/** To the right, to the left, down and up, as far as is free and wished for. */
function growFrom({ x, y }: Point, { best, least }: Wish, isFree: IsFree): Box | undefined {
  let area = areaAt(x, y, { width: 1, height: 1 });
  if (!isFree(area)) return undefined;
  for (const [edge, step, side] of GROWTH) {
    while (measure(area)[side] < best[side]) {
      const grown = { ...area, [edge]: area[edge] + step };
      if (!isFree(grown)) break;
      area = grown;
    }
  }
  const size = measure(area);
  const isEnough = size.width >= least.width && size.height >= least.height;
  return isEnough ? { unit: 'cells', x: area.x1, y: area.y1, ...size } : undefined;
}

/** Around the cell `at`, or else the first place that is best. Where nothing is free it lies over the others. */
export function findRoom(elements: readonly Draft[], panel: Panel, wish: Wish, at?: Point): Box {
  const { columns, rows } = panel.grid;
  const isFree = surveyPage(elements, panel);
  const starts = at
    ? [at]
    : Array.from({ length: columns * rows }, (_, n) => ({ x: n % columns, y: Math.floor(n / columns) }));
  const boxes = starts.flatMap((start) => growFrom(start, wish, isFree) ?? []);
  const [largest] = boxes.sort((a, b) => b.width * b.height - a.width * a.height);
  return largest ?? keepOnGlass({ unit: 'cells', x: 0, y: 0, ...at, ...wish.least }, panel);
}

/** For a copy: the first free place of its size from its own row on, or else one step down and to the right. */
export function findRoomBeside(elements: readonly Draft[], panel: Panel, box: Box): Box {
  const [glass, isFree] = [measureIn(panel, box.unit), surveyPage(elements, panel)];
  const step = box.unit === 'dots' ? panel.cell : { width: 1, height: 1 };
  const isClear = ({ x, y }: Point): boolean => {
    const [x1, y1] = [Math.floor(x / step.width), Math.floor(y / step.height)];
    const [x2, y2] = [Math.floor((x + box.width - 1) / step.width), Math.floor((y + box.height - 1) / step.height)];
    return isFree({ x1, y1, x2, y2 });
  };
  const places: Point[] = [];
  for (let y = box.y; y < glass.height; y += step.height) places.push({ x: box.x, y });
  for (let y = 0; y < glass.height; y += step.height)
    for (let x = 0; x < glass.width; x += step.width) places.push({ x, y });
  const free = places.find(isClear);
  return free ? { ...box, ...free } : moveBox(box, { x: step.width, y: step.height }, panel);
}
