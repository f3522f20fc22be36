// What there is to print, as lines of cells.
import type { Panel } from '../panel/panel';
import { type Alphabet, toCellLine } from '../render/alphabet';
import { type CellLine, plainCells } from '../render/cell-line';
import type { Cell } from '../scene/cell';
import { DECIMALS } from '../settings/drawing';
import { InputError, invalid } from '../settings/errors';
import { choice, parsed, type Values } from '../settings/schema';
import { toInteger, toList } from '../settings/values';
import { formatLines, type TextLine } from '../text/formatter';
import { MAX_TEXT_BYTES } from '../text/limit';
import { countBytes, readBytes } from '../text/message-data';
import { NO_VALUE } from '../text/numbers';
import { checkTemplate, renderLines } from '../text/template';
import type { Input } from './action';

interface Line {
  /** As it was given. */
  text: string;
  /** Worked out on demand: most lines of a long text are never seen. */
  toCells(font?: Alphabet['font']): CellLine;
}

/** A null line leaves its row alone. */
export type Lines = readonly (Line | null)[];

export interface Text {
  lines: Lines;
  hasLineEnd: boolean;
  /** The same with dashes for its readings, where a template says which they are. */
  staleLines?(): Lines;
}

interface Template {
  source: string;
  /** Only a template that is set in the node may read Node-RED's environment. */
  isOwn: boolean;
}

export const ENCODING = { encoding: choice(['text', 'raw']), ...DECIMALS };

export const mustache = parsed((name, value) => {
  if (typeof value !== 'string') throw invalid(name, value, 'text, such as "{{payload}} °C"', { key: 'text' });
  checkTemplate(value);
  return value;
});

export const toLines = (alphabet: Alphabet, lines: readonly (TextLine | null)[]): Lines =>
  lines.map((line) => line && { text: line.text, toCells: (font) => toCellLine({ ...alphabet, font }, line) });

function toRawCell(panel: Panel, value: unknown): Cell & { code: number } {
  const code = toInteger('a raw code', value, { min: 0, max: panel.lastRawCode });
  const refusal = panel.refuseRawCode?.(code);
  if (refusal) throw new InputError(refusal);
  return { code };
}

function readRawLines(panel: Panel, payload: unknown): Lines {
  const isList = (value: unknown): boolean => Array.isArray(value) || countBytes(value) !== undefined;
  const measure = (value: unknown): number =>
    Array.isArray(value) || typeof value === 'string' ? value.length : (countBytes(value) ?? 1);
  const refuseOver = (size: number): void => {
    if (size > MAX_TEXT_BYTES) throw new InputError(`payload is too long: the limit is ${MAX_TEXT_BYTES} raw codes`);
  };
  if (payload === undefined || payload === null) throw invalid('payload', payload, 'a Buffer or numbers');
  refuseOver(measure(payload));
  const rows: unknown[] = Array.isArray(payload) && payload.some(isList) ? payload : [payload];
  refuseOver(rows.reduce<number>((total, row) => total + measure(row), 0));
  return rows.map((row) => {
    if (row === null) return null;
    const cells = Array.from(readBytes(row) ?? toList(row), (code) => toRawCell(panel, code));
    return { text: cells.map(({ code }) => code).join(' '), toCells: () => plainCells(cells) };
  });
}

export function fillTemplate({ source, isOwn }: Template, input: Input, decimals?: number, stale?: string): TextLine[] {
  const { payload, data, env } = input;
  return renderLines(source, { ...data, payload }, { decimals, stale, env: isOwn ? env : undefined });
}

/** The payload, or the text that a template makes of the message. */
export function readPrintable(
  alphabet: Alphabet,
  settings: Values<typeof ENCODING>,
  input: Input,
  template?: Template,
): Text {
  if (settings.encoding === 'raw') {
    const filled = template && fillTemplate(template, input, settings.decimals).map(({ text }) => text);
    return { lines: readRawLines(alphabet.panel, filled?.join('\n') ?? input.payload), hasLineEnd: false };
  }
  const { decimals } = settings;
  const lines = template ? fillTemplate(template, input, decimals) : formatLines(input.payload, decimals);
  return {
    lines: toLines(alphabet, lines),
    hasLineEnd: lines.at(-1)?.hasLineEnd === true,
    staleLines: template && (() => toLines(alphabet, fillTemplate(template, input, decimals, NO_VALUE))),
  };
}
