const assert = require('node:assert/strict');
const { ROM_NAMES } = require('../../dist/lib/text/roms');
const { VFD_TABLES } = require('../../dist/lib/text/rom-tables');
const { openRomTable, findRom } = require('../../dist/lib/text/roms');

const findCodes = (rom, text) => Array.from(text, (char) => rom.findCode(char));
const _ = undefined;

describe('character ROMs', () => {
  it('have the codes of the font figures', () => {
    assert.deepEqual(findCodes(findRom('a00'), 'A¥→°äµｱアン█\\~é'), [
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
    assert.deepEqual(findCodes(findRom('a02'), '▶\\~Б🔔°Øÿ'), [0x10, 0x5c, 0x7e, 0x80, 0x98, 0xb0, 0xd8, 0xff]);
    assert.deepEqual(findCodes(findRom('st7066u-0b'), '±³Çé°ω◀'), [0x10, 0x1f, 0x80, 0x82, 0xb2, 0xf4, 0xf7]);
    assert.deepEqual(findCodes(findRom('st7032'), '¥→Çäア¿á₧°‾█µΩ~'), [
      0x5c,
      0x7e,
      0x80,
      0x84,
      0xb1,
      0x9f,
      0xe0,
      0xe7,
      0xf2,
      0xff,
      _,
      _,
      _,
      _,
    ]);
    assert.deepEqual(findCodes(findRom('cyrillic'), 'Бяд¢z{|'), [0xa0, 0xc7, 0xe3, 0x5c, 0x7a, _, _]);
  });

  it('trust only 20h to 7Dh, less the backslash, as plain ASCII', () => {
    for (let code = 0; code < 256; code++) {
      const isCertain = code >= 0x20 && code <= 0x7d && code !== 0x5c;
      assert.equal(findRom('ascii').findChar(code), isCertain ? String.fromCharCode(code) : undefined);
    }
  });

  for (const name of ROM_NAMES) {
    it(`${name} finds each code by its character, and Greek and Cyrillic letters by their Latin twins`, () => {
      const rom = findRom(name);
      for (let code = 0; code < 256; code++) {
        if (rom.findChar(code) !== undefined) assert.equal(rom.findCode(rom.findChar(code)), code);
      }
      assert.deepEqual(findCodes(rom, 'АВСРХаеорсухΑΖΝο'), [...Buffer.from('ABCPXaeopcyxAZNo')]);
    });
  }

  it("hold only what is certain of the VFD's fonts", () => {
    assert.deepEqual(findCodes(openRomTable(VFD_TABLES.international), 'a±Àþÿ\\~°ア'), [
      0x61,
      0xb1,
      0xc0,
      0xfe,
      0xff,
      _,
      _,
      _,
      _,
    ]);
    assert.deepEqual(findCodes(openRomTable(VFD_TABLES.katakana), 'aアｿé\\~'), [0x61, 0xb1, 0xbf, _, _, _]);
    assert.deepEqual(findCodes(openRomTable(VFD_TABLES.mini), 'aZ_`{\\'), [0x41, 0x5a, 0x5f, _, _, _]);
  });
});
