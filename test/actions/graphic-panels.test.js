const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { showProbe } = require('../../dist/lib/actions/probe');
const { prepareWidget, WIDGET } = require('../../dist/lib/actions/widget');
const { openFont } = require('../../dist/lib/fonts/catalogue');
const { drawText, PROPORTIONAL } = require('../../dist/lib/fonts/text');
const { listGaugeTexts } = require('../../dist/lib/render/widgets/figure');
const { Connection } = require('../../dist/lib/runtime/connection');
const { Keeper } = require('../../dist/lib/runtime/keeper');
const { readSettings } = require('../../dist/lib/settings/schema');
const { countLit, crop, lopsided, toRows, trim, writeBdf } = require('../support/art');
const { closeRigs, rig, VFD } = require('../support/rig');
const { ACTIONS, sceneOn } = require('../support/scene');

const OLED = { profile: 'ssd1306', size: '128x64' };

function stageOn(settings = OLED) {
  const { panel } = new Connection(settings, {}, { isRepaired: true });
  const stage = sceneOn(panel);
  const context = () => ({ scene: stage.scene, panel, mark: { owner: '', order: ++stage.scene.order } });
  return Object.assign(stage, { context, dots: () => toRows(stage.render().frame.graphics.bitmap) });
}

function drawn(name, msg, settings) {
  const stage = stageOn(settings);
  stage.apply(name, msg);
  return stage.dots();
}

const written = (text, font, spacing) => toRows(drawText(text, openFont(font), spacing));
const invert = (rows) => rows.map((row) => row.replace(/./g, (dot) => (dot === '#' ? '.' : '#')));

describe('text on a graphic panel', () => {
  it('has every letter of its cell font, with no limit of eight', () => {
    const text = 'Жщюяλξψ“ệő”€';
    for (const [cellFont, width, height] of [
      ['6x13', 6, 13],
      ['9x15', 9, 16],
      ['10x20', 10, 20],
    ]) {
      const dots = drawn('print', { payload: text, row: 2 }, { ...OLED, cellFont });
      assert.deepEqual(crop(dots, 0, height, 12 * width, height), written(text, cellFont));
    }
  });

  it('spells placed text with the letters of its own font', () => {
    const dots = drawn('print', { payload: '“ệ”', x: 3, y: 5, font: '9x15' });
    assert.deepEqual(crop(dots, 3, 5, 27, 16), written('“ệ”', '9x15'));
  });

  it('never parts a wide icon, when it wraps, is typed or is half overwritten', () => {
    for (const mode of ['place', 'cursor']) {
      const stage = stageOn({ ...OLED, cellFont: '9x15' });
      stage.apply('print', { payload: `${'a'.repeat(13)}🔔`, mode });
      assert.deepEqual(crop(stage.dots(), 0, 16, 18, 16), written('🔔', '9x15'));
      stage.apply('print', { payload: 'x', row: 2, column: 2, width: 1 });
      assert.deepEqual(crop(stage.dots(), 0, 16, 18, 16), written(' x', '9x15'));
    }
  });

  it("enlarges the user's own glyph with the cell", () => {
    const stage = stageOn({ ...OLED, cellFont: '10x20' });
    stage.apply('char', { char: '♥', pattern: [31, 31, 31, 31, 31, 31, 31, 0] });
    stage.apply('print', { payload: '♥' });
    assert.deepEqual(trim(stage.dots()), new Array(14).fill('#'.repeat(10)));
  });

  it('wraps and scrolls proportional text by its dots', () => {
    const style = { font: '9x15', spacing: 'proportional' };
    const narrow = 'little ill lift it';
    for (const overflow of ['wrap', 'scroll']) {
      const stage = stageOn();
      stage.apply('print', { payload: narrow, overflow, ...style });
      assert.deepEqual(trim(stage.dots()), trim(written(narrow, '9x15', PROPORTIONAL)));
      assert.equal(stage.nextChange(), Infinity);
    }
  });

  it('keeps a scrolling line inside its width', () => {
    const stage = stageOn();
    stage.apply('print', {
      payload: 'WWWWWWWWWW iiiiiiiiii',
      x: 0,
      width: 5,
      font: '9x15',
      spacing: 'p',
      overflow: 'scroll',
    });
    const seen = new Set();
    for (let ms = 0; ms < 8000; ms += 333) {
      stage.at(ms);
      assert.equal(countLit(crop(stage.dots(), 45, 0, 83, 64)), 0);
      seen.add(String(stage.dots()));
    }
    assert.ok(seen.size > 5);
  });

  it('shows # for a number that is cut, in any font', () => {
    assert.deepEqual(trim(drawn('print', { payload: 123456, x: 98, font: '10x20' })), trim(written('###', '10x20')));
  });
});

