const assert = require('node:assert/strict');
const { direct } = require('../support/direct');
const { HEART } = require('../support/rig');

/** The rows after each message in turn, on a 16x2 unless told. */
async function rowsAfter(messages, settings = {}) {
  const lcd = await direct(settings);
  for (const msg of [messages].flat()) await lcd.send('print', msg);
  return lcd.rows();
}

describe('print', () => {
  it('replaces the page, wrapping at words', async () => {
    assert.deepEqual(await rowsAfter([{ payload: 'old\nold' }, { payload: 'new' }]), ['new', '']);
    assert.deepEqual(await rowsAfter({ payload: 'The washing machine is done now' }), [
      'The washing',
      'machine is done',
    ]);
    assert.deepEqual(await rowsAfter({ payload: 'abcdefghijklmnopqrs' }), ['abcdefghijklmnop', 'qrs']);
    assert.deepEqual(await rowsAfter({ payload: 'exactly 16 chars   \nnext' }), ['exactly 16 chars', 'next']);
    assert.deepEqual(await rowsAfter({ payload: 'a long line that is cut', overflow: 'CLIP' }), [
      'a long line that',
      '',
    ]);
  });

  it('fills a field, and leaves nothing old in it', async () => {
    const before = { payload: 'xxxxxxxxxxxxxxxx\nyyyy' };
    const field = { row: ' 1 ', column: '3', width: 5 };
    assert.deepEqual(await rowsAfter([before, { ...field, payload: 'ab' }]), ['xxab   xxxxxxxxx', 'yyyy']);
    assert.deepEqual(await rowsAfter([before, { ...field, payload: 'ab', align: 'Right' }]), [
      'xx   abxxxxxxxxx',
      'yyyy',
    ]);
    assert.deepEqual(await rowsAfter([before, { ...field, payload: 'a\nbcdefgh', align: 'centre' }]), [
      'xx  a  xxxxxxxxx',
      'yybcdef',
    ]);
    assert.deepEqual(await rowsAfter([before, { row: 1, payload: [null, 'z'] }]), ['xxxxxxxxxxxxxxxx', 'z']);
    assert.deepEqual(await rowsAfter([before, { payload: [null] }]), ['xxxxxxxxxxxxxxxx', '']);
  });

  it('shows #s for a number that is too wide, never part of it', async () => {
    for (const payload of [12345, '12345', Buffer.from('-1.25')]) {
      assert.deepEqual(await rowsAfter({ payload, row: 1, width: 4 }), ['####', '']);
    }
    assert.deepEqual(await rowsAfter({ payload: 1.2345, decimals: 2, row: 1, width: 4 }), ['1.23', '']);
    assert.deepEqual(await rowsAfter({ payload: '01234567890123456789' }), ['0123456789012345', '6789']);
  });

  it('writes at the cursor, which placed text does not move', async () => {
    const typed = (payload) => ({ payload, mode: 'cursor' });
    assert.deepEqual(await rowsAfter([typed('ab'), { payload: 'X', row: 2 }, typed('c\n'), typed('d')]), ['abc', 'd']);
    assert.deepEqual(await rowsAfter([typed('a'.repeat(20) + 'b')], { size: '20x4' }), ['a'.repeat(20), 'b', '', '']);
    assert.deepEqual(await rowsAfter([typed('a'.repeat(16) + '\nb')]), ['a'.repeat(16), 'b']);
  });

  it('writes from right to left, and with autoShift', async () => {
    const lcd = await direct();
    await lcd.send('cursor', { row: 1, column: 5, direction: 'rtl' });
    await lcd.send('print', { payload: 'abc', mode: 'cursor' });
    assert.deepEqual(lcd.rows(), ['  cba', '']);
    await lcd.send('clear');
    await lcd.send('cursor', { column: 16, direction: 'ltr', autoShift: 'true' });
    await lcd.send('print', { payload: 'abc', mode: 'cursor' });
    assert.deepEqual(lcd.rows(), ['            abc', '']);
  });

  it('scrolls a log up, under a heading if row is given', async () => {
    const logged = (payload, row) => ({ payload, mode: 'log', row });
    assert.deepEqual(await rowsAfter([logged('one'), logged('two\n'), logged('three')]), ['two', 'three']);
    const underHeading = [{ payload: 'Head' }, ...['a', 'b', 'c', 'd'].map((line) => logged(line, 2))];
    assert.deepEqual(await rowsAfter(underHeading, { size: '20x4' }), ['Head', 'b', 'c', 'd']);
  });

  it('takes raw codes', async () => {
    const lcd = await direct();
    for (const payload of [[0xdf, 10, 65], Buffer.from([0xdf, 10, 65]), '0xdf, 10, 65']) {
      await lcd.send('print', { payload, encoding: 'raw' });
      assert.deepEqual(
        lcd
          .cells()[0]
          .slice(0, 3)
          .map(({ code }) => code),
        [0xdf, 10, 65],
      );
    }
  });

  it('names bad input, and keeps the screen', async () => {
    const lcd = await direct();
    await lcd.send('print', { payload: 'kept' });
    const refusals = [
      [{ row: 0 }, /row is 0, but rows and columns count from 1/],
      [{ row: 3 }, /row is 3.*1 to 2/],
      [{ column: 1.5 }, /column is 1.5/],
      [{ align: 'up' }, /align is "up".*left, center or right/],
      [{ x: 3 }, /x is for a graphic display/],
      [{ payload: undefined }, /payload is missing/],
      [{ payload: 'x'.repeat(70_000) }, /64 KiB/],
      [{ payload: [256], encoding: 'raw' }, /0 to 255/],
      [{ overflow: 'scroll', scrollSpeed: 'fast' }, /scrollSpeed/],
      [{ page: {} }, /page is an object/],
    ];
    for (const [msg, words] of refusals) assert.throws(() => lcd.apply('print', { payload: 'x', ...msg }), words);
    await lcd.flush();
    assert.deepEqual(lcd.rows(), ['kept', '']);
  });
});

