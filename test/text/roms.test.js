const assert = require('node:assert/strict');
const { ROM_NAMES } = require('../../dist/lib/text/roms');
const { romOf, vfdCharset } = require('../../dist/lib/text/roms');

const codesOf = (rom, text) => Array.from(text, (char) => rom.codeOf(char));
const _ = undefined;

describe('character ROMs', () => {
  it('have the codes of the font figures', () => {
    assert.deepEqual(codesOf(romOf('a00'), 'A¥→°äµｱアン█\\~é'), [
      0x41,
      0x5c,
      0x7e,
      0xdf,
      0xe1,
      0xe4,
      0xb1,
      0xb1,
      0xdd,
      0xff,
      _,
      _,
      _,
    ]);
    assert.deepEqual(codesOf(romOf('a02'), '▶\\~Б🔔°Øÿ'), [0x10, 0x5c, 0x7e, 0x80, 0x98, 0xb0, 0xd8, 0xff]);
    assert.deepEqual(codesOf(romOf('st7066u-0b'), '±³Çé°ω◀'), [0x10, 0x1f, 0x80, 0x82, 0xb2, 0xf4, 0xf7]);
    assert.deepEqual(codesOf(romOf('cyrillic'), 'Бяд¢z{|'), [0xa0, 0xc7, 0xe3, 0x5c, 0x7a, _, _]);
  });

  it('trust only 20h to 7Dh, less the backslash, as plain ASCII', () => {
    for (let code = 0; code < 256; code++) {
      const isCertain = code >= 0x20 && code <= 0x7d && code !== 0x5c;
      assert.equal(romOf('ascii').charOf(code), isCertain ? String.fromCharCode(code) : undefined);
    }
  });

  for (const name of ROM_NAMES) {
    it(`${name} finds each code by its character, and Greek and Cyrillic letters by their Latin twins`, () => {
      const rom = romOf(name);
      for (let code = 0; code < 256; code++) {
        if (rom.charOf(code) !== undefined) assert.equal(rom.codeOf(rom.charOf(code)), code);
      }
      assert.deepEqual(codesOf(rom, 'АВСРХаеорсухΑΖΝο'), [...Buffer.from('ABCPXaeopcyxAZNo')]);
    });
  }

  it("hold only what is certain of the VFD's fonts", () => {
    assert.deepEqual(codesOf(vfdCharset('international'), 'a±Àþÿ\\~°ア'), [0x61, 0xb1, 0xc0, 0xfe, 0xff, _, _, _, _]);
    assert.deepEqual(codesOf(vfdCharset('katakana'), 'aアｿé\\~'), [0x61, 0xb1, 0xbf, _, _, _]);
    assert.deepEqual(codesOf(vfdCharset('mini'), 'aZ_`{\\'), [0x41, 0x5a, 0x5f, _, _, _]);
  });
});
