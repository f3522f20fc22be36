// The elements that are those of lcd-widget. Each throws an InputError for a value that it cannot show.
import { clamp } from '../../fonts/font';
import type { Element, FedElement } from '../../layout/elements';
import { formatValue, isMissing, readScaled } from '../../layout/reading';
import { type Bitmap, measure, type Size } from '../../panel/bitmap';
import type { Scalar } from '../../scene/feed';
import { formatBigNumber } from '../../text/numbers';
import { barCells, barDots } from '../widgets/bar';
import { bigNumberCells } from '../widgets/big-number';
import { drawChart } from '../widgets/chart';
import { drawGauge } from '../widgets/gauge';
import { drawBar } from '../widgets/level-bar';
import { drawNumerals, fitNumerals } from '../widgets/numerals';
import { drawQrCode } from '../widgets/qr';
import { sparklineCells, sparklineDots } from '../widgets/sparkline';
import { drawWhole, type ElementContext, type Look, openTypesetter } from './look';

const drawn = new WeakMap<Element, { key: string; look: Look }>();

/** A page is drawn again whenever any of its elements changes, and these take long. */
function reuse(element: Element, key: string, draw: (size: Size) => Look): Look {
  const known = drawn.get(element);
  if (known?.key === key) return known.look;
  const look = draw(measure(element.area));
  drawn.set(element, { key, look });
  return look;
}

const toShare = (value: number, { min, max }: { min: number; max: number }): number =>
  clamp((value - min) / (max - min), 0, 1);

function findValue({ reading }: ElementContext): Exclude<Scalar, null> | undefined {
  return !reading || isMissing(reading.value) ? undefined : reading.value;
}

export const drawPlaceholder = (context: ElementContext, element: FedElement): Look =>
  drawWhole(openTypesetter(context, element), element.placeholder, 'align' in element ? element.align : 'left');

export function viewBar(context: ElementContext, element: Element<'bar'>): Look {
  const { panel } = context;
  const { region, frame } = element;
  const value = findValue(context);
  if (value === undefined) return drawPlaceholder(context, element);
  const share = toShare(readScaled(value, element), element);
  if (region && !panel.dots) return { rows: barCells(share, region.width, region.height, panel.cell.height, frame) };
  const size = measure(element.area);
  return { bitmap: panel.dots?.isDetailed ? drawBar(share, size, frame) : barDots(share, size.width, size.height, frame) };
}

/** On a character LCD, letters have no big form. */
export function drawBigDigits(context: ElementContext, element: Element<'big-number' | 'clock'>, text: string): Look {
  const { region, align } = element;
  if (!region || context.panel.dots) {
    return reuse(element, text, (size) => ({ bitmap: drawNumerals(text, size, align), isCut: !fitNumerals(text, size) }));
  }
  if (/[^\d:. -]/.test(text)) return drawWhole(openTypesetter(context, element), text, align);
  return { rows: bigNumberCells(text, region.width, region.height, align), isCut: text.length > region.width };
}

export function viewBigNumber(context: ElementContext, element: Element<'big-number'>): Look {
  const value = findValue(context);
  if (value === undefined) return drawBigDigits(context, element, element.placeholder);
  const scaled = element.factor === 1 ? value : readScaled(value, element);
  return drawBigDigits(context, element, formatBigNumber(scaled, element.decimals));
}

/** The line outlasts a spell without readings. */
export function viewSparkline(context: ElementContext, element: Element<'sparkline'>): Look {
  const { panel, reading } = context;
  const { region, factor, frame } = element;
  const samples = reading?.samples ?? [];
  const value = findValue(context);
  if ((samples.at(-1) ?? null) === null) {
    if (value !== undefined && !String(value).startsWith('[')) readScaled(value, element);
    return drawPlaceholder(context, element);
  }
  const shares = samples.map((sample) => (sample === null ? null : toShare(sample * factor, element)));
  const known = shares.filter((share) => share !== null);
  if (region && !panel.dots) {
    return { rows: sparklineCells(known.slice(-region.width), region.width, region.height, panel.cell.height) };
  }
  const size = measure(element.area);
  if (!panel.dots?.isDetailed) return { bitmap: sparklineDots(known, size.width, size.height) };
  return { bitmap: drawChart(shares.slice(-size.width), size, frame) };
}

export function viewGauge(context: ElementContext, element: Element<'gauge'>): Look {
  const value = findValue(context);
  const number = value === undefined ? undefined : readScaled(value, element);
  const share = number === undefined ? null : toShare(number, element);
  const text = number === undefined ? element.placeholder : formatValue(number, { ...element, factor: 1 }).text;
  return reuse(element, `${String(share)} ${text}`, (size) => ({ bitmap: drawGauge(share, text, size, element.align) }));
}

export function viewQrCode(context: ElementContext, element: Element<'qr'>): Look {
  const text = String((context.lastReading ? findValue(context) : element.text) ?? '');
  if (text === '') return drawPlaceholder(context, element);
  const draw = (size: Size): Bitmap => drawQrCode(text, size, context.panel.dots?.lightDots ?? true, element.align);
  return reuse(element, text, (size) => ({ bitmap: draw(size) }));
}
