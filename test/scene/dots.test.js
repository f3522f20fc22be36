const assert = require('node:assert/strict');
const { Connection } = require('../../dist/lib/runtime/connection');
const { sceneOn } = require('../support/scene');

const LONG = 'A line that is far too long for the glass';

function onVfd() {
  const stage = sceneOn(new Connection({ profile: 'gu128x32f-7806a' }, {}).panel);
  const dots = () => stage.render().frame.graphics?.bitmap.dots ?? new Uint8Array(128 * 32);
  const countLit = (x1 = 0, y1 = 0, x2 = 127, y2 = 31) =>
    dots().filter((dot, n) => dot && n % 128 >= x1 && n % 128 <= x2 && n >> 7 >= y1 && n >> 7 <= y2).length;
  return { stage, countLit };
}

describe('a long placeholder', () => {
  for (const overflow of ['wrap', 'scroll']) {
    it(`is one row that stands still, with overflow ${overflow}`, () => {
      const { stage } = onVfd();
      stage.apply('print', { payload: LONG, overflow, staleAfter: 1, placeholder: 'No news from the sensor' });
      stage.at(3000);
      assert.deepEqual(stage.rows().slice(0, 2), ['No news from the', '']);
    });
  }
});

describe('the dots of a page', () => {
  it('do not bring back a scrolling text that was cleared', () => {
    const { stage, countLit } = onVfd();
    stage.apply('print', { payload: LONG, x: 3, y: 28, overflow: 'scroll', staleAfter: 3 });
    stage.apply('area', { action: 'clear' });
    for (const ms of [1500, 4000]) {
      stage.at(ms);
      assert.equal(countLit(), 0);
    }
    assert.equal(stage.nextChange(), Infinity);
  });

  it('show the placeholder of an empty text that has gone stale', () => {
    for (const align of ['left', 'right']) {
      const [empty, dashes] = [onVfd(), onVfd()];
      empty.stage.apply('print', { payload: '', x: 74, y: 13, align, staleAfter: 2 });
      dashes.stage.apply('print', { payload: '--', x: 74, y: 13, align });
      assert.equal(empty.countLit(), 0);
      empty.stage.at(2000);
      assert.equal(empty.countLit(), dashes.countLit());
    }
  });

  it('keep the dashes of a stale template in view, where narrow letters let the reading be seen', () => {
    for (const profile of ['gu128x32f-7806a', 'ssd1306']) {
      const [stale, dashes] = [0, 1].map(() => sceneOn(new Connection({ profile }, {}).panel));
      const settings = { template: 'Little mill, till fill: {{payload}}', x: 0, y: 0, spacing: 'proportional' };
      stale.apply('print', { ...settings, payload: 7, staleAfter: 2 });
      dashes.apply('print', { ...settings, payload: '--' });
      stale.at(2000);
      assert.deepEqual(stale.render().frame.graphics.bitmap, dashes.render().frame.graphics.bitmap);
    }
  });

  it('take a sparkline with a stray frame, which the VFD does not draw', () => {
    const { stage, countLit } = onVfd();
    stage.apply('widget', { widget: 'sparkline', payload: [50, 90], frame: 'camera 1' });
    assert.ok(countLit() > 0);
  });

  it('keep a newer drawing whole while a text scrolls, goes stale and is replaced under it', () => {
    const { stage, countLit } = onVfd();
    stage.apply('print', { payload: LONG, x: 0, y: 0, overflow: 'scroll', staleAfter: 3 });
    stage.apply('area', { action: 'fill', x1: 60, y1: 0, x2: 69, y2: 9 });
    for (const ms of [1500, 4000]) {
      stage.at(ms);
      assert.equal(countLit(60, 0, 69, 9), 100);
    }
    stage.apply('print', { payload: 'x', x: 0, y: 0 });
    assert.equal(countLit(6), 100);
  });

  it('leave with their owner, without bringing back what they covered', () => {
    const { stage, countLit } = onVfd();
    stage.apply('area', { owner: 'ground', action: 'fill', x1: 0, y1: 0, x2: 19, y2: 9 });
    stage.apply('area', { owner: 'patch', action: 'fill', x1: 10, y1: 0, x2: 29, y2: 9 });
    stage.apply('area', { owner: 'patch', action: 'invert', x1: 0, y1: 20, x2: 9, y2: 29 });
    stage.evict('patch');
    assert.deepEqual([countLit(), countLit(0, 0, 9, 9)], [100, 100]);
  });

  it('take a late picture beside newer text, and never over it', () => {
    const { stage, countLit } = onVfd();
    const applyPicture = stage.begin('image', { payload: new Array(32).fill('#'.repeat(128)) });
    stage.apply('print', { payload: '', row: 1, column: 1, width: 2 });
    applyPicture();
    const { height } = new Connection({ profile: 'gu128x32f-7806a' }, {}).panel.cell;
    assert.deepEqual([countLit(0, 0, 15, height - 1), countLit()], [0, 128 * 32 - 16 * height]);
  });

  it('remember a bounded number of texts that messages place', () => {
    const { stage } = onVfd();
    for (let n = 0; n < 1500; n++) {
      stage.at(10 * n);
      stage.apply('print', { payload: '.', x: n % 120, y: Math.floor(n / 120), staleAfter: 60 });
    }
    const { live, canvas } = stage.scene.pages.byName.get('main');
    assert.ok(live.length <= 256 && canvas.labels.length === 0, `${live.length} live parts`);
  });
});
