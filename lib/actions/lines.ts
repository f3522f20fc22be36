// What lcd-print is given, as lines of cells.
import { isReserved } from '../drivers/vfd';
import { InputError, invalid } from '../settings/errors';
import type { Settings, Source } from '../settings/settings';
import { toInteger, toList } from '../settings/values';
import type { Cell } from '../scene/cell';
import { MAX_TEXT_BYTES } from '../text/limit';
import { textOf } from '../text/payload';
import { renderTemplate } from '../text/template';
import { hex } from '../links/parse';
import type { Stage } from './command';

export interface Line {
  /** Worked out on demand: most lines of a long text are never seen. */
  cells(): Cell[];
  isNumber: boolean;
}

/** Digits that are no quantity, and wrap like any text: they begin with 0, or are more than a number can hold. */
const SERIAL_NUMBER = /^(0\d+|\d{17,})$/;

export const decimalsOf = (settings: Settings): number | undefined => settings.integer('decimals', { min: 0, max: 20 });

function rawCell({ screen, link }: Stage, value: unknown): Cell {
  const code = toInteger('a raw code', value, { min: 0, max: screen.device.chip === 'sa8016' ? 511 : 255 });
  // 0Fh is a custom glyph, which the VFD draws as dots.
  if (link.bus === 'prefixed' && code > 15 && isReserved(code)) {
    throw new InputError(`the raw code ${hex(code)} is a command on the VFD's serial line: print text, or use gpio`);
  }
  return { code };
}

function rawLines(stage: Stage, payload: unknown): (Line | null)[] {
  const isList = (value: unknown): boolean => Array.isArray(value) || value instanceof Uint8Array;
  const sizeOf = (value: unknown): number =>
    isList(value) || typeof value === 'string' ? (value as ArrayLike<unknown>).length : 1;
  const refuseOver = (size: number): void => {
    if (size > MAX_TEXT_BYTES) throw new InputError(`payload is too long: the limit is ${MAX_TEXT_BYTES} raw codes`);
  };
  if (payload === undefined || payload === null) throw invalid('payload', payload, 'a Buffer or numbers');
  refuseOver(sizeOf(payload));
  const rows: unknown[] = Array.isArray(payload) && payload.some(isList) ? payload : [payload];
  refuseOver(rows.reduce<number>((total, row) => total + sizeOf(row), 0));
  return rows.map((row) => {
    if (row === null) return null;
    const cells = (row instanceof Uint8Array ? [...row] : toList(row)).map((code) => rawCell(stage, code));
    return { cells: () => cells, isNumber: false };
  });
}

/** A null line leaves its row alone. */
export function linesOf(stage: Stage, settings: Settings, payload: unknown): (Line | null)[] {
  if (settings.choice('encoding', ['text', 'raw']) === 'raw') return rawLines(stage, payload);
  const { lines, numeric } = textOf(payload, decimalsOf(settings));
  return lines.map((line, n) =>
    line === null
      ? null
      : { cells: () => stage.screen.cellsOf(line), isNumber: numeric[n] === true && !SERIAL_NUMBER.test(line) },
  );
}

/** The payload of `values`, or with `template` the text that it makes of them. */
export function templated(settings: Settings, values: Source): unknown {
  const template = settings.value('template');
  if (template === undefined) return values.payload;
  if (typeof template !== 'string') throw invalid('template', template, 'text, such as "{{payload}} °C"');
  return renderTemplate(template, values, decimalsOf(settings));
}
