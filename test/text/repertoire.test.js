const assert = require('node:assert/strict');
const fc = require('fast-check');
const { ROM_NAMES } = require('../../dist/lib/text/roms');
const { findFontGlyph } = require('../../dist/lib/text/font');
const { toGlyphKey, Repertoire } = require('../../dist/lib/text/repertoire');
const { assertRefused } = require('./refusal');

const toCells = (line, { rom = 'a00', own = [] } = {}) =>
  new Repertoire(rom).toCells(line, (char) => own.includes(char));
const awkward = fc.constantFrom(...'\x1b[m\t\0\x08\u200d\ufe0f\u0301\u3099\ufeff👨🏽🇩❤か北é1⅞', '\ud800');
const anyText = fc.string({ unit: fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 1 })) });

describe('the cells of a line', () => {
  for (const [what, line, cells] of [
    ['ASCII', 'a\\b ~{{x}}', 'a\\b ~{{x}}'],
    ['characters of the ROM and the font', '21.5°C Grüße €5 Żółć Привет', '21.5°C Grüße €5 Żółć Привет'],
    ['decomposed accents', 'cafe\u0301 и\u0306', 'café й'],
    ['quotes, dashes and spaces', '„it’s“ – −5\u00a0a\u2009b\u3000', '"it\'s" - -5 a b '],
    ['kana', 'ひらがな パン ｶﾞ か\u3099ヰ', 'ヒラカ゛ナ ハ゜ン ｶﾞ カ゛イ'],
    ['other scripts', 'Tiếng Việt 北京 안녕', 'Tieng Viet BeiJing annyeong'],
    ['compatibility forms', 'ﬁ ㎾ Ⅳ ＡＢ 𝐀 1⅞', 'fi kW IV AB A 1 7/8'],
    ['variation selectors and keycaps', '☀\ufe0f⚠\ufe0e1\ufe0f\u20e3', '☀⚠1'],
    ['unknown emoji, however joined', '🦄👍🏽🐕\u200d🦺🏴\u{e0067}\u{e0062}\u{e007f}', '????'],
    ['a joined emoji that starts with a known one', '❤\ufe0f\u200d🔥', '❤'],
    ['emoji with a near twin', '🎶💚🌟⛅🟢👩🏽\u200d🔧🔕🔇', '♫♥★☁●👤??'],
    ['Cyrillic letters that the font lacks', 'Қазақ', 'Казак'],
    ['flags', '🇩🇪🇫🇷', 'DEFR'],
    ['emoji arrows', '⬆\ufe0f➡\ufe0f', '↑→'],
    ['invisible marks', '\ufeffa\u200bb\u200e\u202ec\u00add\u200de\u2066', 'abcde'],
    ['terminal sequences', '\x1b[1;31mred\x1b[0m\x1b]0;title\x07\x1b(B\x1b[2K!', 'red!'],
    ['controls', 'a\tb\x08\x0e\x0f\x1f\x7f\x80c\x1b', 'a bc'],
    ['pinned slots', '\x00a\x07', '\x00a\x07'],
    ['broken characters', '\ud800\ufffd\u{f0000}', '???'],
    ['stray marks', '\u0301x\u0336\u0323', 'x'],
  ]) {
    it(`reads ${what}`, () => assert.deepEqual(toCells(line), [...cells]));
  }

  it("prefers the user's glyph, then the ROM's, to folding", () => {
    assert.deepEqual(toCells('“a”', { rom: 'a02' }), [...'“a”']);
    assert.deepEqual(toCells('–北か', { own: ['–', '北', 'か'] }), [...'–北か']);
  });

  it("uses the user's glyph for an emoji in any skin tone, unless that tone has its own", () => {
    assert.deepEqual(toCells('👍🏽👍🏿', { own: ['👍', '👍🏿'] }), ['👍', '👍🏿']);
  });

  it('takes 64 KiB of marks, flags or joiners', () => {
    assert.deepEqual(toCells(`x${'\u0301\u0336'.repeat(16_000)}`), ['x']);
    assert.equal(toCells('🇩🇪'.repeat(8000)).length, 16_000);
    assert.equal(toCells(`${'\u200d'.repeat(20_000)}é`).length, 1);
  });

  it('makes only cells that can be shown, the same from composed and decomposed text', () => {
    const property = fc.property(anyText, fc.constantFrom(...ROM_NAMES), (line, rom) => {
      for (const cell of toCells(line, { rom })) assert.ok(findFontGlyph(cell) ?? cell <= '\x07', JSON.stringify(cell));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
    const line = 'Ångström Ελλάδα йё がぱ 한글 Việt';
    assert.deepEqual(toCells(line.normalize('NFD')), toCells(line));
  });
});

describe('plain forms', () => {
  const ascii = new Repertoire('ascii');
  const listForms = (cells) => Array.from(cells, (cell) => ascii.findPlainForm(cell));

  it('are good where the text still reads right', () => {
    assert.deepEqual(
      listForms('éŁøвёµ┌A'),
      [...'eLoBeu+A'].map((char) => ({ char, good: true })),
    );
  });

  it('are rough where it does not, and never a wrong number', () => {
    assert.deepEqual(
      listForms('€🔔█°→Ж\\½🦄\x01'),
      [...'E*#o>Z/?* '].map((char) => ({ char, good: false })),
    );
  });

  it('use what the ROM has', () => {
    assert.deepEqual(new Repertoire('a00').findPlainForm('ά'), { char: 'α', good: true });
    assert.deepEqual(new Repertoire('a02').findPlainForm('ж'), { char: 'Ж', good: true });
    assert.equal(new Repertoire('cyrillic').findPlainForm('▏').char, '!');
  });

  it('are one character of the ROM, for any cell', () => {
    const property = fc.property(anyText, fc.constantFrom(...ROM_NAMES), (line, name) => {
      const repertoire = new Repertoire(name);
      for (const cell of repertoire.toCells(line, () => true)) {
        assert.notEqual(repertoire.rom.findCode(repertoire.findPlainForm(cell).char), undefined);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 500 });
  });
});

describe('the key of a custom glyph', () => {
  it('is the cell that the same character makes in text', () => {
    for (const char of ['A', '♥\ufe0f', 'e\u0301', '\u2126', '👨\u200d👩\u200d👧', '🇩🇪', '1\ufe0f\u20e3', '👍🏽', 'が']) {
      const key = toGlyphKey(char);
      assert.deepEqual(toCells(`<${char}>`, { own: [key] }), ['<', key, '>']);
    }
  });

  it('may come padded, as a Buffer or as a digit', () => {
    assert.deepEqual([' 🔔\ufe0f\r\n', Buffer.from('\ufeffé'), 5].map(toGlyphKey), ['🔔', 'é', '5']);
  });

  it('is exactly one visible character', () => {
    for (const value of ['', ' ', 'ab', '🔔🔔', '\u200b', '\x01', 12, undefined, {}, 'é'.repeat(1e6)]) {
      assertRefused(() => toGlyphKey(value), /^char .* exactly one/);
    }
  });
});
