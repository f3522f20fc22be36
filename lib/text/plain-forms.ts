// What a glyph falls back to when it finds no slot.
import { mapToFirst } from './pairs';
import type { Rom } from './roms';
import { foldPunctuation, simplify, toAscii, withoutAccents } from './transliterate';

export interface PlainForm {
  /** One character that the ROM has. */
  char: string;
  /** The text still reads right with it. */
  good: boolean;
}

const GOOD_LIKENESSES = mapToFirst("x× uµμ -─━ |│┃¦ +┌┐└┘├┤┬┴┼ '´΄ `ˋ YУ kκ vν σς .·");
const ROUGH_LIKENESSES = mapToFirst(
  [
    '#█▓▒▉▊▋▌▐▀▄▅▆▇■ _▁▂▃ |▍▎▏ :░ o°○□ *•● >→⇒▶►»≥↗↘ <←⇐◀◄«≤↖↙ ^↑▲⏫ v↓▼⏬✓✔✅√ x✗✘✕✖❌ !⚠⚡❗│┃¦|',
    '-~∼↔ =≈≡ /\\÷ ({ )} +± .… C℃ F℉ E€ L£ Y¥ c¢ R₽₹ W₩ B₿ OΩ nп rг bь ?¼½¾⅓⅔‰≠∞',
  ].join(' '),
);

/** The same letter to a reader: without its accent or stroke, or a Cyrillic one as a capital. */
function goodForms(cell: string): (string | undefined)[] {
  const bare = withoutAccents(cell);
  return [
    cell,
    foldPunctuation(cell),
    GOOD_LIKENESSES.get(cell),
    bare,
    /^\p{Script=Cyrillic}$/u.test(cell) ? cell.toUpperCase() : undefined,
    /^(?=\p{Script=Latin})[\p{Lu}\p{Ll}]$/u.test(cell) ? toAscii(cell) : undefined,
  ];
}

function roughForm(cell: string): string | undefined {
  if (cell < ' ') return ' ';
  if (/\p{Extended_Pictographic}|\p{So}/u.test(cell)) return /^[a-z]/i.exec(toAscii(cell).replace('(', ''))?.[0] ?? '*';
  return /[^\s\\]/.exec(toAscii(cell))?.[0] ?? simplify(cell)[0];
}

export function plainFormIn(rom: Rom, cell: string): PlainForm {
  const isInRom = (char: string | undefined): boolean => char !== undefined && rom.codeOf(char) !== undefined;
  const good = goodForms(cell).find(isInRom);
  if (good !== undefined) return { char: good, good: true };
  return { char: [ROUGH_LIKENESSES.get(cell), roughForm(cell)].find(isInRom) ?? '?', good: false };
}
