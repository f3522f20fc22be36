// What reaches the glass of a reading: never another value, and never one that is out of date.
const assert = require('node:assert/strict');
const fc = require('fast-check');
const { direct } = require('../support/direct');
const { sceneOn } = require('../support/scene');

const VFD = { profile: 'gu128x32f-7806a' };
const open = async (settings = { size: '16x2' }) => sceneOn((await direct(settings)).panel);

async function show(name, msg, settings) {
  const scene = await open(settings);
  scene.apply(name, msg);
  return scene;
}

const printRows = async (msg, settings) => (await show('print', msg, settings)).rows();
const drawDots = async (name, msg) => (await show(name, msg, VFD)).render().frame.graphics.bitmap.dots.join('');

describe('a number that does not fit', () => {
  const load = { payload: 23456, template: 'Load {{payload}}' };
  for (const [where, msg, rows] of [
    ['in a template', { ...load, row: 1, width: 9 }, ['Load ####', '']],
    ['as text, before its unit', { payload: '-14,5\r\n', template: '{{payload}} °C', row: 1, width: 4 }, ['####', '']],
    ['in JSON', { payload: '{"w":"23456"}', template: 'Load {{payload.w}}', row: 1, width: 9 }, ['Load ####', '']],
    [
      'behind letters that take two cells',
      { payload: 1234, template: '北京{{payload}}', row: 1, width: 9 },
      ['BeiJing##', ''],
    ],
    ["in an object's row", { payload: { revolutions: 12000 }, row: 1 }, ['revolutions: ###', '']],
    ['in a list in a row', { payload: [[1000, 2000, 300000]], row: 1 }, ['1000, 2000, ####', '']],
    ['in a C string', { payload: Buffer.from('98765\0'), row: 1, width: 3 }, ['###', '']],
    ['with zeros before it', { payload: '004512', row: 1, width: 5 }, ['#####', '']],
    ['at the edge of the glass', { ...load, row: 2, column: 9 }, ['', '        Load ###']],
    ['in a log', { ...load, mode: 'log', overflow: 'clip', width: 9 }, ['', 'Load ####']],
    ['at the cursor', { ...load, mode: 'cursor', overflow: 'clip', row: 1, column: 9 }, ['        Load ###', '']],
    [
      'in a dialect',
      { dialect: 'pilcd', payload: 23456, template: '2:Load of pump {{payload}}' },
      ['', 'Load of pump ###'],
    ],
  ]) {
    it(`is # ${where}`, async () => assert.deepEqual(await printRows(msg), rows));
  }

  it('is # in an alert, and at a dot', async () => {
    const alert = await show('page', {
      action: 'alert',
      payload: 23456,
      alertText: 'Load {{payload}}',
      row: 1,
      width: 9,
    });
    assert.deepEqual(alert.rows(), ['Load ####', '']);
    for (const place of [
      { x: 0, y: 3, width: 9 },
      { x: 74, y: 3 },
      { x: 20, y: 0, font: '10x14' },
    ]) {
      assert.equal(
        await drawDots('print', { ...load, ...place }),
        await drawDots('print', { payload: 'Load #####', ...place }),
      );
    }
  });

  it('goes whole to the next row where text wraps', async () => {
    assert.deepEqual(await printRows({ payload: 23456, template: 'Consumption={{payload}}W' }), [
      'Consumption=',
      '23456W',
    ]);
  });

  it('is told from text that merely holds digits', async () => {
    assert.deepEqual(await printRows({ payload: 'Load 23456', row: 1, width: 9 }), ['Load 2345', '']);
    assert.deepEqual(await printRows({ payload: 1450, template: '{{payload}} ppm', row: 1, width: 6 }), ['1450 p', '']);
  });

  it('shows all its digits or none, in any field', async () => {
    const scene = await open({ size: '20x4' });
    const field = fc.record({
      payload: fc.oneof(
        fc.integer(),
        fc.integer().map((n) => String(n / 100)),
      ),
      template: fc.stringMatching(/^[a-z é]{0,12}\{\{payload\}\}[a-z ]{0,4}$/),
      row: fc.integer({ min: 1, max: 4 }),
      column: fc.integer({ min: 1, max: 20 }),
      width: fc.integer({ min: 1, max: 20 }),
      overflow: fc.constantFrom('wrap', 'clip'),
      align: fc.constantFrom('left', 'center', 'right'),
      mode: fc.constantFrom('place', 'log'),
    });
    const property = fc.property(field, (msg) => {
      scene.apply('clear');
      scene.apply('print', msg);
      for (const digits of scene
        .rows()
        .join('\n')
        .match(/[-.\d]+/g) ?? [])
        assert.equal(digits, String(msg.payload));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('a sensor that has died', () => {
  for (const payload of ['unavailable', 'Unknown', NaN, Buffer.from('nan\r\n')]) {
    it(`takes its reading off every widget with ${payload.toString().trim()}`, async () => {
      const scene = await open();
      for (const widget of ['bar', 'sparkline']) {
        scene.apply('widget', { widget, payload: 80 });
        scene.apply('widget', { widget, payload });
        assert.deepEqual(scene.rows(), ['--', '']);
        scene.apply('widget', { widget, payload, placeholder: 'no data' });
        assert.deepEqual(scene.rows(), ['no data', '']);
      }
      const big = { widget: 'big-number' };
      scene.apply('widget', { ...big, payload: 18.5 });
      scene.apply('widget', { ...big, payload });
      assert.deepEqual(scene.rows(), (await show('widget', { ...big, payload: '--' })).rows());
      assert.equal(await drawDots('widget', { ...big, payload }), await drawDots('widget', { ...big, payload: '--' }));
    });
  }

  it('leaves the labels of a template, unless a placeholder is set', async () => {
    const msg = {
      payload: '{"damp":63,"t":9}',
      template: 'Damp {{payload.damp}}%\nCold {{payload.t}} C',
      staleAfter: 2,
    };
    for (const [placeholder, rows] of [
      ['', ['Damp --%', 'Cold -- C']],
      ['--', ['--', '']],
    ]) {
      const scene = await show('print', { ...msg, placeholder });
      scene.at(1999);
      assert.deepEqual(scene.rows(), ['Damp 63%', 'Cold 9 C']);
      scene.at(2000);
      assert.deepEqual(scene.rows(), rows);
    }
  });

  it('shows its dashes where the stale text is longer than the reading was', async () => {
    const scene = await show('print', { payload: 7, template: 'Tank {{payload}}%', row: 1, width: 7, staleAfter: 1 });
    scene.at(1000);
    assert.deepEqual(scene.rows(), ['Tank --', '']);
  });

  it('shows its dashes in a line that scrolls', async () => {
    const template = 'Water used today is {{payload}} L';
    const scene = await show('print', { payload: 105, template, row: 1, overflow: 'scroll', staleAfter: 1 });
    const seen = new Set();
    for (let ms = 1000; ms < 9000; ms += 100) {
      scene.at(ms);
      seen.add(scene.rows()[0]);
    }
    assert.ok(seen.has('ed today is -- L'), [...seen].join('|'));
    assert.doesNotMatch([...seen].join(), /\d/);
  });
});

describe('a line that scrolls', () => {
  /** The row after 2.5 s, when a line that was left alone has moved five cells. */
  async function change(first, second) {
    const scene = await show('print', { payload: first, row: 1, overflow: 'scroll' });
    scene.at(2400);
    scene.apply('print', { payload: second, row: 1, overflow: 'scroll' });
    scene.at(2500);
    return scene.rows()[0];
  }

  it('keeps its place when digits change, or what is out of sight at the start', async () => {
    assert.equal(await change('12:00:09 water used today', '12:00:10 water used today'), ':10 water used t');
    assert.equal(await change('Used 99 L of water today', 'Used 100 L of water today'), '100 L of water t');
    assert.equal(await change('The garage door is open now', 'The garage door is shut now'), 'arage door is sh');
  });

  it('starts anew when its start is another', async () => {
    assert.equal(await change('The garage door is open now', 'The cellar door is open now'), 'The cellar door');
  });
});

describe('the messages of the older nodes', () => {
  it('may name rows that the display lacks, and hold empty entries', async () => {
    const scene = await show('print', { dialect: 'pilcd', payload: '1:one\n2:two\n3:three' });
    scene.apply('print', { dialect: 'i2clcd', topic: 'line4', payload: 'four' });
    for (const empty of ['', null, {}, []]) {
      scene.apply('print', { dialect: 'pcf8574-lcd', payload: [empty, { text: 'T' }, { text: 'three' }] });
      assert.deepEqual(scene.rows(), ['one', 'Two']);
    }
    scene.apply('print', { dialect: 'lcd20x4', payload: JSON.stringify({ msgs: ['', { msg: 'b' }, { msg: 'c' }] }) });
    assert.deepEqual(scene.rows(), ['', 'b']);
  });

  it('leave the light as it is at init', async () => {
    const scene = await open();
    for (const [topic, power] of [
      ['off', false],
      ['on', true],
    ]) {
      for (const step of [topic, 'init']) scene.apply('print', { dialect: 'i2clcd', topic: step, payload: '' });
      assert.equal(scene.render().frame.power, power);
    }
  });
});

describe('words on a character LCD', () => {
  it('are wholly in their own letters or wholly in Latin ones, after the signs have their slots', async () => {
    const lines = ['Жёлтый флаг поднят', 'Щит цел, юг чист €🔔'];
    const scene = await show('print', { payload: lines }, { size: '20x4' });
    const { cells } = scene.render().frame;
    const shown = scene.rows().join(' ').trim().split(' ');
    assert.deepEqual([shown.length, shown[0], /^под/.test(shown[2])], [8, 'Zeltyj', true]);
    // Without a slot, a small letter of a native word may stand as the capital that looks Latin.
    for (const word of shown) assert.match(word, /^([\p{Script=Cyrillic}BKMHT,]+|[A-Za-z,]+|€🔔)$/u);
    assert.ok(cells[1].slice(17, 19).every(({ pattern }) => pattern));
  });
});
