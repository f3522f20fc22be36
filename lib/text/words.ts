// Keeps a Cyrillic or Greek word in one alphabet when the slots cannot hold all its letters.
import { mapToFirst } from './twins';
import type { Rom } from './roms';
import { toAscii, withoutAccents } from './transliterate';

/** A Greek letter on its own is a symbol, as in kΩ and ΔT. Hyphens and apostrophes hold a word together. */
const WORD = /\p{Script=Cyrillic}+(?:['-]\p{Script=Cyrillic}+)*|(?:(?=\p{L})\p{Script=Greek}){2,}/gu;
const CYRILLIC = /\p{Script=Cyrillic}/u;
/** One letter for one, so that the layout stays as it is. */
const LATIN_LETTERS = mapToFirst(
  "aаяα bб cцчћ dдђџδ eеэєε fфφϕ gгґγ hхχ iиіηι jйј kкκ lлљλ mмμ nнњν oоοω pпπψ rрρ sсшщѕσς tтτθ uую vвβ xξ yыυ zжзζ 'ьъ",
);

/** Stays in its own alphabet without a slot: the ROM has the letter, the letter without its accent, or its capital. */
export function hasNativeForm(rom: Rom, letter: string): boolean {
  const forms = [letter, withoutAccents(letter), letter.replace('ς', 'σ')];
  if (CYRILLIC.test(letter)) forms.push(letter.toUpperCase());
  return forms.some((form) => rom.findCode(form) !== undefined);
}

function romanise(letter: string): string {
  if (letter <= '~') return letter;
  const small = letter.toLowerCase();
  const latin = LATIN_LETTERS.get(small) ?? LATIN_LETTERS.get(withoutAccents(small)) ?? toAscii(small)[0] ?? '?';
  return small === letter ? latin : latin.toUpperCase();
}

interface Word {
  start: number;
  text: string;
  /** Its letters that need a slot and have none yet. */
  missing: Set<string>;
}

const priceLetter = ({ missing, text }: Word): number => missing.size / text.length;

interface AlphabetChoice {
  /** The letters that must be given a slot. */
  native: Set<string>;
  /** By their place in the text, the Latin letters of the other words. */
  latin: Map<number, string>;
}

/**
 * Serves first the words that show the most letters for their slots. The choice depends on the words alone, so a
 * label does not change its alphabet while the reading beside it changes.
 * `text` has one UTF-16 unit for each cell; `countFreeSlots` is told which cells belong to words.
 */
export function chooseAlphabets(
  text: string,
  needsSlot: (letter: string) => boolean,
  countFreeSlots: (isInWord: (place: number) => boolean) => number,
): AlphabetChoice {
  const choice: AlphabetChoice = { native: new Set(), latin: new Map() };
  const words = Array.from(text.matchAll(WORD), ({ index, 0: word }): Word => {
    return { start: index, text: word, missing: new Set(Array.from(word).filter(needsSlot)) };
  });
  if (words.every(({ missing }) => missing.size === 0)) return choice;
  const free = countFreeSlots((place) =>
    words.some(({ start, text }) => place >= start && place < start + text.length),
  );
  for (;;) {
    const fitting = words.filter(({ missing }) => missing.size > 0 && missing.size <= free - choice.native.size);
    const [best] = fitting.sort((a, b) => priceLetter(a) - priceLetter(b));
    if (!best) break;
    for (const letter of [...best.missing]) {
      choice.native.add(letter);
      for (const { missing } of words) missing.delete(letter);
    }
  }
  for (const { start, text, missing } of words) {
    if (missing.size === 0) continue;
    for (let offset = 0; offset < text.length; offset++)
      choice.latin.set(start + offset, romanise(text.charAt(offset)));
  }
  return choice;
}
