// A widget with its value, as plain data, and how it looks in dots or in cells.
import { type Bitmap, reframe, type Size } from '../../panel/bitmap';
import type { DotField } from '../../panel/panel';
import type { Align, Cell } from '../../scene/cell';
import { formatNumber } from '../../text/numbers';
import { barCells, barDots, drawBar } from './bar';
import { bigNumberCells, bigNumberDots } from './big-number';
import { drawChart } from './chart';
import { drawGauge } from './gauge';
import { drawNumerals } from './numerals';
import { drawQrCode } from './qr';
import { sparklineCells, sparklineDots } from './sparkline';

/** A share is from 0 to 1. */
export type CellFigure =
  | { widget: 'bar'; share: number }
  | { widget: 'big-number'; text: string }
  | { widget: 'sparkline'; shares: readonly number[] };

export type Figure =
  CellFigure | { widget: 'gauge'; share: number | null; texts: readonly string[] } | { widget: 'qr'; text: string };

interface FigureStyle {
  frame: boolean;
  align: Align;
}

/** A low font is enough for a placeholder that stands for no number. */
const PLACEHOLDER_HEIGHT = 10;

/** Best first. Without `decimals` it has three digits, and for want of room it gives up its places, then its unit. */
export function listGaugeTexts(value: number, decimals: number | undefined, unit = ''): string[] {
  const whole = Math.sign(value) * Math.round(Math.abs(value));
  const short = Math.abs(value) < 100 ? Number(value.toPrecision(3)) : whole;
  const values = decimals === undefined ? [short, Math.abs(value) < 10 ? short : whole] : [value];
  const numbers = values.map((number) => formatNumber(number, decimals));
  return [...new Set([...numbers.map((text) => text + unit), ...numbers])];
}

/** Only a QR code can fail: an InputError says that it does not fit. */
export function drawFigure(dots: DotField, figure: Figure, size: Size, { frame, align }: FigureStyle): Bitmap {
  const [{ isDetailed, lightDots }, { width, height }] = [dots, size];
  switch (figure.widget) {
    case 'bar':
      return isDetailed ? drawBar(figure.share, size, frame) : barDots(figure.share, width, height, frame);
    case 'big-number':
      return isDetailed ? drawNumerals(figure.text, size, align) : bigNumberDots(figure.text, width, height, align);
    case 'sparkline':
      return isDetailed ? drawChart(figure.shares, size, frame) : sparklineDots(figure.shares, width, height);
    case 'gauge':
      return drawGauge(figure.share, figure.texts, size, align);
    case 'qr':
      return drawQrCode(figure.text, size, lightDots, align);
  }
}

/** What a widget shows while it has no reading. */
export function drawPlaceholder(widget: Figure['widget'], text: string, size: Size, align: Align): Bitmap {
  if (widget === 'gauge') return drawGauge(null, [text], size, align);
  const height = widget === 'big-number' ? size.height : Math.min(size.height, PLACEHOLDER_HEIGHT);
  return reframe(drawNumerals(text, { width: size.width, height }, align), size, 0, (size.height - height) >> 1);
}

/** `size` is in cells. */
export function layOutFigure(figure: CellFigure, size: Size, cellHeight: number, style: FigureStyle): Cell[][] {
  const { width, height } = size;
  if (figure.widget === 'bar') return barCells(figure.share, width, height, cellHeight, style.frame);
  if (figure.widget === 'big-number') return bigNumberCells(figure.text, width, height, style.align);
  return sparklineCells(figure.shares, width, height, cellHeight);
}
