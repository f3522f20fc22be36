const assert = require('node:assert/strict');
const fc = require('fast-check');
const jpeg = require('jpeg-js');
const { PNG } = require('pngjs');
const { InputError } = require('../../dist/lib/settings/errors');
const { bmp, draw, fixture, load, rawPng, SHAPE, shapePng, turnPng } = require('./files');

const FIXTURES = ['progressive.jpg', 'grey.jpg', 'cmyk.jpg', 'interlaced.png', 'palette.png', '16-bit.png'];
const SHRUNK = { width: 5, height: 3, fit: 'contain' };
const PALETTE = [0x000000, 0xffffff];
const RLE = Buffer.from('020102000101000001010400000003010200' + '0001', 'hex');
const BMPS = {
  '1-bit': { depth: 1, lit: 1, extra: PALETTE },
  '1-bit, white first': { depth: 1, lit: 0, dark: 1, extra: PALETTE.toReversed() },
  '4-bit': { depth: 4, lit: 1, extra: PALETTE },
  '8-bit': { depth: 8, lit: 1, extra: PALETTE },
  'run-length': { depth: 8, compression: 1, extra: PALETTE, data: RLE },
  '16-bit 555': { depth: 16, lit: 0x7fff },
  '16-bit 565': { depth: 16, lit: 0xffff, compression: 3, extra: [0xf800, 0x07e0, 0x001f] },
  '16-bit 1555': {
    depth: 16,
    lit: 0xffff,
    dark: 0x7fff,
    compression: 3,
    headerSize: 56,
    extra: [0x7c00, 0x3e0, 0x1f, 0x8000],
  },
  '24-bit': { depth: 24, lit: 0xffffff },
  '24-bit top-down': { depth: 24, lit: 0xffffff, topDown: true },
  '32-bit with all alpha zero': { depth: 32, lit: 0x00ffffff },
  '32-bit with alpha': { depth: 32, lit: 0xffffffff, dark: 0x00ffffff },
  '32-bit V5 without masks': { depth: 32, lit: 0xffffffff, dark: 0xff000000, headerSize: 124 },
  '32-bit V4 RGBA': {
    depth: 32,
    lit: 0xffffffff,
    dark: 0xffffff00,
    compression: 3,
    headerSize: 108,
    extra: [0xff000000, 0xff0000, 0xff00, 0xff],
  },
};

const refuses = (payload, message) =>
  assert.throws(
    () => load(payload),
    (error) => error instanceof InputError && !assert.match(error.message, message),
  );

function withOrientation(orientation, order) {
  const tiff = {
    MM: `4d4d002a000000080001011200030000000100${orientation}0000`,
    II: `49492a000800000001001201030001000000${orientation}000000`,
  };
  const file = fixture('grey.jpg');
  return Buffer.concat([
    file.subarray(0, 2),
    Buffer.from(`ffe1001e457869660000${tiff[order]}`, 'hex'),
    file.subarray(2),
  ]);
}

