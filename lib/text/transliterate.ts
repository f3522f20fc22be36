// Other spellings for a character that neither the ROM nor the font has.
import { mapToFirst } from './twins';

const PUNCTUATION = mapToFirst(`'‘’‚‛′ʹʼ "“”„‟″ʺ -‐‑‒–—―−⁃ <‹ >› /⁄∕`);
const RARE_KANA = mapToFirst('ワヮ イヰ エヱ カヵ ケヶ ゛\u3099 ゜\u309a');
/** Where the library has nothing, or something worse. */
const STAND_INS = mapToFirst('↑⬆⇧⇑ ↓⬇⇩⇓ →➡➔➜⟶⇨ ←⬅⟵⇦ !❗❕ ?❓❔ +➕ -➖ Δ∆ Ø⌀∅ ■⬛◼▪ □⬜◻▫☐ ●⚫ ○⚪ ★☆ a\u05d0\u0627');
/** Emoji that a glyph of the font shows nearly enough. None that mean its opposite, such as a crossed-out bell. */
const EMOJI_TWINS = mapToFirst(
  [
    '♫🎶🎼 ♪🎧🎤📻♩ 🔊📢📣 🔔🛎 ★🌟✨💫🌠✦✩✪ ♥💙💚💛💜🧡🖤🤎🩷🩵🩶💖💗💓💕💞💘💝❣ ♡🤍',
    '☺😄😁😆😉😎😍🥰😇🤗😋😌😂🤣😅☻ ☹😟😢😭😔😕😥😣😖😩😫😠😡',
    '☀🌤🔅🌅🌄☼ ☁⛅🌥🌫 🌧⛈ ⚡🌩🗲 ❄🌨❅❆☃⛄🧊🥶 ☂🌂⛱ 🌙🌛🌜☽ 💨🌪🌀🍃 💧🌊🩸 🔥♨🥵',
    '🌱🪴🌾🍀☘🌳🌲 🏠🏘🏚🛖 👤👥👨👩🧑🚶🏃 🚗🚘🚙🚕🛻 🚰🛁 🔧🛠🔨🪛 💡🔦 🔒🔏 📶📡 ✉📨📩📬📫💌',
    '⏰⏲🕰🕑🕓🕔🕕🕖🕗🕘🕙🕚🕛 ⚠🚨 ⛔🛑 ✓🗸🗹 ✗❎☒ ▲🔺🔼 ▼🔻🔽 ▶⏵ ◀⏴ ↑👆☝ ↓👇 →👉 ←👈 ↗📈 ↘📉 ↵↩',
    '●🔴🟠🟡🟢🔵🟣🟤⏺⬤ ○⭕◯ ■🟥🟧🟨🟩🟦🟪🟫⏹◾ □◽ ◆🔶🔷🔸🔹♦ €💶 $💲💵 £💷 ¥💴',
  ].join(' '),
);
/** Kazakh, Tatar and Tajik letters that the font lacks stay Cyrillic, like the rest of their word. */
const CYRILLIC_BASES = mapToFirst('ГҒ гғ ЖҖ жҗ КҚҠ кқҡ НҢ нң ОӨ оө УҮҰ уүұ ХҲҺ хҳһ ЧҶ чҷ ЭӘ эә');
const KANA = /^[\u3099-\u309aぁ-ゖァ-ヺ]$/u;
const HIRAGANA_TO_KATAKANA = 0x60;
const REGIONAL_INDICATOR_TO_LETTER = 0x1f1e6 - 0x41;

const shifted = (char: string, by: number): string => String.fromCodePoint((char.codePointAt(0) ?? 0) + by);

/** Node's loader, by a way that a bundler does not follow: the editor does without the library's large tables. */
const loader = typeof module === 'object' ? module : undefined;
let unidecode: ((text: string) => string) | undefined;

/** The ASCII twin of a curly quote, a dash or an odd space: none of them is worth a slot. */
export function foldPunctuation(char: string): string | undefined {
  return /^\p{Z}$/u.test(char) ? ' ' : PUNCTUATION.get(char);
}

/** Katakana as ROM A00 has them, with the voicing mark apart. */
function toRomKana(kana: string): string {
  const katakana = kana.normalize('NFD').replace(/[ぁ-ゖ]/, (char) => shifted(char, HIRAGANA_TO_KATAKANA));
  return Array.from(katakana, (char) => RARE_KANA.get(char) ?? char).join('');
}

/** A letter without its accents; anything else as it is. */
export function withoutAccents(char: string): string {
  return /^\p{L}/u.test(char) ? char.normalize('NFD').replace(/\p{M}/gu, '').normalize() : char;
}

/** Empty where the library knows no spelling, and in the browser. */
export function toAscii(char: string): string {
  unidecode ??= loader?.require('unidecode') as typeof unidecode;
  return (unidecode?.(char) ?? char).replace(/\[\?\]?|[^ -~]/g, '').trim();
}

/** One step nearer to ASCII, as code points that may each need another. Never the grapheme itself. */
export function simplify(grapheme: string): string[] {
  const points = Array.from(grapheme);
  if (points.length > 1) {
    if (!/^\p{Extended_Pictographic}/u.test(grapheme)) return points;
    return points.slice(0, 1); // without skin tone, and without whatever is joined to it
  }
  if (/\p{Regional_Indicator}/u.test(grapheme)) return [shifted(grapheme, -REGIONAL_INDICATOR_TO_LETTER)];
  const simpler = [KANA.test(grapheme) ? toRomKana(grapheme) : grapheme.normalize('NFKC'), withoutAccents(grapheme)];
  const standIn = STAND_INS.get(grapheme) ?? EMOJI_TWINS.get(grapheme) ?? CYRILLIC_BASES.get(grapheme);
  const spelling = simpler.find((text) => text !== grapheme) ?? standIn ?? toAscii(grapheme);
  return Array.from(spelling || (/[\p{M}\p{Emoji_Modifier}]/u.test(grapheme) ? '' : '?'));
}
