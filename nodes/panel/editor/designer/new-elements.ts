// What an element starts as, when it comes from the palette or from a value that the panel has heard.
import { ELEMENTS, type ElementType } from '../../../../lib/layout/elements';
import type { HeardTopic } from '../../../../lib/layout/heard';
import type { Size } from '../../../../lib/panel/bitmap';
import type { Panel } from '../../../../lib/panel/panel';
import { isBlank } from '../../../../lib/settings/errors';
import { readNumber } from '../../../../lib/settings/values';
import type { Translate } from '../../../editor/strings';
import type { Draft } from '../drafts';
import type { Point } from './drag';
import { convertBox, findRoom, readType, spellBox, type Wish } from './places';

export interface HeardValue {
  heard: HeardTopic;
  property: string;
  value: HeardTopic['properties'][number]['value'];
}

/** A row of a 20x4 or an OLED; half of a 40x2's. */
const LONGEST_ROW = 21;
const PLACED_BY_DOT: readonly (ElementType | undefined)[] = ['gauge', 'qr', 'image', 'line', 'box'];
/** Last words of a topic or property that say nothing of what is measured. */
const VAGUE = /^(state|status|value|val|sensor|data|get|\d+)$/i;
/** Only what holds in every country: a temperature may be in either scale. */
const UNITS: [RegExp, string][] = [
  [/^temp(erature?)?$/i, '°'],
  [/^(humidity|battery|moisture)$/i, '%'],
];

export const omitBlanks = (draft: Draft): Draft =>
  Object.fromEntries(Object.entries(draft).filter(([, value]) => value !== undefined && value !== ''));

export function createDraft(type: ElementType, t: Translate): Draft {
  if (type === 'text') return { type, text: t('sample.text') };
  return type === 'value' ? { type, label: t('sample.value') } : { type };
}

function findWish(draft: Draft, { cell, grid, dots }: Panel): Wish {
  const cells = (width: number, height: number): Size => ({
    width: Math.min(grid.columns, Math.ceil(width)),
    height: Math.min(grid.rows, Math.ceil(height)),
  });
  const inDots = (width: number, height: number): Size => cells(width / cell.width, height / cell.height);
  const row = grid.columns > LONGEST_ROW ? grid.columns / 2 : grid.columns;
  switch (readType(draft)) {
    case 'text':
      return { best: cells(String(draft.text).length, 1), least: cells(2, 1) };
    case 'clock':
      return { best: cells(5, 1), least: cells(5, 1) };
    case 'big-number':
      return dots ? { best: inDots(66, 24), least: inDots(30, 14) } : { best: cells(14, 2), least: cells(8, 2) };
    case 'sparkline':
      return { best: cells(row, dots ? 24 / cell.height : 2), least: cells(4, 1) };
    case 'gauge':
      return { best: inDots(60, 40), least: inDots(36, 24) };
    case 'qr':
      return { best: inDots(40, 40), least: inDots(32, 32) };
    case 'image':
      return { best: dots ? inDots(32, 32) : cells(3, 2), least: cells(1, 1) };
    case 'box':
      return { best: cells(row / 2, 3), least: cells(3, 2) };
    default:
      return { best: cells(row, 1), least: cells(4, 1) };
  }
}

/** With a place among `elements`: around the cell `at`, or else wherever there is room. */
export function placeDraft(draft: Draft, elements: readonly Draft[], panel: Panel, at?: Point): Draft {
  const type = readType(draft);
  const room = findRoom(elements, panel, findWish(draft, panel), at);
  const box = panel.dots && PLACED_BY_DOT.includes(type) ? convertBox(room, 'dots', panel) : room;
  const rule = type === 'line' && box.unit === 'dots' && { y: box.y + (box.height >> 1), height: 1 };
  return omitBlanks({ ...draft, ...spellBox({ ...box, ...rule }) });
}

const spellSource = ({ heard, property }: HeardValue): Draft => ({ topic: heard.topic, property });

function toLabel(word: string): string {
  const spaced = word.replace(/[_-]+/g, ' ').trim();
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

/** So that 21.4375 does not take the label's room. */
function suggestDecimals(value: unknown): number | undefined {
  const number = Math.abs(readNumber(value) ?? 0);
  if (Number.isInteger(number) || number < 1) return undefined;
  return number < 10 && number !== Number(number.toFixed(1)) ? 2 : 1;
}

/** The next of 200, 500, 1000, 2000 and so on that leaves room above `value`. */
function suggestLimit(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(1.5 * value));
  return decade * ([2, 5].find((step) => step * decade >= 1.5 * value) ?? 10);
}

/** The changes that feed this value to an element that is there, and let it show it. Undefined if it takes none. */
export function feedDraft(draft: Draft, source: HeardValue): Draft | undefined {
  const type = readType(draft);
  const schema = type ? ELEMENTS[type] : {};
  if (!('topic' in schema)) return undefined;
  const number = (readNumber(source.value) ?? 0) * (readNumber(draft.factor) ?? 1);
  const suggestions = {
    decimals: suggestDecimals(number),
    min: number < 0 ? -suggestLimit(-number) : undefined,
    max: number > ELEMENTS.bar.max.fallback ? suggestLimit(number) : undefined,
  };
  const open = Object.entries(suggestions).filter(([name]) => name in schema && isBlank(draft[name]));
  return { ...spellSource(source), ...Object.fromEntries(open) };
}

/** A labelled value. Where the page has that label already, the next word up the path tells the two apart. */
export function createValueDraft(source: HeardValue, elements: readonly Draft[]): Draft {
  const { heard, property, value } = source;
  const isState = property === '' || property === 'state';
  const words = [...heard.topic.split('/'), ...property.split(/[.[\]"']/)].filter((word) => word && !VAGUE.test(word));
  const labels = words.map(toLabel).reverse();
  const free = labels.find((label) => !elements.some((other) => other.label === label));
  const usualUnit = UNITS.find(([name]) => readNumber(value) !== undefined && name.test(words.at(-1) ?? ''))?.[1];
  return omitBlanks({
    type: 'value',
    label: (isState ? heard.label : undefined) ?? free ?? labels[0],
    unit: (isState ? heard.unit : undefined) ?? usualUnit,
    decimals: suggestDecimals(value),
    ...spellSource(source),
  });
}
