// The elements that are those of lcd-widget. Each throws an InputError for a value that it cannot show.
import { FONT_CELLS } from '../../fonts/table';
import type { Element, FedElement } from '../../layout/elements';
import { isMissing, readScaled } from '../../layout/reading';
import { measure, type Size } from '../../panel/bitmap';
import type { ReadingValue } from '../../scene/feed';
import { toShare } from '../../settings/drawing';
import { formatBigNumber } from '../../text/numbers';
import { drawFigure, drawPlaceholder, type Figure, layOutFigure, listGaugeTexts } from '../widgets/figure';
import { fitNumerals } from '../widgets/numerals';
import { drawWhole, type ElementContext, type Look, openTypesetter } from './look';

type Widget = Element<Figure['widget'] | 'clock'>;

/** Of the smallest digits, with the gap after each. */
const SMALLEST = FONT_CELLS['5x7'];

const fitsDigits = (text: string, size: Size): boolean =>
  (text.length * SMALLEST.width <= size.width && size.height >= SMALLEST.height) || !!fitNumerals(text, size);

function viewFigure({ panel }: ElementContext, element: Widget, figure: Figure): Look {
  const { region, area, align } = element;
  const [{ dots, cell }, size] = [panel, measure(area)];
  const style = { align, frame: 'frame' in element && element.frame };
  if (!dots) {
    if (!region || figure.widget === 'gauge' || figure.widget === 'qr') return {};
    const isCut = figure.widget === 'big-number' && figure.text.length > region.width;
    return { rows: layOutFigure(figure, region, cell.height, style), isCut };
  }
  // In cells, bars and charts leave their lowest row of dots dark, as letters do.
  const gap = Number(region !== undefined && dots.isDetailed && 'frame' in element);
  const bitmap = drawFigure(dots, figure, { ...size, height: size.height - gap }, style);
  return { bitmap, isCut: figure.widget === 'big-number' && !fitsDigits(figure.text, size) };
}

function findValue({ reading }: ElementContext): Exclude<ReadingValue, null> | undefined {
  return !reading || isMissing(reading.value) || reading.value === '' ? undefined : reading.value;
}

export function viewPlaceholder(context: ElementContext, element: Exclude<FedElement, { type: 'value' }>): Look {
  const { type, placeholder, area } = element;
  const align = 'align' in element ? element.align : 'left';
  if (type !== 'gauge' && type !== 'qr') return drawWhole(openTypesetter(context, element), placeholder, align);
  return { bitmap: drawPlaceholder(type, placeholder, measure(area), align) };
}

export function viewBar(context: ElementContext, element: Element<'bar'>): Look {
  const value = findValue(context);
  if (value === undefined) return viewPlaceholder(context, element);
  return viewFigure(context, element, { widget: 'bar', share: toShare(readScaled(value, element), element) });
}

/** In cells, letters have no big form. */
export function drawBigDigits(context: ElementContext, element: Element<'big-number' | 'clock'>, text: string): Look {
  if (context.panel.dots || /^[\d:. -]*$/.test(text))
    return viewFigure(context, element, { widget: 'big-number', text });
  return drawWhole(openTypesetter(context, element), text, element.align);
}

export function viewBigNumber(context: ElementContext, element: Element<'big-number'>): Look {
  const value = findValue(context);
  if (value === undefined) return drawBigDigits(context, element, element.placeholder);
  // Digits that came as text keep their zeros, and may be a time.
  const isDigits = typeof value === 'string' && /^[\d:. -]+$/.test(value) && element.factor === 1;
  return drawBigDigits(
    context,
    element,
    formatBigNumber(isDigits ? value : readScaled(value, element), element.decimals),
  );
}

/** The line outlasts a spell without readings. */
export function viewSparkline(context: ElementContext, element: Element<'sparkline'>): Look {
  const { panel, reading } = context;
  const value = findValue(context);
  const isList = reading?.isList === true;
  if (!isList && value !== undefined) readScaled(value, element);
  if (!reading?.samples?.length || (!isList && value === undefined)) return viewPlaceholder(context, element);
  const { width } = panel.dots || !element.region ? measure(element.area) : element.region;
  const shares = reading.samples.slice(-width).map((sample) => toShare(sample * element.factor, element));
  return viewFigure(context, element, { widget: 'sparkline', shares });
}

export function viewGauge(context: ElementContext, element: Element<'gauge'>): Look {
  const value = findValue(context);
  if (value === undefined) return viewPlaceholder(context, element);
  const number = readScaled(value, element);
  const unit = element.unit ?? (element.factor === 1 ? context.reading?.unit : undefined);
  const texts = listGaugeTexts(number, element.decimals, unit);
  return viewFigure(context, element, { widget: 'gauge', share: toShare(number, element), texts });
}

export function viewQrCode(context: ElementContext, element: Element<'qr'>): Look {
  const text = String((context.lastReading ? findValue(context) : element.text) ?? '');
  return text === '' ? viewPlaceholder(context, element) : viewFigure(context, element, { widget: 'qr', text });
}
