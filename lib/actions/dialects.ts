// The messages of four older Node-RED LCD nodes, said in our own settings.
import { toCellLine } from '../render/alphabet';
import { clip, measureIndent } from '../render/cell-line';
import { ALIGNMENTS } from '../scene/cell';
import { writeCells } from '../scene/page';
import { invalid } from '../settings/errors';
import { choice, flagOff, keyword, readSettings, type Values } from '../settings/schema';
import { isObject, type Source } from '../settings/source';
import { toKeyword } from '../settings/values';
import { formatLines, plainLine, splitLines, type TextLine } from '../text/formatter';
import { readJson } from '../text/message-data';
import { type ActionContext, type Painter, prepareWith } from './action';
import { wipe } from './clear';
import { setCursor } from './cursor';
import { toLines } from './lines';
import { printText, TEXT } from './print-text';

export const DIALECT = {
  dialect: keyword(['pilcd', 'lcd20x4', 'pcf8574-lcd', 'i2clcd']),
  /** Of `pcf8574-lcd`. */
  action: keyword(['clearscreen', 'on', 'off']),
};

const ENTRY = { center: flagOff, clear: flagOff, alignment: choice(ALIGNMENTS) };
const LINE_TOPICS = ['line1', 'line2', 'line3', 'line4'] as const;

interface OldMessage {
  payload: unknown;
  topic: unknown;
  readLines(): (TextLine | null)[];
}

interface Translation {
  painters: Painter[];
  /** Switches the glass and its light. */
  on?: boolean;
}

type Dialect = (context: ActionContext, settings: Values<typeof DIALECT>, message: OldMessage) => Translation;

const wipeRow = (context: ActionContext, row?: number): Painter => prepareWith(wipe, context, { row });

/** The older nodes take one row at a time, so a text never runs on into the next. */
const pickFirst = (lines: (TextLine | null)[]): TextLine => lines[0] ?? plainLine('');

/** A row that the display lacks is passed over, as the older nodes did. */
function printRow(context: ActionContext, own: Source & { row: number }, line: TextLine): Painter[] {
  const { panel } = context;
  if (own.row > panel.grid.rows) return [];
  return [
    printText(context, readSettings(TEXT, { own, panel }), { lines: toLines(context, [line]), hasLineEnd: false }),
  ];
}

/** One for each row. An empty one is an entry without settings. */
function readEntries({ panel }: ActionContext, name: string, value: unknown, example: string): Source[] {
  if (!Array.isArray(value)) throw invalid(name, value, `a list with one entry a row, such as [${example}]`);
  return Array.from({ length: panel.grid.rows }, (_, n) => {
    const entry: unknown = value[n];
    if (isObject(entry)) return entry;
    if (!entry || (typeof entry === 'string' && entry.trim() === '')) return {};
    throw invalid(`entry ${n + 1} of ${name}`, entry, `an object such as ${example}`);
  });
}

const pilcd: Dialect = (context, _, message) => ({
  painters: message.readLines().flatMap((line, _n, lines) => {
    if (line === null || (line.text === '' && lines.length > 1)) return [];
    if (/^clr:/i.test(line.text)) return wipeRow(context);
    if (!/^[1-4]:/.test(line.text)) return printRow(context, { row: 1 }, line);
    const numbers = line.numbers
      .filter(([start]) => start >= 2)
      .map(([start, end]): [number, number] => [start - 2, end - 2]);
    return printRow(
      context,
      { row: Number(line.text[0]) },
      pickFirst(splitLines({ text: line.text.slice(2), numbers })),
    );
  }),
});

const lcd20x4: Dialect = (context, _, { payload }) => {
  const data = readJson(payload);
  const entries = readEntries(context, 'payload.msgs', isObject(data) ? data.msgs : undefined, '{ msg, pos, center }');
  return {
    painters: entries.flatMap((entry, n) => {
      const place = readSettings(ENTRY, { own: entry }).center ? { align: 'center' } : { column: entry.pos };
      const own = { row: n + 1, overflow: 'scroll', ...place };
      return [wipeRow(context, n + 1), ...printRow(context, own, pickFirst(formatLines(entry.msg ?? '')))];
    }),
  };
};

/** Without `clear`, a text replaces only the cells that it covers. */
function overwrite(context: ActionContext, row: number, entry: Source): Painter[] {
  const { alignment, clear } = readSettings(ENTRY, { own: entry });
  const { columns } = context.panel.grid;
  const cells = clip(toCellLine(context, pickFirst(formatLines(entry.text ?? ''))), columns);
  const column = measureIndent(columns - cells.length, alignment);
  return [...(clear ? [wipeRow(context, row + 1)] : []), (pen) => writeCells(pen, row, column, cells)];
}

const pcf8574Lcd: Dialect = (context, { action }, { payload }) => {
  const data = readJson(payload);
  const entries =
    action && !Array.isArray(data) ? [] : readEntries(context, 'payload', data, '{ text, clear, alignment }');
  const rows = entries.flatMap((entry, n) => overwrite(context, n, entry));
  if (action === 'clearscreen') return { painters: [wipeRow(context), ...rows] };
  return { painters: rows, on: action && action === 'on' };
};

const i2clcd: Dialect = (context, _, message) => {
  const topic = toKeyword('topic', message.topic, [
    ...LINE_TOPICS,
    'clear',
    'init',
    'on',
    'off',
    'blink_on',
    'blink_off',
  ]);
  const style = (name: string): Painter => prepareWith(setCursor, context, { style: name });
  if (topic === 'on' || topic === 'off') return { painters: [], on: topic === 'on' };
  if (topic === 'clear') return { painters: [wipeRow(context)] };
  if (topic === 'init') return { painters: [wipeRow(context), style('off')] };
  if (topic === 'blink_on' || topic === 'blink_off')
    return { painters: [style(topic === 'blink_on' ? 'blink' : 'off')] };
  return { painters: printRow(context, { row: LINE_TOPICS.indexOf(topic) + 1 }, pickFirst(message.readLines())) };
};

const DIALECTS = { pilcd, lcd20x4, 'pcf8574-lcd': pcf8574Lcd, i2clcd };

export const translate = (name: keyof typeof DIALECTS, ...rest: Parameters<Dialect>): Translation =>
  DIALECTS[name](...rest);
