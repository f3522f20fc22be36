// The user's own glyphs.
import type { Glyph } from '../panel/frame';
import { InputError } from '../settings/errors';
import { isSlotName } from '../text/slots';
import type { Owner } from './mark';

const MAX_GLYPHS = 1024;

type OwnGlyph = Glyph & { owner: Owner };

export interface Glyphs {
  /** By slot. */
  pinned: (OwnGlyph | undefined)[];
  byChar: Map<string, OwnGlyph>;
}

export const createGlyphs = (slots: number): Glyphs => ({
  pinned: new Array<undefined>(slots).fill(undefined),
  byChar: new Map(),
});

export const findGlyph = ({ pinned, byChar }: Glyphs, char: string): Glyph | undefined =>
  isSlotName(char) ? pinned[char.charCodeAt(0)] : byChar.get(char);

/** A character that is pinned stays pinned when its pattern changes. */
export function defineGlyph(
  { pinned, byChar }: Glyphs,
  { char, slot, ...drawn }: { owner: Owner; pattern: readonly number[]; char?: string; slot?: number },
): void {
  const known = char === undefined ? pinned[slot ?? 0] : byChar.get(char);
  const glyph = known ?? { key: char ?? String.fromCharCode(slot ?? 0), ...drawn };
  if (char !== undefined) {
    if (!known && byChar.size >= MAX_GLYPHS) {
      throw new InputError(`char would be one too many: the limit is ${MAX_GLYPHS} defined glyphs for a display`);
    }
    byChar.set(char, glyph);
  }
  // The slot that the character leaves keeps what it held.
  const former = slot === undefined ? -1 : pinned.indexOf(glyph);
  if (former >= 0 && former !== slot) pinned[former] = { ...glyph, key: String.fromCharCode(former) };
  Object.assign(glyph, drawn);
  if (slot !== undefined) pinned[slot] = glyph;
}

export function evictGlyphs(glyphs: Glyphs, owner: Owner): void {
  glyphs.pinned = glyphs.pinned.map((glyph) => (glyph?.owner === owner ? undefined : glyph));
  for (const [char, glyph] of glyphs.byChar) if (glyph.owner === owner) glyphs.byChar.delete(char);
}
