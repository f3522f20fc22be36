const assert = require('node:assert/strict');
const { direct } = require('../support/direct');
const { HEART, VFD } = require('../support/rig');

const readLight = (lcd) => lcd.simulator.appearance().brightness;

async function rowAt(lcd, ms, row = 0) {
  await lcd.at(ms);
  return lcd.rows()[row];
}

describe('scrolling fields', () => {
  const field = { payload: 'abcdefg', row: 1, width: 4, overflow: 'scroll' };

  it('rest, move three cells a second, rest, and begin again', async () => {
    const lcd = await direct();
    await lcd.send('print', field);
    const seen = [];
    for (const ms of [990, 1010, 1340, 1680, 2650, 2680]) seen.push(await rowAt(lcd, ms));
    assert.deepEqual(seen, ['abcd', 'bcde', 'cdef', 'defg', 'defg', 'abcd']);
  });

  it('each go at their own speed', async () => {
    const lcd = await direct();
    await lcd.send('print', { ...field, scrollSpeed: 1, scrollPause: 0 });
    await lcd.send('print', { ...field, column: 9, scrollSpeed: 2, scrollPause: 0 });
    assert.equal(await rowAt(lcd, 1100), 'bcde    cdef');
  });

  it('go on when the same text comes again, and start anew with another', async () => {
    const lcd = await direct();
    await lcd.send('print', field);
    await lcd.at(1400);
    lcd.apply('clear');
    await lcd.send('print', field);
    assert.equal(lcd.rows()[0], 'cdef');
    await lcd.send('print', { ...field, payload: 'ABCDEFG' });
    assert.equal(lcd.rows()[0], 'ABCD');
  });

  it('leave alone the cells that were written over', async () => {
    const lcd = await direct();
    await lcd.send('print', field);
    await lcd.send('print', { payload: '!', row: 1, column: 4, width: 1 });
    assert.equal(await rowAt(lcd, 1010), 'bcd!');
    await lcd.send('clear');
    await lcd.at(2000);
    assert.equal(lcd.stage.nextChange(), Infinity);
  });
});

describe('stale values', () => {
  it('show a placeholder once no message has come for a while, also on a hidden page', async () => {
    const lcd = await direct();
    const reading = { payload: 21.5, row: 1, width: 5, align: 'right', staleAfter: 10 };
    await lcd.send('print', reading);
    await lcd.send('print', { ...reading, page: 'other', placeholder: 'dead' });
    await lcd.at(9000);
    await lcd.send('print', reading);
    assert.deepEqual([await rowAt(lcd, 18_000), await rowAt(lcd, 19_000)], [' 21.5', '   --']);
    await lcd.send('page', { page: 'other' });
    assert.equal(lcd.rows()[0], ' dead');
  });

  it('replace a widget too, on either kind of glass', async () => {
    for (const lcd of [await direct(), await direct(VFD)]) {
      await lcd.send('widget', { payload: 70, height: 2, staleAfter: 1 });
      await lcd.at(1000);
      assert.deepEqual(lcd.rows(), ['--', '']);
      assert.ok(!lcd.simulator.appearance().dots?.includes(1));
    }
  });
});

describe('brightness', () => {
  it('goes out when idle, and comes back with the next brightness message', async () => {
    const lcd = await direct();
    await lcd.send('brightness', { timeout: 5, payload: Date.now() });
    await lcd.at(4000);
    await lcd.send('print', { payload: 'a clock does not keep it on' });
    await lcd.at(5000);
    assert.equal(readLight(lcd), 0);
    await lcd.send('brightness', { payload: 'ON' });
    assert.equal(readLight(lcd), 100);
    await lcd.at(10_000);
    assert.equal(readLight(lcd), 0);
  });

  it('refuses what is no level, and a colour that the wiring lacks', async () => {
    const lcd = await direct({}, { kind: 'i2c' });
    for (const payload of [101, 'dim', undefined]) assert.throws(() => lcd.apply('brightness', { payload }), /level/);
    assert.throws(() => lcd.apply('brightness', { color: 'red' }), /rgb-plate/);
  });
});

