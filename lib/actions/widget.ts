import { type Bitmap, measure } from '../panel/bitmap';
import { type Panel, type Region, toArea } from '../panel/panel';
import { clip, fit } from '../render/layout';
import { barCells, barDots } from '../render/widgets/bar';
import { bigNumberCells, bigNumberDots } from '../render/widgets/big-number';
import { sparklineCells, sparklineDots } from '../render/widgets/sparkline';
import { pasteDots } from '../scene/canvas';
import { ALIGNMENTS, BLANK, type Cell } from '../scene/cell';
import { addLive } from '../scene/live';
import { fillCells, openCanvas, type Pen, writeCells } from '../scene/page';
import { InputError } from '../settings/errors';
import { choice, flagOff, having, integer, number, type Values } from '../settings/schema';
import { isNoReading, toNumber } from '../settings/values';
import { readJson } from '../text/message-data';
import { formatBigNumber } from '../text/numbers';
import { FIELD, onPage, readRegion } from './action';
import { DECIMALS } from './lines';
import { readPlaceholder, STALE } from './text-layout';

const LONGEST_SERIES = 65_536;

const schema = {
  widget: choice(['bar', 'big-number', 'sparkline']),
  ...FIELD,
  // Up to four rows are taken on any display, and clipped.
  height: integer((panel) => ({ min: 1, max: panel && Math.max(4, panel.grid.rows) })),
  min: having(number(), { fallback: 0 }),
  max: having(number(), { fallback: 100 }),
  frame: flagOff,
  align: choice(ALIGNMENTS),
  ...DECIMALS,
  ...STALE,
};

type Settings = Values<typeof schema>;

/** One widget with its value, for either kind of glass. */
interface Look {
  cells(pen: Pen, cellHeight: number): Cell[][];
  dots(pen: Pen, width: number, height: number): Bitmap;
}

/** Gives undefined for a sensor that has no reading. */
type Widget = (settings: Settings, payload: unknown, region: Region, panel: Panel) => Look | undefined;

/** Where a value lies between `min` and `max`, from 0 to 1. */
function readScale({ min, max }: Settings): (value: number) => number {
  if (max <= min) throw new InputError(`max is ${max}, but it must be above min, which is ${min}`);
  return (value) => Math.max(0, Math.min(1, (value - min) / (max - min)));
}

const bar: Widget = (settings, payload, { width, height }) => {
  const [scale, { frame }] = [readScale(settings), settings];
  if (isNoReading(payload)) return undefined;
  const share = scale(toNumber('payload', payload));
  return {
    cells: (_, cellHeight) => barCells(share, width, height, cellHeight, frame),
    dots: (_, dotsWide, dotsHigh) => barDots(share, dotsWide, dotsHigh, frame),
  };
};

const bigNumber: Widget = ({ decimals, align }, payload, { width, height }) => {
  const text = formatBigNumber(payload, decimals);
  return {
    cells: () => bigNumberCells(text, width, height, align),
    dots: (_, dotsWide, dotsHigh) => bigNumberDots(text, dotsWide, dotsHigh, align),
  };
};

/** A number is added to the line; an array replaces it. The line outlasts a spell without readings. */
const sparkline: Widget = (settings, payload, region, panel) => {
  const scale = readScale(settings);
  const capacity = region.width * (panel.dots ? panel.cell.width : 1);
  const data = readJson(payload);
  const series: unknown[] = Array.isArray(data) ? data : [data];
  if (series.length > LONGEST_SERIES)
    throw new InputError(`payload is too long: the limit is ${LONGEST_SERIES} values`);
  const readings = series.slice(-capacity).filter((value) => !isNoReading(value));
  if (readings.length === 0 && series.length > 0) return undefined;
  const added = readings.map((value) => toNumber('payload', value));
  const addShares = ({ page: { histories }, mark }: Pen): number[] => {
    const place = Object.values(region).join();
    const values = [...(Array.isArray(data) ? [] : (histories.get(place)?.values ?? [])), ...added].slice(-capacity);
    histories.set(place, { owner: mark.owner, values });
    return values.map(scale);
  };
  return {
    cells: (pen, cellHeight) => sparklineCells(addShares(pen), region.width, region.height, cellHeight),
    dots: (pen, width, height) => sparklineDots(addShares(pen), width, height),
  };
};

const WIDGETS = { bar, 'big-number': bigNumber, sparkline };

const readPlace = (settings: Settings, { grid }: Panel): Region =>
  readRegion(settings, grid, settings.height ?? (settings.widget === 'big-number' ? grid.rows : 1));

export const widget = onPage({
  schema,
  normalize: (settings, panel) => ({ ...readPlace(settings, panel) }),
  prepare(context, settings, { payload }) {
    const { panel } = context;
    const region = readPlace(settings, panel);
    const look = WIDGETS[settings.widget](settings, payload, region, panel);
    const { align, staleAfter } = settings;
    const placeholder = staleAfter || !look ? clip(readPlaceholder(context, settings), region.width) : [];
    return (pen) => {
      const area = toArea(panel, region);
      const { width, height } = measure(area);
      fillCells(pen, region, BLANK);
      if (!look) writeCells(pen, region.row, region.column, fit(placeholder, region.width, align));
      else if (panel.dots) pasteDots(openCanvas(pen), pen.mark, area.x1, area.y1, look.dots(pen, width, height));
      else
        look.cells(pen, panel.cell.height).forEach((cells, n) => writeCells(pen, region.row + n, region.column, cells));
      const stale = { at: pen.now + 1000 * staleAfter, cells: placeholder };
      if (staleAfter) addLive(pen, { kind: 'line', mark: pen.mark, region, align, stale });
    };
  },
});