describe('clear, cursor and shift', () => {
  it('clear blanks a field, or the page with its cursor and shift', async () => {
    const lcd = await direct();
    await lcd.send('print', { payload: 'abcdef\nghijkl', mode: 'cursor' });
    await lcd.send('clear', { row: 1, column: 2, width: 2 });
    await lcd.send('clear', { column: 6 });
    assert.deepEqual(lcd.rows(), ['a  de', 'ghijk']);
    await lcd.send('shift', { steps: 3 });
    await lcd.send('clear');
    await lcd.send('print', { payload: 'x', mode: 'cursor' });
    assert.deepEqual(lcd.rows(), ['x', '']);
  });

  it('cursor changes only what it is given', async () => {
    const lcd = await direct();
    const cursor = () => lcd.simulator.appearance().cursor;
    await lcd.send('cursor', { row: 2, column: 1, style: 'BOTH' });
    await lcd.send('cursor', { move: 'left' });
    assert.deepEqual(cursor(), { row: 0, column: 15, underline: true, blink: true });
    await lcd.send('cursor', { style: 'underline', move: 'home' });
    assert.deepEqual(cursor(), { row: 0, column: 0, underline: true, blink: false });
  });

  for (const shiftsItself of [true, false]) {
    it(`shift goes round the line of memory (${shiftsItself ? 'by the controller' : 'by rewriting'})`, async () => {
      const lcd = await direct({ size: '20x4' }, {}, { shiftsItself });
      await lcd.send('print', { payload: 'one\ntwo\nTHREE' });
      await lcd.send('shift', { direction: 'left' });
      assert.deepEqual(lcd.rows(), [`ne${' '.repeat(17)}T`, 'wo', `HREE${' '.repeat(15)}o`, `${' '.repeat(19)}t`]);
      assert.equal(lcd.written() === '18', shiftsItself);
    });
  }

  it('shift repeats until it is stopped', async () => {
    const lcd = await direct();
    await lcd.send('print', { payload: 'a' });
    await lcd.send('shift', { direction: 'right', every: 100 });
    await lcd.at(250);
    assert.equal(lcd.rows()[0], '   a');
    await lcd.send('shift', { every: 0 });
    await lcd.at(1000);
    assert.equal(lcd.rows()[0], '   a');
    await lcd.send('shift', { direction: 'home' });
    assert.equal(lcd.rows()[0], 'a');
  });
});

