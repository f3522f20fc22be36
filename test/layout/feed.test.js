const assert = require('node:assert/strict');
const { LIMITS } = require('../../dist/lib/layout/limits');
const { parseLayout } = require('../../dist/lib/layout/parse');
const { previewPage } = require('../../dist/lib/layout/preview');
const { listDrawn } = require('../../dist/lib/scene/pages');
const { LCD, OLED, layoutOn, onePage } = require('./layout');

const value = (row, topic, more) => ({ type: 'value', row, topic, ...more });
const named = (name, seconds) => ({ name, seconds, elements: [{ type: 'text', text: name }, value(2, 't')] });
const entity = (id, name, unit) => ({ entity_id: id, attributes: { friendly_name: name, unit_of_measurement: unit } });

describe('a layout', () => {
  it('names the page and element that is wrong, and draws the others', () => {
    const elements = [value(9), { type: 'gauge' }, { type: 'knob' }, { type: 'clock', timeZone: 'Mars' }, value(1)];
    const { warnings, rows } = layoutOn(LCD, { pages: JSON.stringify([{ name: 'Home', elements }, { name: 'home' }]) });
    const expected = [
      /^page "home": another page has the same name/,
      /^page "home", element 1 \(value\): row is 9, .* 1 to 4/,
      /element 2 \(gauge\): .*graphic display/,
      /element 3: type is "knob"/,
      /element 4 \(clock\): timeZone is "Mars"/,
    ];
    expected.forEach((pattern, n) => assert.match(warnings[n], pattern));
    assert.equal(rows()[0], '--');
  });

  it('is refused past a limit', () => {
    assert.throws(() => parseLayout({ pages: Array(LIMITS.pages + 1).fill({}) }, LCD), /33 pages, but the limit is 32/);
    assert.throws(() => parseLayout(onePage(...Array(401).fill(value(1))), LCD), /the limit is 400/);
    const picture = `128x128:${'A'.repeat(2731)}=`;
    assert.throws(() => parseLayout(onePage(...Array(17).fill({ type: 'image', picture })), OLED), /stored pictures/);
  });

  it('takes an entity from each of Home Assistant’s nodes, whatever topic was left on the message', () => {
    const { feed, rows } = layoutOn(
      LCD,
      onePage(...['sensor.a', 'sensor.b', 'mine'].map((topic, n) => value(n + 1, topic, { width: 6 }))),
    );
    feed('sensor.a', '1', { event: { new_state: entity('sensor.a', 'A', 'W') } });
    feed('sensor.a', '2', entity('sensor.b', 'B'));
    feed('mine', '3', { new_state: entity('sensor.c', 'C', 'V') });
    assert.deepEqual(rows(), ['A   1W', 'B    2', 'C   3V', '']);
    feed('sensor.a', 'unavailable', { entity_id: 'sensor.a', new_state: null });
    assert.equal(rows()[0], 'A  --W');
  });

  it('shows after an edit what it had, and what it had only heard, as old as it is', () => {
    const layout = layoutOn(LCD, onePage(value(1, 'a')));
    layout.feed('a', 1);
    layout.feed('b', Buffer.from('{"x":{"y":2}}'));
    layout.at(5000);
    layout.scene = structuredClone(layout.scene);
    layout.draw(onePage(value(2, 'a'), value(3, 'b', { property: 'x.y' }), value(4, 'a', { staleAfter: 4 })));
    assert.deepEqual(layout.rows(), ['', '1', '2', '--']);
  });

  it('leaves with its node, values and all', () => {
    const { feed, evict, draw, rows, scene } = layoutOn(LCD, onePage(value(1, 'a')));
    feed('a', 1);
    evict('panel');
    assert.deepEqual([rows()[0], listDrawn(scene.pages)], ['', []]);
    draw(onePage(value(1, 'a')));
    assert.equal(rows()[0], '--');
  });

  it('turns in its own order when it takes the page names of a deleted one', () => {
    const { evict, draw, scene } = layoutOn(LCD, { pages: [named('a'), named('b')] });
    evict('panel');
    draw({ pages: [named('b'), named('a')] });
    assert.deepEqual(listDrawn(scene.pages), ['b', 'a']);
  });

  it('keeps a value that takes any topic when a document comes that is too long to read', () => {
    const elements = [value(1, '', { property: 't' }), value(2, 'big', { property: 't' })];
    const { feed, rows, warnings } = layoutOn(LCD, onePage(...elements));
    const huge = JSON.stringify({ devices: 'x'.repeat(2 ** 20) });
    feed('big', { t: 21 });
    feed('bridge/devices', huge);
    assert.deepEqual([rows(), warnings], [['21', '21', '', ''], []]);
    feed('big', huge);
    assert.deepEqual([rows(), warnings.length], [['21', '--', '', ''], 1]);
  });

  it('takes up a font file that is read after it was first shown', () => {
    const panel = { ...OLED, dots: { ...OLED.dots, fontFile: 'own.bdf', file: {} } };
    const { rows } = layoutOn(panel, onePage({ type: 'text', text: '温' }));
    assert.notEqual(rows()[0], '温');
    const letter = { width: 6, height: 8, dots: new Uint8Array(48).fill(1) };
    panel.dots.file = {
      font: { width: 6, height: 8, baseline: 7, find: (char) => (char === '温' ? letter : undefined) },
    };
    assert.equal(rows()[0], '温');
  });

  it('rotates by each page’s time, and is not disturbed by being drawn again', () => {
    const source = { rotate: true, pages: [named('one', 1), named('two', 3)] };
    const { at, draw, rows, apply, nextChange } = layoutOn(LCD, source);
    at(1000);
    at(2000);
    apply('print', { page: 'two', row: 2, payload: 'over' });
    draw(structuredClone(source));
    assert.deepEqual([rows(), nextChange()], [['two', 'over', '', ''], 4000]);
  });

  it('keeps the shown page over an edit, unless that page is gone, and turns in the new order', () => {
    const { press, draw, rows, scene } = layoutOn(LCD, { pages: ['a', 'b', 'c'].map((name) => named(name)) });
    press('next');
    draw({ pages: ['c', 'b', 'a'].map((name) => named(name)) });
    assert.deepEqual([rows()[0], listDrawn(scene.pages)], ['b', ['c', 'b', 'a']]);
    draw({ pages: ['a', 'c'].map((name) => named(name)) });
    assert.deepEqual([rows()[0], listDrawn(scene.pages)], ['a', ['a', 'c']]);
  });

  it('shares its page with other nodes, and comes back after a clear where nothing else is', () => {
    const { feed, apply, rows } = layoutOn(LCD, onePage({ type: 'text', text: 'Title' }, value(2, 'a'), value(3, 'b')));
    feed('b', 2);
    apply('print', { page: 'home', row: 2, payload: 'over' });
    assert.deepEqual(rows(), ['Title', 'over', '2', '']);
    apply('print', { page: 'home', payload: 'Hello' });
    assert.deepEqual(rows(), ['Hello', '', '', '']);
    feed('a', 1);
    assert.deepEqual(rows(), ['Hello', '1', '2', '']);
  });

  it('takes up a glyph that is defined later', () => {
    const { apply, art } = layoutOn(OLED, onePage({ type: 'text', x: 1, y: 1, text: '♥' }));
    assert.notDeepEqual(art(1, 1, 5, 1), ['#####']);
    apply('char', { char: '♥', payload: [31, 0, 0, 0, 0, 0, 0, 0] });
    assert.deepEqual(art(1, 1, 5, 2), ['#####', '.....']);
  });

  it('is fed under an alert', () => {
    const { feed, apply, at, rows } = layoutOn(LCD, onePage(value(1, 'a')));
    apply('page', { action: 'alert', payload: 'Door', seconds: 1 });
    feed('a', 7);
    assert.equal(rows()[0], 'Door');
    at(1000);
    assert.equal(rows()[0], '7');
  });

  it('lists a bounded number of topics and properties, and never forgets one that it shows', () => {
    const { feed, runner } = layoutOn(LCD, onePage(value(1, 'a', { property: 'x' })));
    const loop = {
      x: 1,
      'PM2.5': [2],
      long: 'x'.repeat(1000),
      get trap() {
        throw new Error('read');
      },
    };
    feed('a', loop);
    loop.x = 9;
    const wide = Object.fromEntries(Array.from({ length: 500 }, (_, n) => [`k${n}`, n]));
    for (let n = 0; n < 1000; n++) feed(`z/${n}`, Object.assign(wide, { k0: wide }));
    const [first, ...others] = runner.listHeard();
    assert.deepEqual(first.properties, [
      { property: 'x', value: 1 },
      { property: '["PM2.5"].0', value: 2 },
    ]);
    assert.deepEqual([others.length, others.at(-1).topic], [LIMITS.heard.topics, 'z/999']);
    assert.ok(others.every(({ properties }) => properties.length <= LIMITS.heard.properties));
  });
});