describe('fontFile', () => {
  const WIDE = lopsided(16, 16);
  let folder, fontFile;
  before(() => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lcd-font-'));
    fontFile = path.join(folder, 'font.bdf');
    fs.writeFileSync(fontFile, writeBdf({ 温: WIDE, A: lopsided(8, 16), 0: lopsided(8, 10) }));
  });
  after(() => fs.rmSync(folder, { recursive: true }));
  afterEach(closeRigs);

  it('is waited for by the first messages, in their order', async () => {
    const { apply, send, display } = rig({ ...OLED, cellFont: 'file', fontFile });
    const first = apply('print', { payload: 'AAAAA' });
    await Promise.all([first, send('print', { payload: '温A' })]);
    const { dots } = display.glass();
    assert.deepEqual([crop(dots, 0, 0, 16, 16), crop(dots, 16, 0, 8, 16)], [WIDE, lopsided(8, 16)]);
    assert.equal(countLit(crop(dots, 24, 0, 104, 64)), 0);
  });

  it('fills in for the VFD where its rows are high enough, and as the font `file`', async () => {
    const { send, display } = rig({ ...VFD, size: '16x2', fontFile });
    await send('print', { payload: 'a温b' });
    assert.deepEqual(crop(display.glass().dots, 8, 0, 16, 16), WIDE);
    await send('print', { payload: '温', font: 'file', x: 50, y: 9 });
    assert.deepEqual(crop(display.glass().dots, 50, 9, 16, 16), WIDE);
    await send('print', { payload: '温', font: '10x14' });
    assert.deepEqual(trim(display.glass().dots), WIDE);
  });

  it('leaves to transliteration what is too high', async () => {
    const { send, rows } = rig({ ...OLED, fontFile });
    await send('print', { payload: '温' });
    assert.equal(rows()[0], 'Wen');
  });

  it('is a warning when it is missing, and an error only for the font `file`', async () => {
    const { send, rows, display } = rig({ ...OLED, fontFile: path.join(folder, 'none.bdf') });
    const warnings = [];
    display.on('warning', (warning) => warnings.push(warning));
    await send('print', { payload: 'Hall' });
    await assert.rejects(send('print', { payload: 'x', font: 'file' }), /font is file, but .*no such file/);
    assert.deepEqual([rows()[0], warnings.length], ['Hall', 1]);
  });

  it('is read again by a display that runs on over a deploy', async () => {
    const late = path.join(folder, 'late.bdf');
    const keeper = new Keeper();
    let display;
    const settings = { ...OLED, fontFile: late, resume: true, onStop: 'keep' };
    const blueprint = { settings, wiring: {}, options: {}, use: (given) => (display = given) };
    const print = () =>
      display.stage.perform(ACTIONS.print, { own: { font: 'file' }, payload: 'A', mark: display.stage.begin('') });
    keeper.open('id', blueprint);
    const first = display;
    await assert.rejects(print(), /no such file/);
    fs.copyFileSync(fontFile, late);
    keeper.beginDeploy();
    await keeper.leave('id', false);
    keeper.open('id', blueprint);
    await print();
    assert.equal(display, first);
    assert.deepEqual(trim(display.glass().dots), lopsided(8, 16));
    keeper.abandonDeploy();
    await keeper.leave('id', true);
  });

  it('is never taken from a message', () => {
    assert.throws(() => drawn('print', { payload: 'x', font: 'file', fontFile }), /has no fontFile/);
  });
});

