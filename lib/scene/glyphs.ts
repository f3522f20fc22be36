// The user's own glyphs.
import { InputError } from '../settings/errors';
import { isSlotName } from '../text/slots';

const MAX_GLYPHS = 1024;

export interface Glyph {
  /** The character that it is drawn for; for a slot without one, the slot's control character. */
  key: string;
  pattern: readonly number[];
}

export class Glyphs {
  /** By slot. */
  readonly pinned: (Glyph | undefined)[];
  private readonly byChar = new Map<string, Glyph>();

  constructor(slotCount: number) {
    this.pinned = new Array<undefined>(slotCount).fill(undefined);
  }

  get(char: string): Glyph | undefined {
    return isSlotName(char) ? this.pinned[char.charCodeAt(0)] : this.byChar.get(char);
  }

  /** A character that is pinned stays pinned when its pattern changes. */
  define(pattern: readonly number[], char: string | undefined, slot: number | undefined): void {
    const known = char === undefined ? this.pinned[slot ?? 0] : this.byChar.get(char);
    const glyph = known ?? { key: char ?? String.fromCharCode(slot ?? 0), pattern };
    if (char !== undefined) {
      if (!known && this.byChar.size >= MAX_GLYPHS) {
        throw new InputError(`char would be one too many: the limit is ${MAX_GLYPHS} defined glyphs for a display`);
      }
      this.byChar.set(char, glyph);
    }
    const before = glyph.pattern;
    glyph.pattern = pattern;
    if (slot === undefined) return;
    // The slot that the character leaves keeps what it held.
    const former = this.pinned.indexOf(glyph);
    if (former >= 0 && former !== slot) {
      this.pinned[former] = { key: String.fromCharCode(former), pattern: before };
    }
    this.pinned[slot] = glyph;
  }
}
