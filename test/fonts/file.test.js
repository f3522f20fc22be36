const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { gzipSync } = require('node:zlib');
const { loadFontFile } = require('../../dist/lib/fonts/file');
const { lopsided, toRows, writeBdf } = require('../support/art');

const GLYPH = lopsided(16, 16);
const FONT = writeBdf({ 温: GLYPH });

describe('a font file', () => {
  let folder;
  let count = 0;
  before(() => (folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lcd-font-'))));
  after(() => fs.rmSync(folder, { recursive: true }));

  function save(content) {
    const file = path.join(folder, `${count++}.bdf`);
    fs.writeFileSync(file, content);
    return file;
  }

  const FORMS = {
    plain: FONT,
    'with CRLF and a byte order mark': `\ufeff${FONT.replaceAll('\n', '\r\n')}`,
    'with CR': FONT.replaceAll('\n', '\r'),
    'in UTF-16': Buffer.from(`\ufeff${FONT}`, 'utf16le'),
    gzipped: gzipSync(FONT),
    'numbered in GB 2312': FONT.replace('CHARS', 'CHARSET_REGISTRY "GB2312.1980"\nCHARS').replace(
      /ENCODING \d+/,
      `ENCODING ${0x4e42}`,
    ),
  };
  for (const [form, content] of Object.entries(FORMS)) {
    it(`is read ${form}`, async () => assert.deepEqual(toRows((await loadFontFile(save(content))).find('温')), GLYPH));
  }

  const FAULTS = [
    ['secret=1\n', /not a BDF font/],
    ['', /not a BDF font/],
    ['\x01fcp', /PCF font: convert it/],
    [FONT.slice(0, FONT.indexOf('ENDCHAR')), /ends before its last glyph/],
    [FONT.replace('BBX 16 16', 'BBX 16 9999'), /line 8 has a size over the limit/],
    [FONT.replace('ffff', 'secret'), /line 10 must be a row of 16 dots/],
    [writeBdf({}), /no glyphs/],
  ];
  it('is refused with the cause, and never quoted', async () => {
    for (const [content, cause] of FAULTS) {
      const error = await loadFontFile(save(content)).catch((thrown) => thrown);
      assert.match(error.message, cause);
      assert.doesNotMatch(error.message, /secret/);
    }
    await assert.rejects(loadFontFile(path.join(folder, 'none.bdf')), /none\.bdf.*no such file/);
    await assert.rejects(loadFontFile(folder), /not a file/);
    const huge = save('');
    fs.truncateSync(huge, 65 * 2 ** 20);
    await assert.rejects(loadFontFile(huge), /limit of 64 MB/);
  });

  it('is read once, and again when it has changed', async () => {
    const file = save(FONT);
    assert.equal(await loadFontFile(file), await loadFontFile(` "${file}" `));
    fs.writeFileSync(file, writeBdf({ 温: lopsided(8, 16) }));
    assert.equal((await loadFontFile(file)).find('温').width, 8);
  });

  it('lets the event loop turn at least every 32 KB', async () => {
    const chars = Array.from({ length: 5000 }, (_, n) => [String.fromCodePoint(0x4e00 + n), GLYPH]);
    const content = writeBdf(Object.fromEntries(chars));
    let [turns, isDone] = [0, false];
    const loading = loadFontFile(save(gzipSync(content))).finally(() => (isDone = true));
    for (; !isDone; turns++) await new Promise(setImmediate);
    assert.deepEqual(toRows((await loading).find(chars.at(-1)[0])), GLYPH);
    assert.ok(turns > content.length / 32_768);
  });
});