describe('drawing on a graphic panel', () => {
  it('a line runs from corner to corner, and keeps what is under it', () => {
    const stage = stageOn();
    stage.apply('area', { action: 'fill', x1: 0, y1: 0, x2: 0, y2: 0 });
    stage.apply('area', { action: 'Line', x1: '2', y1: 0, x2: 0, y2: 2 });
    assert.deepEqual(trim(stage.dots()), ['#.#', '.#.', '#..']);
    stage.evict('area');
    assert.equal(countLit(stage.dots()), 0);
  });

  it('an ellipse takes its corners in either order', () => {
    assert.deepEqual(trim(drawn('area', { action: 'fill-ellipse', x1: 9, y1: 9, x2: 5, y2: 5 })), [
      '.###.',
      '#####',
      '#####',
      '#####',
      '.###.',
    ]);
  });

  it('a character LCD refuses what needs dots', () => {
    assert.throws(() => drawn('area', { action: 'line' }, {}), /action is line, which needs a graphic display/);
    assert.throws(() => drawn('widget', { widget: 'qr', payload: 'a' }, {}), /widget is qr, which needs a graphic/);
  });

  it('a QR code that does not fit leaves the old one', () => {
    const stage = stageOn();
    stage.apply('widget', { widget: 'qr', payload: Buffer.from('hello') });
    const before = stage.dots();
    assert.throws(() => stage.apply('widget', { widget: 'qr', payload: 'x'.repeat(300) }), /holds 271 bytes/);
    assert.deepEqual(stage.dots(), before);
    assert.deepEqual(
      trim(invert(trim(before))),
      trim(drawn('widget', { widget: 'qr', payload: 'hello' }, { ...OLED, lightDots: false })),
    );
  });

  it('a stale widget looks like one without a reading', () => {
    for (const widget of ['big-number', 'gauge', 'qr', 'bar', 'sparkline']) {
      const stage = stageOn();
      stage.apply('widget', { widget, payload: 42, staleAfter: 5 });
      const fresh = stage.dots();
      stage.at(5000);
      assert.notDeepEqual(stage.dots(), fresh);
      assert.deepEqual(stage.dots(), drawn('widget', { widget, payload: 'unavailable' }), widget);
    }
    assert.ok(trim(drawn('widget', { widget: 'big-number', payload: NaN }))[2].length > 40);
  });

  it('a widget takes a box in dots', () => {
    const stage = stageOn();
    const context = stage.context();
    const settings = readSettings(WIDGET, { own: {}, panel: context.panel });
    prepareWidget(context, settings, 37, { x1: 14, y1: 50, x2: 113, y2: 59 })({
      ...context,
      page: stage.scene.front,
      now: 0,
    });
    assert.deepEqual(crop(stage.dots(), 14, 50, 37, 10), new Array(10).fill('#'.repeat(37)));
    assert.equal(countLit(stage.dots()), 370);
  });

  it("a gauge's reading gives up its places and its unit, and keeps its size", () => {
    assert.deepEqual(listGaugeTexts(21.456, undefined, '°C'), ['21.5°C', '21°C', '21.5', '21']);
    assert.deepEqual(listGaugeTexts(0.004, undefined), ['0.004']);
    assert.deepEqual(listGaugeTexts(1013.25, 1), ['1013.3']);
  });
});

