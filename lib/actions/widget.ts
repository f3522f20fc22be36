import { type Area, type Bitmap, measure, reframe, type Size } from '../panel/bitmap';
import { type DotField, type Panel, type Region, toArea } from '../panel/panel';
import { clip, fit } from '../render/cell-line';
import {
  type CellFigure,
  drawFigure,
  drawPlaceholder,
  type Figure,
  layOutFigure,
  listGaugeTexts,
} from '../render/widgets/figure';
import { pasteDots } from '../scene/canvas';
import { type Align, ALIGNMENTS, BLANK } from '../scene/cell';
import { addLive, type LiveLine } from '../scene/live';
import { fillCells, openCanvas, type Pen, writeCells } from '../scene/page';
import { checkScale, DECIMALS, SCALE, toShare } from '../settings/drawing';
import { InputError, invalid } from '../settings/errors';
import { choice, flagOff, having, integer, keyword, shortText, type Values } from '../settings/schema';
import { isNoReading, toNumber } from '../settings/values';
import { readJson, readText } from '../text/message-data';
import { formatBigNumber, formatNumber, NO_VALUE } from '../text/numbers';
import { type ActionContext, FIELD, leaveOut, onPage, type Painter, readRegion } from './action';
import { readPlaceholder, STALE } from './text-layout';

const LONGEST_SERIES = 65_536;

export const WIDGET = {
  widget: choice(['bar', 'big-number', 'sparkline', 'gauge', 'qr']),
  ...FIELD,
  // Up to four rows are taken on any display, and clipped.
  height: integer((panel) => ({ min: 1, max: panel && Math.max(4, panel.grid.rows) })),
  ...SCALE,
  frame: flagOff,
  align: keyword(ALIGNMENTS),
  unit: having(shortText, { nodeOnly: true }),
  ...DECIMALS,
  ...STALE,
};

type Settings = Values<typeof WIDGET>;

/** Tells one sparkline of a page from another, and how many values it has room for. */
interface History {
  place: string;
  capacity: number;
}

/** Gives undefined for a sensor that has no reading, and a function where the figure depends on the page. */
type Widget<Kind> = (settings: Settings, payload: unknown, history: History) => Kind | ((pen: Pen) => Kind) | undefined;

function readScale({ min, max }: Settings): (value: number) => number {
  const scale = { min, max };
  checkScale(scale);
  return (value) => toShare(value, scale);
}

const bar: Widget<CellFigure> = (settings, payload) => {
  const scale = readScale(settings);
  return isNoReading(payload) ? undefined : { widget: 'bar', share: scale(toNumber('payload', payload)) };
};

const bigNumber: Widget<CellFigure> = ({ decimals }, payload) => ({
  widget: 'big-number',
  text: formatBigNumber(payload, decimals),
});

/** A number is added to the line; an array replaces it. The line outlasts a spell without readings. */
const sparkline: Widget<CellFigure> = (settings, payload, { place, capacity }) => {
  const scale = readScale(settings);
  const data = readJson(payload);
  const series: unknown[] = Array.isArray(data) ? data : [data];
  if (series.length > LONGEST_SERIES)
    throw new InputError(`payload is too long: the limit is ${LONGEST_SERIES} values`);
  const readings = series.slice(-capacity).filter((value) => !isNoReading(value));
  if (readings.length === 0 && series.length > 0) return undefined;
  const added = readings.map((value) => toNumber('payload', value));
  return ({ page: { histories }, mark }) => {
    const values = [...(Array.isArray(data) ? [] : (histories.get(place)?.values ?? [])), ...added].slice(-capacity);
    histories.set(place, { owner: mark.owner, values });
    return { widget: 'sparkline', shares: values.map(scale) };
  };
};

const gauge: Widget<Figure> = (settings, payload) => {
  const scale = readScale(settings);
  if (isNoReading(payload)) return undefined;
  const value = toNumber('payload', payload);
  return { widget: 'gauge', share: scale(value), texts: listGaugeTexts(value, settings.decimals, settings.unit) };
};

const qr: Widget<Figure> = (_, payload) => {
  if (isNoReading(payload)) return undefined;
  const text = typeof payload === 'number' ? formatNumber(payload) : readText(payload);
  if (text === undefined) throw invalid('payload', payload, 'the text of the QR code');
  return text === '' ? undefined : { widget: 'qr', text };
};

const CELL_WIDGETS = { bar, 'big-number': bigNumber, sparkline };
const WIDGETS = { ...CELL_WIDGETS, gauge, qr };

const isRound = ({ widget }: Settings): boolean => widget === 'gauge' || widget === 'qr';
const isTall = (settings: Settings): boolean => isRound(settings) || settings.widget === 'big-number';

const readAlign = (settings: Settings): Align => settings.align ?? (isRound(settings) ? 'center' : 'left');

const readPlace = (settings: Settings, { grid }: Panel): Region =>
  readRegion(settings, grid, settings.height ?? (isTall(settings) ? grid.rows : 1));

