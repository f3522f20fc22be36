// Gives each cell its code: the user's own glyph, the ROM's, one of our font in a free slot, or a plain stand-in.
import { type Frame, type FrameCell, type Glyph, SPACE } from '../panel/frame';
import { type Cell, isPicture } from '../scene/cell';
import { findGlyph, type Glyphs } from '../scene/glyphs';
import { chooseAlphabets, hasNativeForm } from '../text/words';
import { findFontGlyph } from '../text/font';
import type { Repertoire } from '../text/repertoire';
import { isSlotName, type SlotRequest, type SlotTable } from '../text/slots';
import { type Alphabet, findRepertoire } from './alphabet';

export const UNREADABLE = '\ufffd';
/** What a cell of an image or widget reads as. */
export const PICTURE_TEXT = '▒';

/** Who keeps a slot when there are too few. */
const RANK = { own: 0, noPlainForm: 1, widget: 2, goodPlainForm: 3 };

type GlyphRequest = SlotRequest & Pick<Glyph, 'pattern'>;

export class CellCoder {
  private readonly glyphs: Glyphs;
  private readonly repertoire: Repertoire;
  private readonly glyphRows: number;
  private readonly automatic: boolean;

  constructor(
    { panel, scene }: Alphabet,
    private readonly table: SlotTable,
  ) {
    this.glyphs = scene.glyphs;
    this.repertoire = findRepertoire(panel);
    this.glyphRows = panel.glyphs.rows;
    this.automatic = panel.glyphs.isAutomatic;
  }

  /** The cell's code, where it needs no glyph. */
  inRom(cell: Cell): FrameCell | undefined {
    const { glyphs, repertoire } = this;
    if (isPicture(cell)) return undefined;
    if (typeof cell !== 'string') {
      return cell.code < 16 ? undefined : { code: cell.code, text: repertoire.rom.findChar(cell.code) ?? UNREADABLE };
    }
    if (findGlyph(glyphs, cell)) return undefined;
    if (isSlotName(cell)) return { code: SPACE, text: ' ' };
    const code = repertoire.rom.findCode(cell);
    return code === undefined ? undefined : { code, text: cell };
  }

  code(wanted: readonly (readonly Cell[])[]): Pick<Frame, 'cells' | 'glyphs'> {
    const inRom = wanted.map((row) => row.map((cell) => this.inRom(cell)));
    if (inRom.every((row) => row.every((cell) => cell !== undefined)))
      return { cells: inRom, glyphs: this.assignSlots(new Map()) };
    const { view, native } = this.spellWords(wanted);
    const requests = new Map<string, GlyphRequest>();
    for (const cell of view.flat()) {
      const request = this.requestSlot(cell);
      if (!request || (request.rank > RANK.own && !this.automatic)) continue;
      const rank = native.has(request.owner) ? RANK.noPlainForm : request.rank;
      requests.set(request.owner, { ...request, rank, uses: (requests.get(request.owner)?.uses ?? 0) + 1 });
    }
    const glyphs = this.assignSlots(requests);
    return { glyphs, cells: view.map((row) => row.map((cell) => this.resolve(cell, glyphs))) };
  }

  private assignSlots(requests: Map<string, GlyphRequest>): Frame['glyphs'] {
    const { pinned } = this.glyphs;
    const slots = this.table.assign(
      [...requests.values()],
      pinned.map((glyph) => glyph?.key),
    );
    const glyphs = new Array<Glyph | undefined>(pinned.length).fill(undefined);
    for (const [owner, slot] of slots) {
      const { pattern = [] } = pinned[slot] ?? requests.get(owner) ?? {};
      glyphs[slot] = { key: owner, pattern: Array.from({ length: this.glyphRows }, (_, y) => pattern[y] ?? 0) };
    }
    return glyphs;
  }

  /** Words get the slots that pictures and signs leave, since a word can still be read in Latin letters. */
  private spellWords(view: readonly (readonly Cell[])[]): { view: typeof view; native: Set<string> } {
    const { glyphs, repertoire } = this;
    // Rows are joined, because a word may wrap from one to the next.
    const cells = view.flat();
    const { native, latin } = chooseAlphabets(
      cells.map((cell) => (typeof cell === 'string' && cell.length === 1 ? cell : ' ')).join(''),
      (letter) => !findGlyph(glyphs, letter) && !hasNativeForm(repertoire.rom, letter),
      (isInWord) => {
        if (!this.automatic) return 0;
        const owners = new Set(glyphs.pinned.flatMap((glyph) => glyph?.key ?? []));
        cells.forEach((cell, place) => {
          const request = this.requestSlot(cell);
          if (request && request.rank <= (isInWord(place) ? RANK.own : RANK.noPlainForm)) owners.add(request.owner);
        });
        return glyphs.pinned.length - owners.size;
      },
    );
    let place = 0;
    return { native, view: latin.size === 0 ? view : view.map((row) => row.map((cell) => latin.get(place++) ?? cell)) };
  }

  private requestSlot(cell: Cell): Omit<GlyphRequest, 'uses'> | undefined {
    if (isPicture(cell)) return { owner: cell.key, pattern: cell.pattern, rank: cell.isOwn ? RANK.own : RANK.widget };
    if (typeof cell !== 'string') return undefined;
    const { glyphs, repertoire } = this;
    const own = findGlyph(glyphs, cell);
    if (own) return { owner: own.key, pattern: own.pattern, rank: RANK.own };
    const pattern = repertoire.rom.findCode(cell) === undefined ? findFontGlyph(cell) : undefined;
    if (!pattern) return undefined;
    return { owner: cell, pattern, rank: repertoire.findPlainForm(cell).good ? RANK.goodPlainForm : RANK.noPlainForm };
  }

  private plain(cell: Cell): FrameCell {
    const char = isPicture(cell) ? cell.standIns.at(-1) : cell;
    if (typeof char !== 'string' || isSlotName(char)) return { code: SPACE, text: ' ' };
    const { repertoire } = this;
    const text = repertoire.rom.findCode(char) === undefined ? repertoire.findPlainForm(char).char : char;
    return { code: repertoire.rom.findCode(text) ?? SPACE, text };
  }

  private inSlot(cell: Cell, glyphs: Frame['glyphs']): FrameCell | undefined {
    // With the tall font a glyph takes two slots' memory, and bit 0 of its code does not count.
    const codesPerSlot = this.glyphRows > 8 ? 2 : 1;
    if (typeof cell !== 'string' && !isPicture(cell)) {
      const pattern = glyphs[Math.floor((cell.code & 7) / codesPerSlot)]?.pattern;
      return { code: cell.code, text: PICTURE_TEXT, pattern };
    }
    const owner = this.requestSlot(cell)?.owner;
    const slot = glyphs.findIndex((glyph) => glyph !== undefined && glyph.key === owner);
    if (slot < 0) return undefined;
    const text = typeof cell === 'string' ? cell : PICTURE_TEXT;
    return { code: slot * codesPerSlot, text, pattern: glyphs[slot]?.pattern, standIn: this.plain(cell).code };
  }

  private resolve(cell: Cell, glyphs: Frame['glyphs']): FrameCell {
    for (const candidate of isPicture(cell) ? [cell, ...cell.standIns] : [cell]) {
      const coded = this.inRom(candidate) ?? this.inSlot(candidate, glyphs);
      if (coded) return coded;
    }
    return this.plain(cell);
  }
}