describe('the look of a graphic panel', () => {
  const items = Array.from({ length: 12 }, (_, n) => ({ id: `item ${n}`, label: `Item ${n}` }));
  const findBar = (dots) => dots.flatMap((row, y) => (row.startsWith('#') ? y : []));
  const findThumb = (dots) => dots.flatMap((row, y) => (row.at(-2) === '#' ? y : []));

  for (const settings of [OLED, { ...OLED, size: '128x32' }, { profile: 'pcd8544' }, { ...OLED, cellFont: '6x13' }]) {
    it(`a menu keeps the chosen item under its bar: ${Object.values(settings).join(' ')}`, () => {
      const stage = stageOn(settings);
      stage.apply('menu', { items, payload: 'open' });
      const thumbs = items.map(({ label }) => {
        const dots = stage.dots();
        const bar = findBar(dots);
        const text = invert(crop(dots, 0, bar[0], dots[0].length - 3, bar.length));
        assert.deepEqual(trim(text), trim(written(label, settings.cellFont ?? '5x7')));
        stage.press('down');
        return findThumb(dots);
      });
      assert.deepEqual([thumbs[0][0], thumbs.at(-1).at(-1)], [0, stage.dots().length - 1]);
    });
  }

  const hasFrame = (dots) => /^\.#+\.$/.test(dots.at(-1)) && dots.slice(1, -1).every((row) => /^#.*#$/.test(row));

  it('an alert has a frame around its whole text', () => {
    for (const style of [{}, { font: '9x15' }, { row: 3, column: 2 }]) {
      const dots = drawn('page', { action: 'alert', payload: 'Door open', ...style });
      assert.ok(hasFrame(dots));
      assert.deepEqual(trim(crop(dots, 1, 1, 126, 62)), trim(written('Door open', style.font ?? '5x7')));
    }
  });

  it('an alert does without the frame where that would cost text', () => {
    const small = { ...OLED, size: '128x32' };
    const cases = [
      { payload: 'a\nb\nc\nd' },
      { payload: 'x'.repeat(84) },
      { payload: 'x'.repeat(21), overflow: 'clip' },
      { payload: 'x'.repeat(21), overflow: 'scroll' },
      { payload: `${'x'.repeat(30)}\nb\nc\nd`, overflow: 'scroll' },
      { payload: 'one\ntwo', font: '9x15' },
      { payload: 'top left', row: 1 },
    ];
    for (const msg of cases) {
      assert.deepEqual(drawn('page', { action: 'alert', ...msg }, small), drawn('print', msg, small), msg.payload);
    }
  });

  it('pixelShift takes no stroke from a digit in the corner', () => {
    const stage = stageOn({ ...OLED, pixelShift: true });
    stage.apply('print', { payload: 0, x: 123, y: 57 });
    for (let n = 0; n < 4; n++) {
      const dots = stage.dots();
      assert.ok(dots.filter((row) => row.endsWith('#')).length >= 5 && dots[63].includes('###'), `step ${n}`);
      stage.at(stage.nextChange());
    }
  });

  it('pixelShift goes round a square, and leaves the test pattern alone', () => {
    const stage = stageOn({ ...OLED, pixelShift: true });
    stage.apply('area', { action: 'fill', x1: 0, y1: 0, x2: 0, y2: 0 });
    const corners = [];
    for (let n = 0; n < 6; n++) {
      corners.push(crop(stage.dots(), 0, 0, 2, 2).join(' '));
      stage.at(stage.nextChange());
    }
    assert.deepEqual(corners, ['#. ..', '.# ..', '.. .#', '.. #.', '#. ..', '.# ..']);
    showProbe(stage.context(), 'pattern');
    const dots = stage.dots();
    assert.ok([dots[0], dots[63]].every((row) => /^#+$/.test(row)) && dots.every((row) => /^#.*#$/.test(row)));
    const [topLeft, ...others] = [
      [0, 0],
      [116, 0],
      [0, 52],
      [116, 52],
    ].map(([x, y]) => countLit(crop(dots, x, y, 12, 12)));
    assert.ok(others.every((lit) => lit < topLeft / 1.5));
  });
});
