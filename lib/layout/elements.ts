// The elements that a layout is made of, each with its settings.
import { FONT_NAMES } from '../fonts/table';
import type { Area, Bitmap } from '../panel/bitmap';
import { measureGlass, type Region } from '../panel/panel';
import { ALIGNMENTS } from '../scene/cell';
import { DECIMALS, SCALE, SHADING } from '../settings/drawing';
import { InputError, invalid, isBlank } from '../settings/errors';
import {
  choice,
  flagOff,
  having,
  integer,
  keyword,
  number,
  parsed,
  position,
  seconds,
  type Setting,
  shortText,
  type Values,
} from '../settings/schema';
import { isObject } from '../settings/source';
import { toLocale, toTimeZone } from '../text/clock';
import { toPath } from '../text/message-data';
import { NO_VALUE } from '../text/numbers';
import { LIMITS } from './limits';
import { unpackPicture } from './picture';

interface MapEntry {
  value: string;
  text: string;
}

/** Not trimmed, so that a unit can start with a space. */
function toText(name: string, value: unknown): string {
  const text = typeof value === 'number' || typeof value === 'boolean' ? String(value) : value;
  if (typeof text === 'string' && text.length <= LIMITS.text) return text;
  throw invalid(name, value, `text of at most ${LIMITS.text} characters`, {
    key: 'shortText',
    values: { most: LIMITS.text },
  });
}

function toMap(name: string, list: unknown): MapEntry[] {
  if (!Array.isArray(list) || !list.every(isObject))
    throw invalid(name, list, 'a list of { value, text }', { key: 'valueMap' });
  if (list.length > LIMITS.mapEntries) {
    throw new InputError(`${name} is too long: the limit is ${LIMITS.mapEntries} entries`, {
      key: 'tooMany',
      values: { most: LIMITS.mapEntries },
    });
  }
  return list
    .filter(({ value }) => !isBlank(value))
    .map(({ value, text }) => ({
      value: toText(`a value in ${name}`, value).trim().toLowerCase(),
      text: toText(`a text in ${name}`, text ?? ''),
    }));
}

const text = parsed(toText);
const dot = (side: 'width' | 'height'): Setting<number> =>
  integer((panel) => ({ min: 0, max: panel && measureGlass(panel)[side] - 1 }));
const length = integer({ min: 1, max: 1024 });

/** With `x` or `y`, `width` and `height` are in dots too. */
export const PLACE = {
  row: position('rows'),
  column: position('columns'),
  x: dot('width'),
  y: dot('height'),
  width: length,
  height: length,
};

/** `font` and `invert` do nothing on a character LCD. */
const LETTERING = { align: choice(ALIGNMENTS), font: keyword(FONT_NAMES), invert: flagOff };

const SOURCE = {
  topic: shortText,
  property: parsed(toPath),
  staleAfter: having(seconds, { fallback: 0 }),
  placeholder: having(shortText, { fallback: NO_VALUE }),
};

const FACTOR = { factor: having(number(), { fallback: 1 }) };
const DIGITS = { ...DECIMALS, ...FACTOR };
const CENTRED = { align: having(keyword(ALIGNMENTS), { fallback: 'center' }) };

/** The settings of each type, beside those of `PLACE`. */
export const ELEMENTS = {
  text: { text, ...LETTERING, scroll: flagOff },
  value: {
    label: text,
    unit: text,
    ...SOURCE,
    ...DIGITS,
    map: parsed<MapEntry[], readonly { value: string | number | boolean; text: string }[]>(toMap),
    low: number(),
    high: number(),
    ...LETTERING,
  },
  clock: {
    format: having(shortText, { fallback: 'HH:mm' }),
    locale: parsed(toLocale),
    timeZone: parsed(toTimeZone),
    big: flagOff,
    ...LETTERING,
  },
  bar: { ...SOURCE, ...FACTOR, ...SCALE, frame: flagOff, align: choice(ALIGNMENTS) },
  'big-number': { ...SOURCE, ...DIGITS, align: choice(ALIGNMENTS) },
  sparkline: { ...SOURCE, ...FACTOR, ...SCALE, frame: flagOff, align: choice(ALIGNMENTS) },
  gauge: { unit: text, ...SOURCE, ...DIGITS, ...SCALE, ...CENTRED },
  /** With `text` and neither `topic` nor `property`, it is fixed. */
  qr: { text, ...SOURCE, ...CENTRED },
  /** A stored `picture` is shown until one comes by `topic` or `property`, to which the other settings apply. */
  image: {
    picture: parsed<Bitmap>(unpackPicture),
    ...SOURCE,
    fit: choice(['contain', 'cover', 'none']),
    ...SHADING,
  },
  /** `auto` runs along the longer side. */
  line: { direction: choice(['auto', 'horizontal', 'vertical', 'rising', 'falling']) },
  box: { style: choice(['outline', 'rounded', 'filled']) },
};

export type ElementType = keyof typeof ELEMENTS;
export const ELEMENT_TYPES = Object.keys(ELEMENTS) as [ElementType, ...ElementType[]];

/** The types that a character LCD cannot show. */
export const NEEDS_DOTS: readonly ElementType[] = ['gauge', 'qr'];

/** Where an element is, clipped to the glass. */
export interface Place {
  /** In dots; on a character panel without the gaps. */
  area: Area;
  /** Where it was placed in cells. */
  region?: Region;
  /** Part of the box that it was given is off the glass. */
  isClipped: boolean;
}

/** An element that has been checked against its panel: plain data, with every default filled in. */
export type Element<Type extends ElementType = ElementType> = {
  [Each in Type]: Omit<Values<(typeof ELEMENTS)[Each]>, 'has' | 'isOwn'> &
    Place & {
      type: Each;
      /** Names it in a message to the user: `page "home", element 2 (value)`. */
      title: string;
      /** The key of its reading, if it takes messages. */
      source?: string;
    };
}[Type];

/** The elements that can take messages. */
export type FedElement = Extract<Element, { placeholder: string }>;

export const isFed = (element: Element): element is FedElement & { source: string } => element.source !== undefined;
