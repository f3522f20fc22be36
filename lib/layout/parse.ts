// Checks a layout against a panel. A wrong element is reported and left out, and the others stand.
import { FONT_CELLS } from '../fonts/table';
import { areaAt, measure, type Size } from '../panel/bitmap';
import { measureGlass, type Panel, toArea } from '../panel/panel';
import { drawQrCode } from '../render/widgets/qr';
import { MAIN_PAGE } from '../scene/pages';
import { checkScale } from '../settings/drawing';
import { InputError, invalid, isBlank, quote } from '../settings/errors';
import { flagOff, having, keyword, number, readSettings, type Schema, shortText } from '../settings/schema';
import { isRecord, type Source } from '../settings/source';
import { readJson } from '../text/message-data';
import { type Element, ELEMENT_TYPES, ELEMENTS, type ElementType, NEEDS_DOTS, PLACE, type Place } from './elements';
import { LIMITS } from './limits';

export const LAYOUT = { rotate: flagOff };
export const LAYOUT_PAGE = { name: shortText, seconds: having(number({ min: 0.05, max: 86_400 }), { fallback: 5 }) };

interface LayoutPage {
  /** In lower case, as all page names are. */
  name: string;
  seconds: number;
  /** The later lies over the earlier. */
  elements: Element[];
}

export interface Layout {
  pages: LayoutPage[];
  rotate: boolean;
}

type Parsed = Omit<Element, keyof Place | 'title'> & Source;

const TYPE = keyword(ELEMENT_TYPES);
const TALL_TYPES: readonly ElementType[] = ['big-number', 'gauge', 'qr', 'image', 'box'];

/** What a blank `width` or `height` stands for, in dots. */
function measureUsual(element: Element, { cell }: Panel, isInDots: boolean): Size {
  if (element.type === 'image' && element.picture) return element.picture;
  if (element.type === 'line') {
    return element.direction === 'vertical' ? { width: 1, height: Infinity } : { width: Infinity, height: 1 };
  }
  if (TALL_TYPES.includes(element.type) || (element.type === 'clock' && element.big)) {
    return { width: Infinity, height: Infinity };
  }
  const font = 'font' in element ? element.font : undefined;
  return { width: Infinity, height: font ? FONT_CELLS[font].height : isInDots ? cell.height : 1 };
}

function readPlace(own: Source, panel: Panel, element: Element): Place {
  const place = readSettings(PLACE, { own, panel });
  const isInDots = place.has('x', 'y');
  if (isInDots && !panel.dots) {
    throw new InputError('x and y are for a graphic display: on a character LCD use row and column');
  }
  const usual = measureUsual(element, panel, isInDots);
  const unit = isInDots ? { width: 1, height: 1 } : panel.cell;
  const glass = isInDots ? measureGlass(panel) : { width: panel.grid.columns, height: panel.grid.rows };
  const [left = 0, top = 0] = isInDots ? [place.x, place.y] : [place.column, place.row];
  const room = { width: glass.width - left, height: glass.height - top };
  const [width = 1, height = 1] = (['width', 'height'] as const).map(
    (side) => place[side] ?? (usual[side] === Infinity ? room[side] : Math.ceil(usual[side] / unit[side])),
  );
  const size = { width: Math.min(width, room.width), height: Math.min(height, room.height) };
  const isClipped = width > room.width || height > room.height;
  if (isInDots) return { area: areaAt(left, top, size), isClipped };
  const region = { row: top, column: left, ...size };
  const area = toArea(panel, region);
  // The dots that are left under the last row are of use to what takes the whole height.
  if (panel.dots?.isDetailed && usual.height === Infinity && !place.has('height')) area.y2 = panel.dots.height - 1;
  return { area, region, isClipped };
}

/** Elements with the same key share a reading. Undefined for one that takes no messages. */
function findSource(element: Element): string | undefined {
  if (!('placeholder' in element)) return undefined;
  const { topic, property } = element;
  const fixed = element.type === 'qr' ? element.text : element.type === 'image' ? element.picture : undefined;
  if (fixed !== undefined && topic === undefined && property === undefined) return undefined;
  if (element.type !== 'image') return JSON.stringify([topic, property ?? []]);
  const { fit, dither, invert, threshold, area } = element;
  return JSON.stringify([topic, property ?? [], fit, dither, invert, threshold, measure(area)]);
}

