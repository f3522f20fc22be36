import { glyphRowsOf } from '../drivers/device';
import { InputError, invalid } from '../settings/errors';
import type { Settings } from '../settings/settings';
import { numberOf, toNumber } from '../settings/values';
import { BLANK, type Cell, type Region } from '../scene/cell';
import type { Bitmap } from '../drivers/gu128x32f/columns';
import { ALIGNMENTS } from '../scene/layout';
import { areaOfCells, type Page, VFD_CELL_WIDTH } from '../scene/page';
import { barCells, barDots } from '../render/widgets/bar';
import { bigNumberCells, bigNumberDots } from '../render/widgets/big-number';
import { sparklineCells, sparklineDots } from '../render/widgets/sparkline';
import { textOf } from '../text/payload';
import { type Drawing, regionOf, type Stage, staleOf } from './command';
import { decimalsOf } from './lines';
import { motionOf } from './text-flow';

const LONGEST_BIG_NUMBER = 64;
const LONGEST_SERIES = 65_536;

/** One widget with its value, for either kind of glass. */
interface Rendering {
  cells(page: Page, cellHeight: number): Cell[][];
  dots(page: Page, width: number, height: number): Bitmap;
}

type Widget = (settings: Settings, payload: unknown, region: Region, stage: Stage) => Rendering;

/** Where a value lies between `min` and `max`, from 0 to 1. */
function scaleOf(settings: Settings): (value: number) => number {
  const [min, max] = [settings.number('min') ?? 0, settings.number('max') ?? 100];
  if (max <= min) throw new InputError(`max is ${max}, but it must be above min, which is ${min}`);
  return (value) => Math.max(0, Math.min(1, (value - min) / (max - min)));
}

const bar: Widget = (settings, payload, { width, height }) => {
  const share = scaleOf(settings)(toNumber('payload', payload));
  const framed = settings.boolean('frame') ?? false;
  return {
    cells: (_, cellHeight) => barCells(share, width, height, cellHeight, framed),
    dots: (_, dotsWide, dotsHigh) => barDots(share, dotsWide, dotsHigh, framed),
  };
};

const bigNumber: Widget = (settings, payload, { width, height }) => {
  const decimals = decimalsOf(settings);
  const { lines } = textOf(decimals === undefined ? payload : (numberOf(payload) ?? payload), decimals);
  const line = lines.length === 1 ? (lines[0] ?? '') : '';
  if (!/^[\d:. -]+$/.test(line)) throw invalid('payload', payload, 'a number, or digits with ":", "." and "-"');
  const text = line.slice(0, LONGEST_BIG_NUMBER); // still too wide for any glass
  const align = settings.choice('align', ALIGNMENTS);
  return {
    cells: () => bigNumberCells(text, width, height, align),
    dots: (_, dotsWide, dotsHigh) => bigNumberDots(text, dotsWide, dotsHigh, align),
  };
};

/** A number is added to the line; an array replaces it. */
const sparkline: Widget = (settings, payload, region, { screen }) => {
  const scale = scaleOf(settings);
  const capacity = region.width * (screen.device.isVfd ? VFD_CELL_WIDTH : 1);
  const series: unknown[] = Array.isArray(payload) ? payload : [payload];
  if (series.length > LONGEST_SERIES)
    throw new InputError(`payload is too long: the limit is ${LONGEST_SERIES} values`);
  const added = series.slice(-capacity).map((value) => toNumber('payload', value));
  const shares = ({ histories }: Page): number[] => {
    const key = Object.values(region).join();
    const values = [...(Array.isArray(payload) ? [] : (histories.get(key) ?? [])), ...added].slice(-capacity);
    histories.set(key, values);
    return values.map(scale);
  };
  return {
    cells: (page, cellHeight) => sparklineCells(shares(page), region.width, region.height, cellHeight),
    dots: (page, width, height) => sparklineDots(shares(page), width, height),
  };
};

const WIDGETS = { bar, 'big-number': bigNumber, sparkline };

export const widget: Drawing = (stage, settings, payload) => {
  const { screen } = stage;
  const { geometry, isVfd } = screen.device;
  const kind = settings.choice('widget', ['bar', 'big-number', 'sparkline']);
  const height = settings.integer('height', { min: 1, max: 4 }) ?? (kind === 'big-number' ? geometry.rows : 1);
  const region = regionOf(settings, geometry, height);
  const rendering = WIDGETS[kind](settings, payload, region, stage);
  const flow = { align: settings.choice('align', ALIGNMENTS), wraps: false, stale: staleOf(screen, settings) };
  return (page) => {
    page.fill(region, BLANK);
    if (isVfd) {
      const { x1, y1, x2, y2 } = areaOfCells(geometry, region);
      page.graphics().paste(x1, y1, rendering.dots(page, x2 - x1 + 1, y2 - y1 + 1));
    } else
      rendering
        .cells(page, glyphRowsOf(screen.device))
        .forEach((cells, n) => page.write(region.row + n, region.column, cells));
    for (let n = 0; n < region.height; n++) {
      page.animate(region.row + n, region.column, motionOf(flow, [], region.width, n, screen.now));
    }
  };
};
