import { parsePattern } from '../../../lib/text/pattern';
import type { Context } from '../../editor/form/model';
import { formatRow, countGlyphRows } from '../../editor/glass/samples';
import { orUndefined } from '../../editor/saved';

/** Where the display is not known, it may have the tall font. */
export function toRows(value: unknown, { panel }: Context): number[] {
  const usual = () => parsePattern(value, countGlyphRows(panel));
  return panel ? usual() : (orUndefined(usual) ?? parsePattern(value, 11));
}

export const readRows = (value: unknown, context: Context): number[] | undefined =>
  orUndefined(() => toRows(value, context));

export const formatPattern = (rows: readonly number[]): string => rows.map(formatRow).join('\n');