function checkElement(element: Element, { dots }: Panel): void {
  if ('min' in element) checkScale(element);
  if (element.type === 'value' && (element.high ?? Infinity) < (element.low ?? -Infinity)) {
    throw new InputError(`high is ${String(element.high)}, but it must not be below low`);
  }
  if (element.type === 'qr') drawQrCode(element.text ?? '0', measure(element.area), dots?.lightDots ?? true);
}

/** Throws an InputError that names the setting. */
export function parseElement(own: unknown, panel: Panel, title = ''): Element {
  if (!isRecord(own)) throw invalid('the element', own, 'an object with a type');
  const type = TYPE.parse('type', own.type);
  if (NEEDS_DOTS.includes(type) && !panel.dots) {
    throw new InputError(`a ${type} needs a graphic display, such as an OLED or the VFD`);
  }
  const schema: Schema = ELEMENTS[type];
  const values: Source = readSettings(schema, { own, panel });
  const settings: Parsed = { type, ...Object.fromEntries(Object.keys(schema).map((name) => [name, values[name]])) };
  const element = { ...settings, title } as unknown as Element;
  if (!panel.dots && 'font' in element) Object.assign(element, { font: undefined, invert: false });
  Object.assign(element, readPlace(own, panel, element));
  checkElement(element, panel);
  element.source = findSource(element);
  return element;
}

export const nameUnnamedPage = (index: number): string => (index === 0 ? MAIN_PAGE : `page ${index + 1}`);

function readList(name: string, value: unknown): unknown[] {
  const list = isBlank(value) ? [] : readJson(value, name);
  if (!Array.isArray(list)) throw invalid(name, value, 'a list', { key: 'list' });
  return list as unknown[];
}

function checkLimit(what: string, count: number, limit: number): void {
  if (count > limit)
    throw new InputError(`the layout has ${count} ${what}, but the limit is ${limit}`, {
      key: 'tooMany',
      values: { most: limit },
    });
}

/**
 * `problems` name the page and element that were left out. It throws an InputError only where nothing can be made of
 * `pages`, or past a limit.
 */
export function parseLayout(own: Source, panel: Panel): { layout: Layout; problems: string[] } {
  const problems: string[] = [];
  const attempt = <Result>(title: string, parse: () => Result): Result[] => {
    try {
      return [parse()];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(`${title}: ${error.message}`);
      return [];
    }
  };
  const listed = readList('pages', own.pages);
  checkLimit('pages', listed.length, LIMITS.pages);
  const names = new Set<string>();
  const unparsed = listed.flatMap((page, n) =>
    attempt(`page ${isRecord(page) && !isBlank(page.name) ? quote(page.name) : n + 1}`, () => {
      if (!isRecord(page)) throw invalid('it', page, 'an object with a name and elements');
      const { name: typed, seconds } = readSettings(LAYOUT_PAGE, { own: page });
      const name = typed?.toLowerCase() ?? nameUnnamedPage(n);
      if (names.has(name)) throw new InputError('another page has the same name');
      names.add(name);
      return { name, seconds, elements: readList('elements', page.elements) };
    }),
  );
  const count = unparsed.reduce((sum, { elements }) => sum + elements.length, 0);
  checkLimit('elements', count, LIMITS.elements);

  let pictureDots = 0;
  const pages = unparsed.map((page) => ({
    ...page,
    elements: page.elements.flatMap((source, n) => {
      const type = isRecord(source) ? ELEMENT_TYPES.find((known) => known === source.type) : undefined;
      const title = `page ${quote(page.name)}, element ${n + 1}${type ? ` (${type})` : ''}`;
      const parsed = attempt(title, () => parseElement(source, panel, title));
      if (parsed[0]?.type === 'image') pictureDots += parsed[0].picture?.dots.length ?? 0;
      checkLimit('dots in stored pictures', pictureDots, LIMITS.allPictureDots);
      return parsed;
    }),
  }));
  return { layout: { pages, rotate: readSettings(LAYOUT, { own }).rotate }, problems };
}
