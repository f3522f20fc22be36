const assert = require('node:assert/strict');
const { BdfParser } = require('../../dist/lib/fonts/bdf');
const { borrowFont, openCellFont, openFont } = require('../../dist/lib/fonts/catalogue');
const { packFont, unpackFont } = require('../../dist/lib/fonts/packed');
const { FONT_CELLS, FONT_NAMES } = require('../../dist/lib/fonts/table');
const { drawText, PROPORTIONAL } = require('../../dist/lib/fonts/text');
const { ICONS } = require('../../dist/lib/text/font');
const { lopsided, toRows, trim, writeBdf } = require('../support/art');

function parse(text) {
  const parser = new BdfParser();
  parser.write(text);
  return parser.end();
}

describe('our fonts', () => {
  it('have the cells that the table promises', () => {
    for (const name of FONT_NAMES) {
      const { width, height } = openCellFont(name).find('0');
      assert.deepEqual({ width, height }, FONT_CELLS[name], name);
    }
  });

  it('have the letter A of misc-fixed 6x13', () => {
    const bytes = [0x00, 0x00, 0x20, 0x50, 0x88, 0x88, 0x88, 0xf8, 0x88, 0x88, 0x88, 0x00, 0x00];
    const rows = bytes.map((byte) => Array.from({ length: 6 }, (_, x) => (byte & (0x80 >> x) ? '#' : '.')).join(''));
    assert.deepEqual(toRows(openFont('6x13').find('A')), rows);
  });

  for (const name of ['6x13', '9x15', '10x20']) {
    it(`${name} tells Latin, Greek and Cyrillic letters apart`, () => {
      const letters = Array.from('aäåąßłőșệαβγώΩжщяЖїґ€°²', (char) => toRows(openFont(name).find(char)).join());
      assert.equal(new Set(letters).size, letters.length);
    });
  }

  it('have every icon at 16 dots, in two cells, where a line is high enough', () => {
    for (const icon of ICONS) {
      assert.deepEqual(
        ['6x13', '9x15', '10x20', 'file'].map((name) => openCellFont(name).find(icon).width),
        [6, 18, 20, 16],
        icon,
      );
    }
    assert.equal(new Set(ICONS.map((icon) => toRows(openFont('9x15').find(icon)).join())).size, ICONS.length);
  });

  it('set proportional text closer, but keep digits at one width', () => {
    const measure = (text) => drawText(text, openFont('9x15'), PROPORTIONAL).width;
    assert.ok(measure('ill.') < measure('mmm'));
    assert.equal(measure('111'), measure('808'));
  });

  it("borrow a character from the user's font only where it fits", () => {
    const file = parse(writeBdf({ 温: lopsided(16, 16), א: lopsided(5, 6), A: lopsided(8, 16) }));
    assert.deepEqual(trim(toRows(openFont('9x15', file).find('温'))), lopsided(16, 16));
    assert.equal(openFont('9x15', file).find('温').width, 18);
    assert.equal(openFont('6x13', file).find('温'), undefined);
    assert.deepEqual(trim(toRows(borrowFont(file, { width: 6, height: 8, baseline: 7 }).find('א'))), lopsided(5, 6));
    assert.deepEqual(openFont('9x15', file).find('A'), openFont('9x15').find('A'));
    assert.deepEqual(toRows(openFont('file', file).find('A')), lopsided(8, 16));
  });

  it('can be packed and unpacked without loss', () => {
    const file = parse(writeBdf({ 温: lopsided(16, 16), ' ': ['....'], '`': lopsided(70, 3) }));
    const copy = unpackFont(packFont(file, '温 `x'));
    for (const char of '温 `x') assert.deepEqual(copy.find(char), file.find(char), char);
  });
});
