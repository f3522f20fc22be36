// The messages of four older Node-RED LCD nodes, said in our own settings.
import { invalid } from '../settings/errors';
import { isObject, Settings, type Source } from '../settings/settings';
import { toKeyword } from '../settings/values';
import { ALIGNMENTS, indentOf } from '../scene/layout';
import { textOf } from '../text/payload';
import { type Command, onPage, type Painter, type Stage } from './command';
import { clear } from './clear';
import { cursor } from './cursor';
import { print } from './print';

const DIALECTS = ['pilcd', 'lcd20x4', 'pcf8574-lcd', 'i2clcd'] as const;

interface Translation {
  painters: Painter[];
  /** Switches the glass and its light. */
  on?: boolean;
}

type Dialect = (stage: Stage, settings: Settings, payload: unknown) => Translation;

const wipe = (stage: Stage, row?: number): Painter => clear(stage, new Settings({ row }), undefined);

/** The older nodes take one row at a time, so a text never runs on into the next. */
const firstLine = (text: unknown): string => textOf(text).lines[0] ?? '';
const onRow = (stage: Stage, settings: Source, text: unknown): Painter =>
  print(stage, new Settings(settings), firstLine(text));

function rowEntries(stage: Stage, name: string, value: unknown, example: string): (Source | undefined)[] {
  if (!Array.isArray(value)) throw invalid(name, value, `a list with one entry a row, such as [${example}]`);
  return Array.from({ length: stage.screen.device.geometry.rows }, (_, n) => {
    const entry: unknown = value[n];
    if (entry === undefined || entry === null) return undefined;
    if (!isObject(entry)) throw invalid(`entry ${n + 1} of ${name}`, entry, `an object such as ${example}`);
    return entry;
  });
}

const pilcd: Dialect = (stage, _, payload) => ({
  painters: textOf(payload).lines.flatMap((line, _n, lines) => {
    if (line === null || (line === '' && lines.length > 1)) return [];
    if (/^clr:/i.test(line)) return wipe(stage);
    const [, row = 1, text = line] = /^([1-4]):(.*)$/s.exec(line) ?? [];
    return onRow(stage, { row }, text);
  }),
});

const lcd20x4: Dialect = (stage, _, payload) => {
  const entries = rowEntries(
    stage,
    'payload.msgs',
    isObject(payload) ? payload.msgs : undefined,
    '{ msg, pos, center }',
  );
  return {
    painters: entries.flatMap((entry, n) => {
      const place = new Settings(entry ?? {}).boolean('center') ? { align: 'center' } : { column: entry?.pos };
      const text = entry?.msg ?? '';
      return [wipe(stage, n + 1), onRow(stage, { row: n + 1, overflow: 'scroll', ...place }, text)];
    }),
  };
};

/** Without `clear`, a text replaces only the cells that it covers. */
function overwrite(stage: Stage, row: number, entry: Source): Painter {
  const settings = new Settings(entry);
  const { columns } = stage.screen.device.geometry;
  const cells = stage.screen.cellsOf(firstLine(entry.text ?? '')).slice(0, columns);
  const column = indentOf(columns - cells.length, settings.choice('alignment', ALIGNMENTS));
  const clearFirst = settings.boolean('clear') ? wipe(stage, row + 1) : undefined;
  return (page) => {
    clearFirst?.(page);
    page.write(row, column, cells);
  };
}

const pcf8574Lcd: Dialect = (stage, settings, payload) => {
  const action = settings.keyword('action', ['clearscreen', 'on', 'off']);
  const entries =
    action && !Array.isArray(payload) ? [] : rowEntries(stage, 'payload', payload, '{ text, clear, alignment }');
  const rows = entries.map((entry, n) => overwrite(stage, n, entry ?? {}));
  if (action === 'clearscreen') return { painters: [wipe(stage), ...rows] };
  return { painters: rows, on: action && action === 'on' };
};

const i2clcd: Dialect = (stage, settings, payload) => {
  const lines = ['line1', 'line2', 'line3', 'line4'] as const;
  const topic = toKeyword('topic', settings.value('topic'), [
    ...lines,
    'clear',
    'init',
    'on',
    'off',
    'blink_on',
    'blink_off',
  ]);
  const style = (name: string): Painter => cursor(stage, new Settings({ style: name }), undefined);
  if (topic === 'on' || topic === 'off') return { painters: [], on: topic === 'on' };
  if (topic === 'clear') return { painters: [wipe(stage)] };
  if (topic === 'init') return { painters: [wipe(stage), style('off')], on: true };
  if (topic === 'blink_on' || topic === 'blink_off')
    return { painters: [style(topic === 'blink_on' ? 'blink' : 'off')] };
  return { painters: [onRow(stage, { row: lines.indexOf(topic) + 1 }, payload)] };
};

const TRANSLATORS = { pilcd, lcd20x4, 'pcf8574-lcd': pcf8574Lcd, i2clcd };

/** lcd-print: our own messages, or with `dialect` those of an older node. */
export const printInDialect: Command = (stage, settings, payload) => {
  const dialect = settings.keyword('dialect', DIALECTS);
  if (!dialect) return onPage(print)(stage, settings, payload);
  const { painters, on } = TRANSLATORS[dialect](stage, settings, payload);
  const page = onPage(() => (target) => painters.forEach((paint) => paint(target)))(stage, settings, payload);
  if (on === undefined) return page;
  stage.screen.lighting.change({ power: on, level: on ? 100 : 0 }, stage.screen.now);
  return undefined;
};
