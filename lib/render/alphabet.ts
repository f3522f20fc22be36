// What a display can write with: its ROM, our font and the user's own glyphs.
import type { Font } from '../fonts/font';
import type { Panel } from '../panel/panel';
import { type Cell, WIDE_TAIL } from '../scene/cell';
import { findGlyph } from '../scene/glyphs';
import type { Scene } from '../scene/scene';
import type { TextLine } from '../text/formatter';
import { Repertoire } from '../text/repertoire';
import type { RomName } from '../text/roms';
import type { CellLine } from './cell-line';
import { findCellFont } from './typeface';

export interface Alphabet {
  panel: Panel;
  scene: Pick<Scene, 'glyphs'>;
  /** For text at a dot, in place of the cells' font. Null where that text has only the 5×7 patterns. */
  font?: Font | null;
}

const repertoires = new Map<RomName, Repertoire>();

export function findRepertoire({ rom }: Panel): Repertoire {
  let repertoire = repertoires.get(rom);
  if (!repertoire) repertoires.set(rom, (repertoire = new Repertoire(rom)));
  return repertoire;
}

/** `text` is one line. */
function toCells({ panel, scene, font = findCellFont(panel) }: Alphabet, text: string): string[] {
  const isOwn = (char: string): boolean => findGlyph(scene.glyphs, char) !== undefined;
  if (!font) return findRepertoire(panel).toCells(text, isOwn);
  const isWide = (char: string): boolean => (font.find(char)?.width ?? 0) >= 2 * font.width && !isOwn(char);
  return findRepertoire(panel)
    .toCells(text, (char) => isOwn(char) || font.find(char) !== undefined)
    .flatMap((char) => (isWide(char) ? [char, WIDE_TAIL] : char));
}

/** For a label or a unit, which has one row whatever it holds. */
export const toRowCells = (alphabet: Alphabet, text: string): string[] =>
  toCells(alphabet, text.replace(/[\r\n]+/g, ' '));

export function toCellLine(alphabet: Alphabet, { text, numbers }: TextLine): CellLine {
  if (numbers.length === 0) return { cells: toCells(alphabet, text), numbers: [] };
  const cells: Cell[] = [];
  let done = 0;
  const addUpTo = (end: number): number => {
    for (const cell of toCells(alphabet, text.slice(done, end))) cells.push(cell);
    done = end;
    return cells.length;
  };
  const spans = numbers.map(([start, end]): [number, number] => [addUpTo(start), addUpTo(end)]);
  addUpTo(text.length);
  return { cells, numbers: spans };
}