describe('glyphs', () => {
  const slotsOn = (lcd) => lcd.cells()[0].filter(({ pattern }) => pattern).length;

  it('come from the user first, then the ROM, then the font', async () => {
    const lcd = await direct();
    await lcd.send('print', { payload: '21.5°C Grüße €5' });
    assert.equal(lcd.rows()[0], '21.5°C Grüße €5');
    assert.deepEqual([lcd.cells()[0][4].code, lcd.cells()[0][9].code, slotsOn(lcd)], [0xdf, 0xf5, 1]);
    await lcd.send('char', { char: '°', payload: HEART });
    assert.deepEqual(lcd.cells()[0][4].pattern, HEART);
  });

  it('give their slots to the user’s own, then to those without a good plain form', async () => {
    const lcd = await direct();
    await lcd.send('char', { char: '🦄', payload: HEART });
    await lcd.send('print', { payload: 'àáâãèéêëì€🔔🦄' });
    assert.equal(lcd.rows()[0], 'àáâãèeeei€🔔🦄');
  });

  it('stay in a pinned slot, on the screen or not', async () => {
    const lcd = await direct();
    await lcd.send('char', { char: '♥', slot: '5', payload: HEART });
    await lcd.send('print', { payload: 'àáâãèéêëìíîï' });
    assert.equal(slotsOn(lcd), 7);
    await lcd.send('print', { payload: '♥\u0005\u0004' });
    assert.deepEqual(
      lcd
        .cells()[0]
        .slice(0, 3)
        .map(({ code }) => code),
      [5, 5, 0x20],
    );
    assert.doesNotMatch(lcd.written(), /(^| )[4-7].( |$)/);
  });

  it('are not sent again while they are loaded', async () => {
    const lcd = await direct();
    for (const payload of ['€', 'é', '€']) await lcd.send('print', { payload });
    assert.equal(lcd.written(), '80 =00');
  });

  it('are limited to 1,024', async () => {
    const lcd = await direct();
    const define = (n) => lcd.apply('char', { char: String.fromCodePoint(0x4e00 + n), payload: HEART });
    for (let n = 0; n < 1024; n++) define(n);
    assert.throws(() => define(1024), /limit is 1024/);
    assert.doesNotThrow(() => define(7));
    assert.throws(() => lcd.apply('char', { payload: HEART }), /char and slot/);
  });
});

describe('dialects', () => {
  const on20x4 = (dialect, messages) =>
    rowsAfter(
      messages.map((msg) => ({ ...msg, dialect })),
      { size: '20x4' },
    );

  it('pilcd', async () => {
    assert.deepEqual(await on20x4('pilcd', [{ payload: '2:two\r\nplain\n4:12:30' }]), ['plain', 'two', '', '12:30']);
    assert.deepEqual(await on20x4('pilcd', [{ payload: '2:two' }, { payload: 'clr:\n3:x' }]), ['', '', 'x', '']);
  });

  it('lcd20x4', async () => {
    const msgs = [
      { msg: 'a', pos: '3', center: 'false' },
      { msg: 'mid!', pos: 2, center: 'true' },
    ];
    const old = { payload: { msgs: [{ msg: 'old' }, {}, { msg: 'old' }] } };
    assert.deepEqual(await on20x4('lcd20x4', [old, { payload: { msgs } }]), ['  a', '        mid!', '', '']);
    await assert.rejects(on20x4('lcd20x4', [{ payload: 'text' }]), /payload.msgs is missing/);
  });

  it('pcf8574-lcd', async () => {
    const first = { payload: [{ text: 'first' }, { text: 'second' }, { text: 'third' }] };
    const second = { payload: [{ text: 'R', alignment: 'right' }, {}, { clear: true, text: 'x' }] };
    assert.deepEqual(await on20x4('pcf8574-lcd', [first, second]), [`first${' '.repeat(14)}R`, 'second', 'x', '']);
    assert.deepEqual(await on20x4('pcf8574-lcd', [first, { action: 'clearscreen', payload: 1 }]), ['', '', '', '']);
    assert.deepEqual((await on20x4('pcf8574-lcd', [first, { action: 'off' }, { action: 'on' }]))[0], 'first');
  });

  it('i2clcd', async () => {
    const lcd = await direct();
    const send = (topic, payload) => lcd.send('print', { dialect: 'i2clcd', topic, payload });
    await send('line2', 42);
    await send('blink_on');
    assert.deepEqual([lcd.rows(), lcd.simulator.appearance().cursor.blink], [['', '42'], true]);
    await send('off');
    assert.equal(lcd.simulator.appearance().brightness, 0);
    await send('init');
    assert.deepEqual([lcd.rows(), lcd.simulator.appearance().brightness], [['', ''], 0]);
    await assert.rejects(send('line9'), /topic is "line9"/);
  });
});
