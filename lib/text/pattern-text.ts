// Finds the rows of a glyph in text: a list, art, or source code pasted whole.
import { InputError } from '../settings/errors';

export const FEWEST_ROWS = 7;

const MARKDOWN_FENCE = /^ {0,3}```.*/gm;
const C_COMMENT = /\/\*[^]*?(?:\*\/|$)|\/\/.*/g;
/** Python's comments and C's directives. Art starts with # as well, but has no numbers in it. */
const HASH_COMMENT = /(?<!\S)#[ a-z].*/g;
const NUMBERS = /0[bx]|b[01]|[2-9]/i;
const ART_WITH_SPACES = /^[ #x*█]{5}$/i;
const INNERMOST_BRACKETS = /([{[(])([^{}[\]()]*)(?:[}\])]|$)/g;

/** Two commas in a row leave an empty word, so that a forgotten row is noticed. */
function splitWords(text: string): string[] {
  const words = text
    .replace(/["'`‘’“”]/g, '')
    .trim()
    .split(/\s*[,;]\s*|\s+/);
  return words.slice(0, words.findLastIndex(Boolean) + 1);
}

/** `0, 1, 0, 1, 0` or `. # . # .`: one row, written dot by dot. */
const isRowOfDots = (words: string[]): boolean => words.length > 1 && words.every((word) => /^[^2-9]$/u.test(word));

function findRowsInLists(lists: string[][]): string[] {
  const filled = lists.filter((words) => words.length > 0);
  const isDotByDot = filled.length >= FEWEST_ROWS && filled.every(isRowOfDots);
  return isDotByDot ? filled.map((words) => words.join('')) : filled.flat();
}

function findRowsInCode(code: string): string[] | undefined {
  const groups = Array.from(code.matchAll(INNERMOST_BRACKETS), ([, open, inner = '']) => ({
    isCall: open === '(',
    words: splitWords(inner),
  }));
  if (groups.length === 0) return undefined;
  const long = groups.filter(({ words }) => words.length >= FEWEST_ROWS);
  // A sketch may also list its pins, in a call; round brackets hold the rows only in Python's tuples.
  const arrays = groups.some(({ isCall, words }) => !isCall && words.length > 2) ? long.filter((g) => !g.isCall) : long;
  if (arrays.length > 1)
    throw new InputError(`pattern holds ${arrays.length} arrays, but it must hold one glyph`, {
      key: 'manyArrays',
      values: { arrays: arrays.length },
    });
  const lists = groups.map(({ words }) => words);
  const dotted = lists.filter(isRowOfDots);
  if (arrays[0]) return arrays[0].words;
  if (dotted.length >= FEWEST_ROWS) return findRowsInLists(dotted);
  return lists.reduce((longest, words) => (words.length > longest.length ? words : longest));
}

function findRowsInJson(text: string): unknown[] | undefined {
  try {
    const value: unknown = JSON.parse(text);
    // An array round the one that holds the rows is left to the search for brackets.
    return Array.isArray(value) && value.length > 2 ? value : undefined;
  } catch {
    return undefined;
  }
}

export function findRowsInText(text: string): unknown[] {
  const bare = text
    .replace(/[\0\p{Default_Ignorable_Code_Point}]/gu, '')
    .replace(MARKDOWN_FENCE, '')
    .replace(C_COMMENT, ' ');
  const code = NUMBERS.test(bare) ? bare.replace(HASH_COMMENT, '') : bare;
  const lines = code
    .slice(code.indexOf('=') + 1)
    .split(/[\r\n]/)
    .filter(Boolean);
  if (lines.every((line) => ART_WITH_SPACES.test(line))) return lines;
  return findRowsInJson(code) ?? findRowsInCode(code) ?? findRowsInLists(lines.map(splitWords));
}