describe('image files', () => {
  for (const name of FIXTURES) it(`decodes ${name}`, () => assert.deepEqual(draw(fixture(name), SHRUNK), SHAPE));

  it('decodes a baseline JPEG', () => {
    assert.deepEqual(draw(jpeg.encode(PNG.sync.read(shapePng(4)), 90).data, SHRUNK), SHAPE);
  });

  it('takes the channels of an RGB-coded JPEG as they are', () => {
    // Read as RGB, the white of YCbCr (255, 128, 128) has a brightness of 166 and its black (0, 128, 128) one of 90.
    const file = jpeg.encode(PNG.sync.read(shapePng(8)), 100).data;
    const bare = Buffer.concat([file.subarray(0, 2), file.subarray(file.indexOf('ffdb', 'hex'))]);
    const adobe = Buffer.from('ffee000e41646f626500640000000000', 'hex');
    const named = Buffer.from(bare);
    [...'RGB'].forEach((name, n) => {
      named.write(name, named.indexOf('ffc0', 'hex') + 10 + 3 * n);
      named.write(name, named.indexOf('ffda', 'hex') + 5 + 2 * n);
    });
    const drawAt = (payload) => [85, 128, 170].map((threshold) => draw(payload, { ...SHRUNK, threshold }));
    for (const payload of [Buffer.concat([bare.subarray(0, 2), adobe, bare.subarray(2)]), named]) {
      assert.deepEqual(drawAt(payload), [Array(3).fill('#####'), SHAPE, Array(3).fill('.....')]);
    }
    assert.deepEqual(drawAt(bare), [SHAPE, SHAPE, SHAPE]);
  });

  it('decodes the BMPs of OS/2', () => {
    const rows = 'c8000000 80000000 e0000000';
    for (const hex of [
      `424d 2c000000 00000000 20000000 0c000000 0500 0300 0100 0100 000000 ffffff ${rows}`,
      `424d 32000000 00000000 26000000 10000000 05000000 03000000 0100 0100 00000000 ffffff00 ${rows}`,
    ]) {
      assert.deepEqual(draw(Buffer.from(hex.replaceAll(' ', ''), 'hex')), SHAPE);
    }
    assert.deepEqual(draw(bmp({ depth: 24, lit: 0xffffff, headerSize: 64 })), SHAPE);
  });

  for (const [name, layout] of Object.entries(BMPS)) {
    it(`decodes a BMP, ${name}, with white at 255`, () =>
      assert.deepEqual(draw(bmp(layout), { threshold: 255 }), SHAPE));
  }

  it("takes a BMP's channels in their order", () => {
    assert.deepEqual(draw(bmp({ depth: 24, lit: 0xff0000, dark: 0x0000ff }), { threshold: 50 }), SHAPE);
  });

  for (const [orientation, art] of Object.entries({
    '02': ['..###', '....#', '#..##'],
    '03': ['#..##', '....#', '..###'],
    '04': ['##..#', '#....', '###..'],
    '05': ['###', '#.#', '#..', '...', '..#'],
    '06': ['###', '#.#', '..#', '...', '#..'],
    '07': ['#..', '...', '..#', '#.#', '###'],
    '08': ['..#', '...', '#..', '#.#', '###'],
    '09': SHAPE,
  })) {
    it(`turns a JPEG and a PNG with Exif orientation ${orientation}`, () => {
      const box = { width: art[0].length, height: art.length, fit: 'contain' };
      for (const order of ['MM', 'II']) assert.deepEqual(draw(withOrientation(orientation, order), box), art);
      assert.deepEqual(draw(turnPng(shapePng(), orientation)), art);
    });
  }

  it('ignores bytes after the end of a file', () => {
    for (const name of FIXTURES)
      assert.deepEqual(draw(Buffer.concat([fixture(name), Buffer.from('\r\n')]), SHRUNK), SHAPE);
  });

  it('says that a file is broken wherever it is cut', () => {
    for (const file of [...FIXTURES.map(fixture), bmp(BMPS['run-length']), bmp(BMPS['32-bit with alpha'])]) {
      for (let length = 4; length < file.length; length++) refuses(file.subarray(0, length), /image is broken/);
    }
  });

  it('gives a picture or an InputError whichever bytes are changed', async () => {
    const files = [...FIXTURES.map(fixture), ...Object.values(BMPS).map(bmp)];
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(fc.constantFrom(...files), changes, async (original, bytes) => {
      const file = Buffer.from(original);
      for (const [at, value] of bytes) file[at % file.length] = value;
      const result = await (async () => load(file, SHRUNK))().catch((error) => error);
      assert.ok(result instanceof InputError || result.dots?.length === 15, String(result));
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('names the formats that it does not read', () => {
    const xbm = '#define logo_width 8\n#define logo_height 1\nstatic char logo_bits[] = { 0x18 };';
    for (const payload of [xbm, Buffer.from(`/* Made with GIMP */\n${xbm}`)]) refuses(payload, /is an XBM file.*a PNG/);
    for (const payload of ['P1\n# GIMP\n2 1\n0 1', Buffer.from('P4\n8 1\n\x18')]) refuses(payload, /is a PBM file/);
    refuses(Buffer.from('II*\0\x08\0\0\0').toString('base64'), /is a TIFF file/);
    refuses('<!DOCTYPE html><html><body><svg/>', /is an HTML file/);
    refuses(Buffer.from([1, 2, 3, 4]), /unknown or broken format/);
  });

  it('refuses over 8 MB, in any form', () => {
    const file = Buffer.concat([shapePng()], 8 * 2 ** 20 + 8);
    for (const payload of [file, file.toString('base64'), 'A'.repeat(20e6)]) refuses(payload, /at most 8 MB/);
  });

  it('refuses over 16 megapixels from the header', () => {
    const [wideJpeg, wideBmp] = [fixture('grey.jpg'), bmp(BMPS['24-bit'])];
    wideJpeg.write('0fa00fa1', wideJpeg.indexOf('ffc0', 'hex') + 5, 'hex');
    wideBmp.write('a10f000060f0ffff', 18, 'hex');
    for (const file of [rawPng([[4001, 4000]], ''), wideJpeg, wideBmp])
      refuses(file, /4001×4000 pixels.*16 megapixels/);
    refuses(rawPng([[1, 16e6]], ''), /32768 on a side/);
  });

  it('does not let a small file inflate', () => {
    for (const interlace of [0, 1]) refuses(rawPng([[2, 2]], Buffer.alloc(20e6), interlace), /does not match the size/);
    refuses(rawPng([[2, 2]], Buffer.alloc(3)), /does not match the size/);
    refuses(
      rawPng(
        [
          [2, 2],
          [30_000, 30_000],
        ],
        Buffer.alloc(6),
      ),
      /two headers/,
    );
    const file = fixture('progressive.jpg');
    const scan = file.subarray(file.lastIndexOf('ffda', 'hex'), -2);
    refuses(Buffer.concat([file.subarray(0, -2), ...Array(100).fill(scan), file.subarray(-2)]), /over 64 scans/);
  });
});
