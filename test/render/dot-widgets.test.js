const assert = require('node:assert/strict');
const fc = require('fast-check');
const jsQR = require('jsqr');
const { blankBitmap } = require('../../dist/lib/panel/bitmap');
const { drawEllipse, drawLine } = require('../../dist/lib/render/shapes');
const { drawChart } = require('../../dist/lib/render/widgets/chart');
const { drawGauge } = require('../../dist/lib/render/widgets/gauge');
const { drawBar } = require('../../dist/lib/render/widgets/bar');
const { drawNumerals } = require('../../dist/lib/render/widgets/numerals');
const { drawQrCode } = require('../../dist/lib/render/widgets/qr');
const { countLit, toRows, trim } = require('../support/art');

const SEEDED = { seed: 12, numRuns: 100 };
const size = (width, height) => ({ width, height });

function drawn(box, draw) {
  const bitmap = blankBitmap(box);
  draw(bitmap);
  return toRows(bitmap);
}

/** As a camera sees it: three pixels a dot. */
function scan({ width, height, dots }, lightDots) {
  const pixels = new Uint8ClampedArray(width * height * 36).fill(255);
  for (let n = 0; n < width * height * 9; n++) {
    const isSet = dots[Math.floor(n / (width * 9)) * width + Math.floor((n % (width * 3)) / 3)] === 1;
    if (isSet !== lightDots) pixels.fill(0, n * 4, n * 4 + 3);
  }
  return jsQR(pixels, width * 3, height * 3, { inversionAttempts: 'dontInvert' })?.data;
}

describe('shapes', () => {
  it('a line has both ends, no gap, and the same dots from either end', () => {
    const at = fc.nat(19);
    const property = fc.property(at, at, at, at, (x1, y1, x2, y2) => {
      const rows = drawn(size(20, 20), (bitmap) => drawLine(bitmap, { x1, y1, x2, y2 }));
      assert.equal(rows[y1][x1] + rows[y2][x2], '##');
      assert.equal(countLit(rows), Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1)) + 1);
      assert.deepEqual(
        rows,
        drawn(size(20, 20), (bitmap) => drawLine(bitmap, { x1: x2, y1: y2, x2: x1, y2: y1 })),
      );
    });
    fc.assert(property, SEEDED);
  });

  it('a line from far outside is clipped', () => {
    const far = { x1: -1e9, y1: -1e9, x2: 1e9, y2: 1e9 };
    assert.deepEqual(
      drawn(size(3, 3), (bitmap) => drawLine(bitmap, far)),
      ['#..', '.#.', '..#'],
    );
  });

  it('an ellipse touches its four sides, and is symmetric', () => {
    const property = fc.property(fc.nat(30), fc.nat(30), fc.boolean(), (x2, y2, isFilled) => {
      const rows = drawn(size(x2 + 1, y2 + 1), (bitmap) => drawEllipse(bitmap, { x1: 0, y1: 0, x2, y2 }, isFilled));
      assert.deepEqual(trim(rows), rows);
      assert.deepEqual(
        rows.toReversed().map((row) => [...row].reverse().join('')),
        rows,
      );
    });
    fc.assert(property, SEEDED);
    const circle = drawn(size(5, 5), (bitmap) => drawEllipse(bitmap, { x1: 0, y1: 0, x2: 4, y2: 4 }, false));
    assert.deepEqual(circle, ['.###.', '#...#', '#...#', '#...#', '.###.']);
  });
});

describe('widgets in dots', () => {
  it('a chart joins its values, and breaks at a missing one', () => {
    assert.deepEqual(toRows(drawChart([0, 1, 0], size(5, 3))), ['..#..', '.#.#.', '#...#']);
    assert.deepEqual(toRows(drawChart([0, 0, null, 1, 1], size(9, 2))), ['......###', '###......']);
  });

  it('a framed bar keeps clear of its frame', () => {
    assert.deepEqual(toRows(drawBar(0.5, size(8, 5), true)), [
      '.######.',
      '#......#',
      '#.##...#',
      '#......#',
      '.######.',
    ]);
  });

  it('a gauge fills from the left as its value rises', () => {
    for (const box of [size(128, 64), size(64, 32), size(42, 24)]) {
      const lit = [0, 0.25, 0.5, 0.75, 1].map((share) => countLit(toRows(drawGauge(share, ['1'], box))));
      assert.ok(
        lit.every((count, n) => n === 0 || count > lit[n - 1]),
        String(lit),
      );
      const rows = toRows(drawGauge(0.5, [], box));
      const half = (from) => countLit(rows.map((row) => row.slice(from, from + box.width / 2)));
      assert.ok(half(0) > 1.3 * half(box.width / 2));
    }
  });

  it('a number fills its box, shrinks, and is # before it is cut', () => {
    assert.ok(trim(toRows(drawNumerals('21.5', size(128, 64), 'left'))).length >= 52);
    assert.equal(trim(toRows(drawNumerals('1234567', size(42, 64), 'left'))).length, 9);
    assert.deepEqual(drawNumerals('12345678', size(42, 64), 'left'), drawNumerals('#######', size(42, 64), 'left'));
  });

  it('each has the size that it is given, however small', () => {
    const length = fc.integer({ min: 1, max: 40 });
    const property = fc.property(length, length, (width, height) => {
      const box = size(width, height);
      const all = [
        drawBar(1, box, true),
        drawChart([0, 1], box, true),
        drawGauge(1, ['5'], box),
        drawNumerals('-1', box, 'right'),
      ];
      for (const bitmap of all)
        assert.deepEqual([bitmap.width, bitmap.height, bitmap.dots.length], [width, height, width * height]);
    });
    fc.assert(property, SEEDED);
  });

  it('a decoder reads a QR code, on light dots and on dark', () => {
    const cases = [
      ['https://nodered.org', size(128, 64)],
      ['https://nodered.org', size(128, 32)],
      ['WIFI:T:WPA;S:Küche 温度;P:🔑;;', size(84, 48)],
      ['0123456789'.repeat(4), size(29, 29)],
      ['HTTP://PI.LOCAL:1880/UI', size(29, 29)],
      ['x'.repeat(271), size(128, 64)],
    ];
    for (const [text, box] of cases) {
      for (const lightDots of [true, false]) assert.equal(scan(drawQrCode(text, box, lightDots), lightDots), text);
    }
  });

  it('a QR code is as large as fits, inside its quiet zone', () => {
    assert.equal(trim(toRows(drawQrCode('hello', size(128, 64), false))).length, 21 * 2);
    assert.equal(trim(toRows(drawQrCode('hello', size(128, 64), true))).length, (21 + 8) * 2);
  });

  it('a QR code that cannot fit says what would', () => {
    assert.throws(() => drawQrCode('a', size(128, 24), true), /needs 28 dots each way/);
    for (const text of ['x'.repeat(33), 'X'.repeat(60), '1'.repeat(1e6)]) {
      assert.throws(() => drawQrCode(text, size(128, 32), true), /128×32 dots, which holds 32 bytes/);
    }
  });
});
