// Cells as dots, in our own font.
import type { Font } from '../fonts/font';
import { type Bitmap, createBitmap } from '../panel/bitmap';
import { type Cell, CELL_WIDTH, isPicture, type RawCell } from '../scene/cell';
import { findGlyph } from '../scene/glyphs';
import { findFontGlyph } from '../text/font';
import { isSlotName } from '../text/slots';
import { type Alphabet, findRepertoire } from './alphabet';
import { CAPITAL_HEIGHT } from './typeface';

export interface Lettering {
  scaleX: number;
  scaleY: number;
  /** Dots between two letters. */
  gap: number;
  proportional: boolean;
}

const SPACE_COLUMNS = [0, 1, 2];

function findChar({ panel }: Alphabet, cell: string | RawCell): string {
  if (typeof cell === 'string') return cell;
  return cell.code < 16 ? String.fromCharCode(cell.code & 7) : (findRepertoire(panel).rom.findChar(cell.code) ?? '?');
}

export function findPattern(alphabet: Alphabet, cell: Cell): readonly number[] {
  if (isPicture(cell)) return cell.pattern;
  const char = findChar(alphabet, cell);
  return findGlyph(alphabet.scene.glyphs, char)?.pattern ?? (isSlotName(char) ? [] : (findFontGlyph(char) ?? []));
}

/** Undefined for a cell that is drawn from a pattern: the user's own glyph, or what `font` lacks. */
export function findLetter(alphabet: Alphabet, font: Font | null | undefined, cell: Cell): Bitmap | undefined {
  if (!font || isPicture(cell)) return undefined;
  const char = findChar(alphabet, cell);
  return findGlyph(alphabet.scene.glyphs, char) ? undefined : font.find(char);
}

export const isDotAt = (pattern: readonly number[], x: number, y: number): boolean =>
  (((pattern[y] ?? 0) >> (CELL_WIDTH - 1 - x)) & 1) === 1;

function listColumns(pattern: readonly number[], proportional: boolean): number[] {
  const all = Array.from({ length: CELL_WIDTH }, (_, x) => x);
  if (!proportional) return all;
  const lit = all.filter((x) => pattern.some((_, y) => isDotAt(pattern, x, y)));
  return lit.length === 0 ? SPACE_COLUMNS : all.slice(lit[0], (lit.at(-1) ?? 0) + 1);
}

/** Seven rows tall before scaling, or eight where a letter reaches that low. Each letter has its gap on the right. */
export function letter(patterns: readonly (readonly number[])[], style: Lettering): Bitmap {
  const columns = patterns.flatMap((pattern) => [
    ...listColumns(pattern, style.proportional).flatMap((x) =>
      Array.from({ length: style.scaleX }, () => ({ pattern, x })),
    ),
    ...Array.from({ length: style.gap }, () => undefined),
  ]);
  const rows = CAPITAL_HEIGHT + Number(patterns.some((pattern) => pattern[CAPITAL_HEIGHT]));
  return createBitmap(columns.length, rows * style.scaleY, (x, y) => {
    const column = columns[x];
    return column !== undefined && isDotAt(column.pattern, column.x, Math.floor(y / style.scaleY));
  });
}
