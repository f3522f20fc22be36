const assert = require('node:assert/strict');
const fc = require('fast-check');
const readQrCode = require('jsqr');
const { packPicture, unpackPicture } = require('../../dist/lib/layout/picture');
const { formatClock } = require('../../dist/lib/text/clock');
const { LCD, OLED, layoutOn, onePage } = require('./layout');

function showValue(settings, payload) {
  const layout = layoutOn(LCD, onePage({ type: 'value', width: 10, ...settings }));
  layout.feed('t', payload);
  return layout.rows()[0];
}

describe('a value', () => {
  const DOOR = [
    { value: 'ON', text: 'open' },
    { value: 0, text: 'shut' },
  ];
  const cases = [
    [{ label: 'Pressure', unit: 'Pa' }, 1013, 'Pre 1013Pa'],
    [{ label: 'Pressure', unit: 'Pa' }, 1234567, ' 1234567Pa'],
    [{ label: 'Pressure', unit: 'Pa' }, 123456789, '########Pa'],
    [{ unit: ' °C', decimals: 1 }, Buffer.from('21,46\r\n'), '21,5 °C'],
    [{ align: 'right' }, '007', '       007'],
    [{ factor: '0.1' }, [217], '21.7'],
    [{ factor: 0.001 }, '1,234', '--'],
    [{ factor: 2 }, 'idle', 'idle'],
    [{ map: DOOR }, 'on', 'open'],
    [{ map: DOOR, unit: 'W' }, '0.0', 'shut'],
    [{ map: DOOR }, 'ajar', 'ajar'],
    [{ property: 'a[1].b' }, '{"a":[0,{"b":false}]}', 'false'],
    [{ property: 'constructor.name' }, {}, '--'],
    [{ property: 'length' }, 'text', '--'],
    [{}, '{{a}}\n<b>', '{{a}} <b>'],
    ...[null, NaN, 'Unavailable', 'unknown'].map((none) => [
      { label: 'T', unit: '%', placeholder: '?' },
      none,
      'T       ?%',
    ]),
  ];
  for (const [settings, payload, row] of cases) {
    it(`with ${JSON.stringify(settings)} shows ${JSON.stringify(String(payload))} as "${row}"`, () =>
      assert.equal(showValue(settings, payload), row));
  }

  it('is whole or #s, in any width and at the edge of the glass', () => {
    const property = fc.property(fc.integer(), fc.integer({ min: 1, max: 20 }), (number, column) => {
      const row = showValue({ label: 'Label', unit: 'V', column }, number);
      assert.ok(row.endsWith(`${number}V`) || (!/\d/.test(row) && row.includes('#')), row);
    });
    fc.assert(property, { seed: 1 });
  });

  it('shows no digit whose foot is off the glass', () => {
    const [eight, nine] = [8, 9].map((digit) => {
      const { feed, art } = layoutOn(OLED, onePage({ type: 'value', x: 0, y: 59 }));
      feed('t', digit);
      return art(0, 59, 6, 5);
    });
    assert.deepEqual(eight, nine);
    assert.match(eight.join(''), /#/);
  });

  it('scrolls long text, and goes on when the same comes again', () => {
    const { feed, at, rows } = layoutOn(LCD, onePage({ type: 'value', width: 5 }));
    feed('t', 'abcdefgh');
    at(1400);
    feed('t', 'abcdefgh');
    assert.equal(rows()[0], 'cdefg');
    feed('t', 'stuvwxyz');
    assert.equal(rows()[0], 'stuvw');
  });

  it('blinks outside its limits, but not its label, and stops when it is stale', () => {
    const element = { type: 'value', label: 'T', width: 5, high: 30, staleAfter: 2 };
    const { feed, at, rows, nextChange } = layoutOn(LCD, onePage(element));
    feed('t', 31);
    const seen = [rows()[0]];
    while (nextChange() < Infinity) seen.push((at(nextChange()), rows()[0]));
    assert.deepEqual(seen, ['T  31', 'T', 'T  31', 'T', 'T  --']);
  });

  it('that one element cannot show affects it alone, with one warning', () => {
    const { feed, rows, warnings } = layoutOn(LCD, onePage({ type: 'bar' }, { type: 'value', row: 2 }));
    feed('t', 50);
    feed('t', 'warm');
    feed('t', 'warm');
    assert.deepEqual(rows(), ['--', 'warm', '', '']);
    assert.deepEqual(warnings, ['page "home", element 1 (bar): the value is "warm", but it must be a number']);
  });
});

describe('a clock', () => {
  const TIME = Date.UTC(2026, 2, 9, 23, 5, 7);

  it('follows its format, language and zone', () => {
    const format = (text, more) => formatClock(TIME, { format: text, timeZone: 'UTC', locale: 'en', ...more }).text;
    assert.equal(format('YYYY-MM-DD HH:mm:ss'), '2026-03-09 23:05:07');
    assert.equal(format('ddd D MMM [at] h:mm A'), 'Mon 9 Mar at 11:05 PM');
    assert.equal(format('dddd, D. MMMM H:mm', { locale: 'de', timeZone: 'Europe/Berlin' }), 'Dienstag, 10. März 0:05');
  });

  it('wakes only when its text changes', () => {
    const { scene, at, rows, nextChange } = layoutOn(LCD, onePage({ type: 'clock', timeZone: 'utc' }));
    scene.wallClock = TIME;
    assert.deepEqual([rows()[0], nextChange()], ['23:05', 53_000]);
    at(53_000);
    assert.equal(rows()[0], '23:06');
  });
});

describe('the drawn elements', () => {
  it('frame a value in cells', () => {
    const { feed, rows } = layoutOn(
      LCD,
      onePage(
        { type: 'value', row: 2, column: 2, width: 3 },
        { type: 'box', width: 5, height: 3 },
        { type: 'line', row: 4, width: 2 },
      ),
    );
    feed('t', 12);
    assert.deepEqual(rows(), ['┌───┐', '│12 │', '└───┘', '──']);
  });

  it('lie in their order, whichever was fed last', () => {
    const bar = { type: 'bar', x: 1, y: 1, width: 4, height: 2 };
    const dot = { type: 'image', x: 2, y: 1, picture: '2x1:QA==' };
    const { feed, art } = layoutOn(OLED, onePage({ type: 'box', x: 0, y: 0, width: 6, height: 4 }, bar, dot));
    feed('t', 75);
    assert.deepEqual(art(0, 0, 7, 5), ['######.', '##.#.#.', '####.#.', '######.', '.......']);
  });

  it('write at a dot as lcd-print does', () => {
    for (const font of ['5x7', '9x15']) {
      const layout = layoutOn(OLED, onePage({ type: 'text', x: 3, y: 5, font, text: 'Grüße 🔔' }));
      const drawn = layout.art(0, 0, 128, 32);
      layout.apply('clear', { page: 'home' });
      layout.apply('print', { page: 'home', x: 3, y: 5, font, payload: 'Grüße 🔔' });
      assert.deepEqual(drawn, layout.art(0, 0, 128, 32));
      assert.match(drawn.join(''), /#/);
    }
  });

  it('draw widgets as lcd-widget does', () => {
    for (const [panel, types] of [
      [LCD, ['bar', 'big-number', 'sparkline']],
      [OLED, ['bar', 'big-number', 'sparkline', 'gauge', 'qr']],
    ]) {
      for (const type of types) {
        const settings = { row: 1, column: 2, width: 12, height: 4, max: 50, frame: true };
        const [ours, theirs] = [layoutOn(panel, onePage({ type, ...settings })), layoutOn(panel, {})];
        for (const payload of [3, 40, 21.5]) {
          ours.feed('t', payload);
          theirs.apply('widget', { widget: type, ...settings, payload });
        }
        const look = ({ render }) =>
          render().frame.graphics ??
          render()
            .frame.cells.flat()
            .map((cell) => cell.pattern ?? cell.code);
        assert.deepEqual(look(ours), look(theirs), type);
      }
    }
  });

  it('make a QR code that can be read, and say when a text is too long for it', () => {
    const { feed, art, warnings } = layoutOn(OLED, onePage({ type: 'qr', x: 0, y: 0, width: 64, topic: 'url' }));
    feed('url', 'https://a.example');
    const pixels = [...art(0, 0, 64, 64).join('')].flatMap((dot) => Array(4).fill(dot === '#' ? 255 : 0));
    assert.equal(readQrCode(Uint8ClampedArray.from(pixels), 64, 64).data, 'https://a.example');
    feed('url', 'x'.repeat(1000));
    assert.match(warnings.join(), /element 1 \(qr\): the text is too long/);
  });

  it('take a picture by topic, and fall back on the stored one', () => {
    const element = { type: 'image', x: 0, y: 0, topic: 'cam', fit: 'none', picture: '2x2:kA==' };
    const { feed, art, warnings } = layoutOn(OLED, onePage(element));
    feed('cam', ['##', '#.']);
    assert.deepEqual(art(0, 0, 2, 2), ['##', '#.']);
    feed('cam', 'cat.png');
    assert.deepEqual(art(0, 0, 2, 2), ['#.', '.#']);
    assert.match(warnings.join(), /element 1 \(image\): the image is "cat.png"/);
  });

  it('store a picture of any size without loss', () => {
    const side = fc.integer({ min: 1, max: 20 });
    const property = fc.property(side, side, fc.infiniteStream(fc.nat(1)), (width, height, dots) => {
      const bitmap = { width, height, dots: Uint8Array.from(dots.take(width * height)) };
      assert.deepEqual(unpackPicture('picture', packPicture(bitmap)), bitmap);
    });
    fc.assert(property, { seed: 1 });
  });
});