describe('pages', () => {
  async function withPages() {
    const lcd = await direct();
    for (const page of ['a', 'b', 'c']) await lcd.send('print', { page, payload: page });
    return lcd;
  }
  const after = async (lcd, msg) => (await lcd.send('page', msg), lcd.rows()[0]);

  it('turn in the order of their first drawing, or in the order given', async () => {
    const lcd = await withPages();
    const seen = [];
    for (const action of ['next', 'next', 'previous', 'previous']) seen.push(await after(lcd, { action }));
    seen.push(await after(lcd, { action: 'next', pages: 'c, B' }), await after(lcd, { page: 'A' }));
    assert.deepEqual(seen, ['a', 'b', 'a', 'c', 'b', 'a']);
  });

  it('rotate until stopped', async () => {
    const lcd = await withPages();
    assert.equal(await after(lcd, { action: 'rotate', seconds: 2 }), 'a');
    assert.deepEqual([await rowAt(lcd, 2000), await rowAt(lcd, 4000)], ['b', 'c']);
    await lcd.send('page', { action: 'rotate', seconds: 0 });
    assert.equal(await rowAt(lcd, 60_000), 'c');
  });

  it('are covered by the alert of the highest priority, while a lower one waits its turn', async () => {
    const lcd = await direct();
    await lcd.send('print', { payload: 'home' });
    await lcd.send('brightness', { payload: 0 });
    await lcd.send('page', { action: 'alert', payload: 'fire', priority: 9, seconds: 2 });
    assert.equal(await after(lcd, { action: 'alert', payload: 'door', seconds: 1 }), 'fire');
    assert.equal(readLight(lcd), 100);
    assert.deepEqual([await rowAt(lcd, 2000), await rowAt(lcd, 3000)], ['door', 'home']);
    assert.equal(readLight(lcd), 0);
  });

  it('keep an alert of 0 seconds until it is dismissed, once however often it comes', async () => {
    const lcd = await direct();
    for (let n = 0; n < 50; n++)
      await lcd.send('page', { action: 'alert', payload: 'leak', seconds: 0, align: 'right' });
    assert.equal(await rowAt(lcd, 1e7), '            leak');
    assert.equal(await after(lcd, { action: 'dismiss' }), '');
  });

  it('have limits', async () => {
    const lcd = await direct();
    for (let n = 1; n < 64; n++) lcd.apply('print', { page: `p${n}`, payload: n });
    assert.throws(() => lcd.apply('print', { page: 'more', payload: 1 }), /limit is 64 pages/);
    for (let n = 0; n < 32; n++) lcd.apply('page', { action: 'alert', payload: n });
    assert.throws(() => lcd.apply('page', { action: 'alert', payload: 'less', priority: -1 }), /limit is 32/);
  });
});

describe('widgets', () => {
  const litInRow = (lcd, y) => lcd.glass().dots[y].replaceAll('.', '').length;
  async function withoutSlots(settings) {
    const lcd = await direct(settings);
    for (let slot = 0; slot < 8; slot++) await lcd.send('char', { slot, payload: HEART });
    return lcd;
  }

  it('a bar is exact to one column of dots, on any ROM and on the VFD', async () => {
    for (const [settings, columns] of [
      [{}, 80],
      [{ rom: 'a02' }, 80],
      [VFD, 128],
    ]) {
      const lcd = await direct(settings);
      for (let payload = 0; payload <= columns; payload += 7) {
        await lcd.send('widget', { payload, max: columns });
        assert.equal(litInRow(lcd, 3), payload);
      }
      await lcd.send('widget', { payload: -5, frame: true });
      assert.deepEqual([litInRow(lcd, 0), litInRow(lcd, 3)], [columns, 2]);
    }
  });

  it('a bar rounds to whole cells when there is no slot', async () => {
    const lcd = await withoutSlots();
    await lcd.send('widget', { payload: 13, max: 80 });
    assert.equal(lcd.rows()[0], '███');
  });

  it('big numbers are built of segments, which get plain without slots', async () => {
    const lcd = await withoutSlots({ size: '20x4' });
    await lcd.send('widget', { widget: 'big-number', payload: '-2:4.7', height: 3 });
    assert.deepEqual(lcd.rows(), ['   --█.█ █ --█', '-- █-█ █-█   █', '   █__.  █.  █', '']);
  });

  it('big numbers tell every digit apart at every height', async () => {
    for (const [settings, height] of [
      [{}, 2],
      [{ size: '16x4' }, 3],
      [{ size: '16x4' }, 4],
      [VFD, 2],
    ]) {
      const lcd = await direct(settings);
      const pictures = new Set();
      for (const payload of '0123456789') {
        await lcd.send('widget', { widget: 'big-number', payload, height });
        pictures.add(String(lcd.glass().dots));
      }
      assert.equal(pictures.size, 10);
    }
  });

  it('a number too wide to be big is shown small, and never cut', async () => {
    const lcd = await direct({ size: '8x2' });
    await lcd.send('widget', { widget: 'big-number', payload: 1234.56, decimals: 1 });
    assert.equal(lcd.rows()[0], '1234.6');
    await lcd.send('widget', { widget: 'big-number', payload: 123456789 });
    assert.equal(lcd.rows()[0], '########');
  });

  it('a sparkline keeps its last values, the newest on the right', async () => {
    const lcd = await direct();
    const heights = () => [0, 5, 10].map((x) => lcd.glass().dots.filter((row) => row[x] === '#').length);
    const line = { widget: 'sparkline', width: 3, height: 2, max: 15 };
    await lcd.send('widget', { ...line, payload: 3 });
    assert.deepEqual(heights(), [0, 0, 4]);
    for (const payload of [0, '9', 99]) await lcd.send('widget', { ...line, payload });
    assert.deepEqual(heights(), [1, 10, 16]);
    await lcd.send('widget', { ...line, payload: [5, 6] });
    assert.deepEqual(heights(), [0, 6, 7]);
  });

  it('name bad input', async () => {
    const lcd = await direct();
    assert.throws(() => lcd.apply('widget', { payload: 'full' }), /payload is "full"/);
    assert.throws(() => lcd.apply('widget', { payload: 1, min: 5, max: 5 }), /above min/);
    assert.throws(() => lcd.apply('widget', { widget: 'big-number', payload: '12°' }), /digits/);
  });
});
