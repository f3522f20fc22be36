// One page of a layout as the glass would show it, with what is wrong with each element. For the designer.
import { clamp } from '../panel/arithmetic';
import type { Frame } from '../panel/frame';
import type { Panel } from '../panel/panel';
import { findRepertoire } from '../render/alphabet';
import { viewElement } from '../render/elements/element';
import { viewOutline } from '../render/elements/pictures';
import type { Look } from '../render/elements/look';
import { render } from '../render/frame';
import { eachDot, measure } from '../panel/bitmap';
import { measureGlass } from '../panel/panel';
import { isPicture } from '../scene/cell';
import type { Reading } from '../scene/feed';
import { advanceScene, createScene, takeMark } from '../scene/scene';
import { InputError } from '../settings/errors';
import { toPath } from '../text/message-data';
import { SlotTable } from '../text/slots';
import { drawLayout } from './draw';
import { type Element, type FedElement, isFed } from './elements';
import type { HeardTopic, Histories } from './heard';
import { parseElement } from './parse';
import { takeReading } from './reading';

export interface ElementReport {
  /** With its place. Undefined where `error` says what is wrong with its settings. */
  element?: Element;
  error?: string;
  /** Why it cannot show the value that was heard. */
  problem?: string;
  /** Its number is shown as `#`s, or its text or picture is cut off. */
  isCut: boolean;
  /** No value has been heard for it. */
  isSample: boolean;
  /** The indexes of the elements that share a dot or a cell with it. */
  overlaps: number[];
  /** The custom glyphs that it needs on a character LCD. */
  glyphs: string[];
}

export interface PagePreview {
  frame: Frame;
  /** The frame is out of date after this long. */
  validMs: number;
  /** One for each element, in their order. */
  reports: ElementReport[];
  /** How many different glyphs the page needs, of the panel's `glyphs.slots`. */
  glyphCount: number;
}

const OWNER = 'preview';
const SAMPLE = { value: 21.5, share: 0.62, address: 'nodered.org' };

function makeSample(element: FedElement): unknown {
  if (element.type === 'qr') return element.text ?? SAMPLE.address;
  if (element.type === 'image') return undefined;
  const { factor } = element;
  if (element.type === 'value' && element.map?.[0]) return element.map[0].value;
  if (element.type === 'big-number') return SAMPLE.value / (factor || 1);
  if (element.type === 'value') {
    const { low = -Infinity, high = Infinity } = element;
    return clamp(SAMPLE.value, low, high) / (factor || 1);
  }
  const at = (share: number): number => (element.min + share * (element.max - element.min)) / (factor || 1);
  if (element.type !== 'sparkline') return at(SAMPLE.share);
  return Array.from({ length: element.region?.width ?? 32 }, (_, n) => at(0.5 + 0.4 * Math.sin(n / 2.5)));
}

function findHeard({ topic, property = [] }: FedElement, heard: readonly HeardTopic[]) {
  const candidates = heard.filter((each) => topic === undefined || each.topic === topic);
  const isSame = (path: string): boolean =>
    path.length <= 256 && toPath('property', path).join('.') === property.join('.');
  for (const naming of candidates.toSorted((a, b) => a.ageMs - b.ageMs)) {
    const found = naming.properties.find((each) => isSame(each.property));
    if (found) return { value: found.value, naming };
  }
  return undefined;
}

function listGlyphs(panel: Panel, { rows = [] }: Look): string[] {
  if (panel.dots) return [];
  const { rom } = findRepertoire(panel);
  const keys = rows.flat().flatMap((cell) => {
    if (typeof cell === 'string') return rom.findCode(cell) === undefined ? cell : [];
    return cell && isPicture(cell) ? cell.key : [];
  });
  return [...new Set(keys)];
}

/** For each element, those that it shares a dot with. What stands on a filled box is meant to. */
function findOverlaps(panel: Panel, elements: readonly (Element | undefined)[]): number[][] {
  const glass = measureGlass(panel);
  const holders = Array.from({ length: glass.width * glass.height }, (): number[] => []);
  const overlaps = elements.map(() => new Set<number>());
  elements.forEach((element, n) => {
    if (!element || (element.type === 'box' && element.style === 'filled')) return;
    const { area } = element;
    const outline = viewOutline({ panel }, element);
    const isHeld = (x: number, y: number): boolean =>
      outline?.bitmap
        ? outline.bitmap.dots[y * measure(area).width + x] === 1
        : !outline ||
          outline.rows?.[Math.floor(y / panel.cell.height)]?.[Math.floor(x / panel.cell.width)] !== undefined;
    eachDot(glass, area, (index, x, y) => {
      if (!isHeld(x - area.x1, y - area.y1)) return;
      for (const other of holders[index] ?? []) {
        // Rules and frames may cross.
        if (outline && /^(line|box)$/.test(elements[other]?.type ?? '')) continue;
        overlaps[n]?.add(other);
        overlaps[other]?.add(n);
      }
      holders[index]?.push(n);
    });
  });
  return overlaps.map((set) => [...set]);
}

/** `sources` are the page's elements as the flow stores them. Those that `heard` has no value for show samples. */
export function previewPage(
  panel: Panel,
  sources: readonly unknown[],
  heard: readonly HeardTopic[] = [],
  wallClock = Date.now(),
  histories: Histories = {},
): PagePreview {
  const reports = sources.map((source): ElementReport => {
    const report = { isCut: false, isSample: false, overlaps: [], glyphs: [] };
    try {
      return { ...report, element: parseElement(source, panel) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ...report, error: error.message };
    }
  });
  const readings = new Map<string, Reading>();
  reports.forEach((report, n) => {
    const { element } = report;
    if (!element || !isFed(element)) return;
    const history = element.type === 'sparkline' ? histories[element.source] : undefined;
    // Each has a sample of its own.
    element.source = String(n);
    const found = element.type === 'image' || element.type === 'sparkline' ? undefined : findHeard(element, heard);
    const value = found ? found.value : (history?.samples?.at(-1) ?? makeSample(element));
    report.isSample = !found && !history;
    if (value === undefined) return;
    const options = { at: wallClock, naming: found?.naming ?? {}, keepsSamples: element.type === 'sparkline' };
    readings.set(element.source, { ...takeReading(undefined, value, options), ...history, changedAt: 0 });
  });

  const scene = createScene(panel);
  const elements = reports.flatMap(({ element }) => element ?? []);
  const context = { scene, panel, mark: takeMark(scene, OWNER), isSimulated: true };
  drawLayout(context, { pages: [{ name: OWNER, seconds: 0, elements }], rotate: false });
  for (const [source, reading] of readings) scene.feeds.get(OWNER)?.readings.set(source, reading);
  // The page came up at 0, so that its scrolling and blinking go on from one preview to the next.
  advanceScene(scene, panel.grid, 0, 0);
  advanceScene(scene, panel.grid, wallClock, wallClock);

  const overlaps = findOverlaps(
    panel,
    reports.map(({ element }) => element),
  );
  reports.forEach((report, n) => {
    if (!report.element) return;
    const look = viewElement(context, report.element, readings.get(String(n)), 0);
    const { problem, isCut = false } = look;
    Object.assign(report, { problem, isCut, overlaps: overlaps[n], glyphs: listGlyphs(panel, look) });
  });
  const { frame, until } = render(scene, panel, new SlotTable(panel.glyphs.slots));
  const glyphCount = new Set(reports.flatMap(({ glyphs }) => glyphs)).size;
  return { frame, validMs: until - wallClock, reports, glyphCount };
}
