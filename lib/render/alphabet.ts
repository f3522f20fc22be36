// What a display can write with: its ROM, our font and the user's own glyphs.
import type { Panel } from '../panel/panel';
import type { Cell } from '../scene/cell';
import { findGlyph } from '../scene/glyphs';
import type { Scene } from '../scene/scene';
import type { TextLine } from '../text/formatter';
import { Repertoire } from '../text/repertoire';
import type { RomName } from '../text/roms';
import type { CellLine } from './layout';

export interface Alphabet {
  panel: Panel;
  scene: Pick<Scene, 'glyphs'>;
}

const repertoires = new Map<RomName, Repertoire>();

export function findRepertoire({ rom }: Panel): Repertoire {
  let repertoire = repertoires.get(rom);
  if (!repertoire) repertoires.set(rom, (repertoire = new Repertoire(rom)));
  return repertoire;
}

/** `text` is one line. */
export const toCells = ({ panel, scene }: Alphabet, text: string): string[] =>
  findRepertoire(panel).cellsOf(text, (char) => findGlyph(scene.glyphs, char) !== undefined);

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