/** Makes the widget give way to `placeholder` after `staleAfter`. */
function watchAge(
  pen: Pen,
  afterSeconds: number,
  live: Pick<LiveLine, 'region' | 'area' | 'align'>,
  placeholder: Pick<NonNullable<LiveLine['stale']>, 'cells' | 'bitmap'>,
): void {
  const stale = { ...placeholder, at: pen.now + 1000 * afterSeconds };
  if (afterSeconds) addLive(pen, { kind: 'line', mark: pen.mark, ...live, stale });
}

function inCells(context: ActionContext, settings: Settings, payload: unknown, region: Region): Painter {
  const { widget, staleAfter } = settings;
  if (widget === 'gauge' || widget === 'qr') {
    throw new InputError(
      `widget is ${widget}, which needs a graphic display, such as an OLED or the VFD: a character LCD has bar, big-number and sparkline`,
    );
  }
  const figure = CELL_WIDGETS[widget](settings, payload, {
    place: Object.values(region).join(),
    capacity: region.width,
  });
  const style = { frame: widget === 'bar' && settings.frame, align: readAlign(settings) };
  const cells = staleAfter || !figure ? clip(readPlaceholder(context, settings), region.width) : [];
  return (pen) => {
    fillCells(pen, region, BLANK);
    const rows = figure
      ? layOutFigure(typeof figure === 'function' ? figure(pen) : figure, region, pen.panel.cell.height, style)
      : [fit(cells, region.width, style.align)];
    rows.forEach((row, n) => writeCells(pen, region.row + n, region.column, row));
    watchAge(pen, staleAfter, { region, align: style.align }, { cells });
  };
}

/** The dots of a widget that is placed in cells, and those of them that it draws in. */
function measureField(settings: Settings, panel: Panel, dots: DotField, region: Region): { area: Area; size: Size } {
  const area = toArea(panel, region);
  // The dots that are left under the last row are of use to what takes the whole height.
  if (dots.isDetailed && isTall(settings) && !settings.has('height')) area.y2 = dots.height - 1;
  const { width, height } = measure(area);
  // Like letters, bars and charts leave their lowest row of dots dark, which parts them from the next.
  return { area, size: { width, height: height - Number(dots.isDetailed && !isTall(settings)) } };
}

function inDots(context: ActionContext, dots: DotField, settings: Settings, payload: unknown, box?: Area): Painter {
  const { widget, staleAfter } = settings;
  const region = box ? undefined : readPlace(settings, context.panel);
  const { area, size } = box
    ? { area: box, size: measure(box) }
    : measureField(settings, context.panel, dots, readPlace(settings, context.panel));
  const figure = WIDGETS[widget](settings, payload, {
    place: Object.values(region ?? area).join(),
    capacity: size.width,
  });
  const style = {
    frame: (widget === 'bar' || (widget === 'sparkline' && dots.isDetailed)) && settings.frame,
    align: readAlign(settings),
  };
  const fill = (bitmap: Bitmap): Bitmap => reframe(bitmap, measure(area), 0, 0);
  const draw = (shown: Figure): Bitmap => fill(drawFigure(dots, shown, size, style));
  // Drawn now, since a QR code may not fit.
  const drawn = typeof figure === 'object' ? draw(figure) : figure;

  const isDrawnPlaceholder = !region || isRound(settings) || (dots.isDetailed && widget === 'big-number');
  const needsPlaceholder = staleAfter > 0 || !figure;
  const cells = needsPlaceholder && region ? clip(readPlaceholder(context, settings), region.width) : [];
  const bitmap =
    needsPlaceholder && isDrawnPlaceholder
      ? fill(drawPlaceholder(widget, settings.placeholder ?? NO_VALUE, size, style.align))
      : undefined;
  return (pen) => {
    if (region) fillCells(pen, region, BLANK);
    const shown = typeof drawn === 'function' ? draw(drawn(pen)) : (drawn ?? bitmap);
    if (shown) pasteDots(openCanvas(pen, box), pen.mark, area.x1, area.y1, shown);
    else if (region) writeCells(pen, region.row, region.column, fit(cells, region.width, style.align));
    watchAge(pen, staleAfter, { region, area, align: style.align }, { cells, bitmap });
  };
}

/** In the cells that the settings name, or where there are dots, in `box`. */
export function prepareWidget(context: ActionContext, settings: Settings, payload: unknown, box?: Area): Painter {
  const { panel } = context;
  if (panel.dots) return inDots(context, panel.dots, settings, payload, box);
  return inCells(context, settings, payload, readPlace(settings, panel));
}

const UNUSED_SETTINGS: Record<Settings['widget'], (keyof typeof WIDGET)[]> = {
  bar: ['unit', 'decimals'],
  'big-number': ['unit', 'min', 'max', 'frame'],
  sparkline: ['unit', 'decimals'],
  gauge: ['frame'],
  qr: ['unit', 'min', 'max', 'frame', 'decimals'],
};

export const widget = onPage({
  schema: WIDGET,
  normalize: (settings, panel) => ({
    ...readPlace(settings, panel),
    align: readAlign(settings),
    ...leaveOut(UNUSED_SETTINGS[settings.widget]),
  }),
  prepare: (context, settings, { payload }) => prepareWidget(context, settings, payload),
});
