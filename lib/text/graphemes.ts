// Cuts a line into what a reader sees as characters.

/* eslint-disable no-control-regex -- control characters are what these patterns are about */
const TERMINAL_SEQUENCE = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b[\]P^_][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b[ -/]*[0-~]/g;
const BLANK_CONTROL = /[\t\v\f\x85]/g;
/** U+0000–U+0007 name pinned slots. Joiners and tags stay for now, because they hold emoji together. */
const INVISIBLE = /(?![\0-\x07\u{e0020}-\u{e007f}]|\u200d)[\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;
/* eslint-enable no-control-regex */

// Unicode's rules for the scripts that a 5×8 cell can hold. Intl.Segmenter takes quadratic time on Node 20, and so
// does normalising a long run of marks, which is why every repeat here has a bound.
const FLAG = String.raw`\p{Regional_Indicator}{2}`;
const PICTURE = String.raw`\p{Extended_Pictographic}[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]{0,8}`;
const HANGUL = String.raw`[\u1100-\u115f\uac00-\ud7a3][\u1160-\u11ff]{1,2}`;
const GRAPHEME = new RegExp(
  String.raw`${FLAG}|${PICTURE}(?:\u200d${PICTURE}){0,8}|(?:${HANGUL}|\P{Cf})\p{M}{0,30}`,
  'gu',
);

/** Each one composed (NFC) and without variation selectors. What cannot be seen is left out. */
export function splitGraphemes(line: string): string[] {
  const visible = line.replace(TERMINAL_SEQUENCE, '').replace(BLANK_CONTROL, ' ').replace(INVISIBLE, '');
  return (visible.match(GRAPHEME) ?? []).map((grapheme) => grapheme.normalize());
}
