// What a glyph falls back to when it finds no slot.
import { mapToFirst } from './twins';
import type { Rom } from './roms';
import { foldPunctuation, toAscii, withoutAccents } from './transliterate';

export interface PlainForm {
  /** One character that the ROM has. */
  char: string;
  /** The text still reads right with it. */
  good: boolean;
}

const GOOD_LIKENESSES = mapToFirst("x× uµμ -─━═ |│┃║¦ +┌┐└┘╭╮╰╯╔╗╚╝├┤┬┴┼ '´ `ˋ YУ kκ vν σς .·∙⋅");
const ROUGH_LIKENESSES = mapToFirst(
  [
    '#█▓▒▉▊▋▌▐▀▄▅▆▇■ _▁▂▃ :░ |▍▎▏▕ !⚠⚡│┃║¦| o°○□゜ﾟ *•●◆ .…・･ "゛ﾞ -~∼⁻¯‾↔▔ｰー =≈≡ /\\÷◸◿',
    '>→⇒▶►»≥ <←⇐◀◄«≤↵↲⏎ ^↑↖↗▲⏫ v↓↘↙▼⏬✓✔✅☑√ x✗✘✕✖❌ ({⎛⎧⎝⎩⌠⌡∫ )}⎞⎫⎠⎭ +±†‡',
    'C℃© F℉ R®₽₹ N№ T™₺ E€Ə eəє c¢ L£Ⱡ Y¥ B₿ H₴ OΩ S∑ nп∩ rг bьЬъЪ',
    '?¼½¾⅓⅔‰≠∞', // any one digit or sign would be a wrong value
  ].join(' '),
);

/** The same letter to a reader: without its accent or stroke, or a Cyrillic one as a capital. */
function listGoodForms(cell: string): (string | undefined)[] {
  return [
    foldPunctuation(cell),
    GOOD_LIKENESSES.get(cell),
    withoutAccents(cell),
    /^\p{Script=Cyrillic}$/u.test(cell) ? cell.toUpperCase() : undefined,
    /^(?=\p{Script=Latin})[\p{Lu}\p{Ll}]$/u.test(cell) ? toAscii(cell) : undefined,
  ];
}

function findRoughForm(cell: string): string | undefined {
  if (cell < ' ') return ' '; // a pinned slot
  if (/\p{Extended_Pictographic}|\p{So}/u.test(cell)) return '*';
  return toAscii(cell.normalize('NFKC'))[0];
}

export function choosePlainForm(rom: Rom, cell: string): PlainForm {
  const firstInRom = (chars: (string | undefined)[]): string | undefined =>
    chars.map((char) => rom.findChar(rom.findCode(char ?? '') ?? -1)).find(Boolean);
  const good = rom.findCode(cell) === undefined ? firstInRom(listGoodForms(cell)) : cell;
  if (good !== undefined) return { char: good, good: true };
  const likeness = ROUGH_LIKENESSES.get(cell);
  return {
    char: firstInRom([likeness, ROUGH_LIKENESSES.get(likeness ?? ''), findRoughForm(cell)]) ?? '?',
    good: false,
  };
}