describe('the preview of a page', () => {
  it('shows what a chart has collected, dot for dot as the glass does', () => {
    const chart = (topic) => ({ type: 'sparkline', topic, property: 'watts', height: 4 });
    const { feed, runner, render } = layoutOn(OLED, onePage(chart('plug')));
    for (const watts of [10, 90, 40, 70]) feed('plug', { watts });
    const preview = (topic) => previewPage(OLED, [chart(topic)], runner.listHeard(), 0, runner.listHistories());
    assert.deepEqual(preview('plug').frame.graphics.bitmap, render().frame.graphics.bitmap);
    assert.deepEqual([preview('plug').reports[0].isSample, preview('other').reports[0].isSample], [false, true]);
  });

  it('shows heard values or samples, and what is wrong with each element', () => {
    const heard = [{ topic: 'a', ageMs: 0, properties: [{ property: 'x.0', value: 123456 }] }];
    const elements = [
      value(1, 'a', { property: 'x[0]', width: 3 }),
      value(2, 'b', { width: 30 }),
      { type: 'text', row: 2, column: 19, text: '♥🔔' },
      value(7),
    ];
    const { frame, reports, glyphCount } = previewPage(LCD, elements, heard);
    const rows = frame.cells.map((row) => row.map(({ text }) => text).join(''));
    assert.deepEqual(rows.slice(0, 2), ['###'.padEnd(20), `${'21.5'.padEnd(18)}♥🔔`]);
    assert.deepEqual(
      reports.map(({ isCut, isSample, overlaps, element }) => [isCut, isSample, overlaps, element?.isClipped]),
      [
        [true, false, [], false],
        [false, true, [2], true],
        [false, false, [1], false],
        [false, false, [], undefined],
      ],
    );
    assert.match(reports[3].error, /^row is 7/);
    assert.equal(glyphCount, 2);
  });
});
