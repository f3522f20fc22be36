// Bitmaps as rows of # and ., and small BDF fonts from such rows.

const toRows = ({ width, height, dots }) =>
  Array.from({ length: height }, (_, y) =>
    Array.from(dots.subarray(y * width, (y + 1) * width), (dot) => (dot ? '#' : '.')).join(''),
  );

const countLit = (rows) => rows.join('').replaceAll('.', '').length;

const crop = (rows, x, y, width, height) => rows.slice(y, y + height).map((row) => row.slice(x, x + width));

/** Without the blank rows and columns around it. */
function trim(rows) {
  const lit = rows.filter((row) => row.includes('#'));
  const [left, right] = [lit.map((row) => row.indexOf('#')), lit.map((row) => row.lastIndexOf('#'))];
  const [top, bottom] = [rows.findIndex((row) => row.includes('#')), rows.findLastIndex((row) => row.includes('#'))];
  return rows.slice(top, bottom + 1).map((row) => row.slice(Math.min(...left), Math.max(...right) + 1));
}

const toHex = (row) =>
  row.replace(/.{1,8}/g, (dots) =>
    parseInt(dots.padEnd(8, '.').replaceAll('#', '1').replaceAll('.', '0'), 2).toString(16).padStart(2, '0'),
  );

/** `glyphs` has rows by character. The font is 16 high, as Unifont, and each glyph stands on its lowest row. */
function writeBdf(glyphs) {
  const lines = Object.entries(glyphs).flatMap(([char, rows]) => [
    `STARTCHAR ${char.codePointAt(0)}`,
    `ENCODING ${char.codePointAt(0)}`,
    `DWIDTH ${rows[0].length} 0`,
    `BBX ${rows[0].length} ${rows.length} 0 -2`,
    'BITMAP',
    ...rows.map(toHex),
    'ENDCHAR',
  ]);
  const count = Object.keys(glyphs).length;
  return ['STARTFONT 2.1', 'FONT_ASCENT 14', 'FONT_DESCENT 2', `CHARS ${count}`, ...lines, 'ENDFONT', ''].join('\n');
}

/** A glyph that reaches all four sides, and is no mirror image of itself. */
const lopsided = (width, height) =>
  Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (x === 0 || y === 0 || x === y ? '#' : '.')).join(''),
  );

module.exports = { countLit, crop, lopsided, toRows, trim, writeBdf };
