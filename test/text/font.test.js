const assert = require('node:assert/strict');
const { findFontGlyph, ICONS } = require('../../dist/lib/text/font');
const { VFD_TABLES } = require('../../dist/lib/text/rom-tables');
const { openRomTable, findRom } = require('../../dist/lib/text/roms');
const { ROM_NAMES } = require('../../dist/lib/text/roms');

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, n) => String.fromCodePoint(first + n));
const missing = (chars) => [...chars].filter((char) => !findFontGlyph(char)).join('');

function lookalikes(chars) {
  const groups = new Map();
  for (const char of chars)
    groups.set(String(findFontGlyph(char)), (groups.get(String(findFontGlyph(char))) ?? '') + char);
  return [...groups.values()].filter((group) => [...group].length > 1);
}

describe('the built-in font', () => {
  const everything = range(0, 0x1ffff);
  const covered = everything.filter((char) => findFontGlyph(char));

  it('has eight rows of five dots for each glyph, and only the space is empty', () => {
    for (const char of covered) {
      const rows = findFontGlyph(char);
      assert.ok(rows.length === 8 && rows.every((row) => Number.isInteger(row) && row >= 0 && row < 32), char);
      assert.equal(rows.some(Boolean), char !== ' ', char);
    }
  });

  it('covers ASCII, Latin-1, Latin Extended-A, Greek, Cyrillic, currency, units, arrows and boxes', () => {
    assert.equal(missing([...range(0x20, 0x7e), ...range(0xa1, 0xac), ...range(0xae, 0x17f)]), '');
    assert.equal(missing([...range(0x38e, 0x3a1), ...range(0x3a3, 0x3ce), ...range(0x400, 0x45f)]), '');
    assert.equal(missing('ΆΈΉΊΌҐґȘșȚț€₽₹₩₺₴℃℉‰₂←↑→↓↖↗↘↙┌┐└┘─│🌡💧🔔🔒🔋⚡☀☁⚠✓♥'), '');
  });

  it('covers every character of every ROM', () => {
    const roms = [...ROM_NAMES.map(findRom), ...Object.values(VFD_TABLES).map(openRomTable)];
    assert.equal(missing(everything.filter((char) => roms.some((rom) => rom.findCode(char) !== undefined))), '');
  });

  it("draws ASCII as the HD44780's font figure does", () => {
    assert.deepEqual(findFontGlyph('A'), [0b01110, 0b10001, 0b10001, 0b10001, 0b11111, 0b10001, 0b10001, 0]);
    assert.deepEqual(findFontGlyph('b'), [0b10000, 0b10000, 0b10110, 0b11001, 0b10001, 0b10001, 0b11110, 0]);
  });

  it('fills one to eight rows of the blocks from the bottom', () => {
    [...'▁▂▃▄▅▆▇█'].forEach((block, n) => {
      assert.deepEqual(findFontGlyph(block), [...new Array(7 - n).fill(0), ...new Array(n + 1).fill(31)]);
    });
  });

  for (const script of ['Latin', 'Greek', 'Cyrillic', 'Katakana']) {
    it(`tells every ${script} letter from the others, from the digits and from its accented forms`, () => {
      const isLetter = new RegExp(`\\p{Script=${script}}|\\d`, 'u');
      // The ohm sign and half-width kana are other codes for the same letters.
      const letters = covered.filter((char) => isLetter.test(char) && !/[\u2126\uff61-\uff9f]/.test(char));
      assert.ok(letters.length > 60);
      assert.deepEqual(lookalikes(letters), []);
    });
  }

  it('has about forty icons, unlike each other and unlike ASCII', () => {
    assert.ok(ICONS.length >= 40);
    assert.equal(missing(ICONS), '');
    assert.deepEqual(lookalikes([...ICONS, ...range(0x20, 0x7e)]), []);
  });
});
