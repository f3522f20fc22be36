// What the forms of the flow nodes know of their display and of each other.
const assert = require('node:assert/strict');
const { SCHEMAS } = require('../support/schemas');
const { describeInEditor } = require('./editor');

const on = (display) => (id, type, settings) => ({ id, type: `lcd-${type}`, display, ...settings });
const [onLcd, onOled, onWired] = ['lcd', 'oled', 'wired'].map(on);

/** Each has the red triangle, for this reason. */
const WRONG = [
  [onWired('template', 'print', { template: '{{#payload}} °C' }), /Template: The \{\{ \}\} tags/],
  [onWired('alert-text', 'page', { action: 'alert', alertText: '{{topic' }), /Alert text: The \{\{ \}\} tags/],
  [onWired('wide', 'print', { row: 1, column: 10, width: 8 }), /room for 7/],
  [onWired('high', 'widget', { row: 2, height: 2 }), /room for 1/],
  [onWired('gauge', 'widget', { widget: 'gauge' }), /graphic display/],
  [onWired('ellipse', 'draw-area', { action: 'ellipse' }), /graphic display/],
  [onWired('font', 'print', { font: '9x15' }), /graphic display/],
  [onWired('color', 'brightness', { color: 'red' }), /no RGB backlight/],
  [onWired('port', 'port'), /no expansion port/],
  [onWired('ddram', 'read', { source: 'ddram' }), /Read back/],
  [onOled('cgram', 'read', { source: 'cgram' }), /cannot be read/],
  [onOled('file', 'print', { font: 'file' }), /not have that font/],
  [onOled('beside', 'draw-area', { x1: 130, x2: 140 }), /Both corners/],
];

const NODES = [
  { id: 'lcd', type: 'lcd-display', size: '20x4' },
  { id: 'oled', type: 'lcd-display', profile: 'ssd1306' },
  { id: 'i2c', type: 'lcd-wiring', kind: 'i2c', bus: 97 },
  { id: 'wired', type: 'lcd-display', wiring: 'i2c' },
  onLcd('home', 'print', { row: 1, template: 'Home' }),
  onLcd('soil', 'print', { page: 'Garden', row: 1, width: 10, template: 'Soil {{payload.soil}}' }),
  onLcd('air', 'print', { page: 'garden', row: 1, column: 12, template: '{{payload}}°C' }),
  onLcd('layout', 'panel', {
    pages: [{ name: 'garden', elements: [{ type: 'text', text: 'Rain', row: 3 }] }, { name: 'Cellar' }],
  }),
  onLcd('turn', 'page'),
  onLcd('alert', 'page', { action: 'alert', acknowledge: '${ACK}' }),
  onLcd('old-menu', 'menu', { items: [{ id: 'a' }] }),
  onOled('dial', 'widget', { widget: 'gauge' }),
  onOled('line', 'draw-area', { action: 'line' }),
  ...WRONG.map(([node]) => ({ ...node, d: node.display === 'wired' })),
];

describeInEditor("the flow nodes' forms", { nodes: NODES }, (editor) => {
  const find = (selector) => editor.page.locator(selector);
  const sample = async () => (await find('.lcd-placement canvas').getAttribute('aria-label')).split('\n');
  const listValues = (selector) => find(selector).evaluateAll((options) => options.map(({ value }) => value));
  const listProblems = (id) => editor.node(id, ({ valid, validationErrors }) => (valid ? [] : validationErrors));

  afterEach(async () => {
    if (await find('.lcd-form').count()) await editor.close('cancel');
  });

  it('have a field for every setting of their schemas', async () => {
    const SAVED_AS = { x: 'dotX', y: 'dotY', inputs: 'inputPins' };
    for (const [type, schema] of Object.entries(SCHEMAS)) {
      const fields = await editor.page.evaluate((type) => Object.keys(RED.nodes.getType(type).defaults), type);
      const missing = Object.keys(schema).filter((name) => !fields.includes(SAVED_AS[name] ?? name));
      // An older node's `action` only ever comes by message.
      assert.deepEqual(missing, type === 'lcd-print' ? ['action'] : [], type);
    }
  });

  it('mark what cannot work with a red triangle, and nothing else', async () => {
    for (const [{ id }, reason] of WRONG) assert.match((await listProblems(id)).join(), reason, id);
    for (const { id } of NODES.slice(0, -WRONG.length)) assert.deepEqual(await listProblems(id), [], id);
  });

  it('check their nodes again when the display changes', async () => {
    const resize = async (size) => {
      await editor.open('wired');
      await editor.fill({ size });
      await editor.close();
      return (await listProblems('wide')).length;
    };
    assert.deepEqual([await resize('20x4'), await resize('16x2')], [0, 1]);
  });

  it("show the node's own page, the other fields on it, and a sample of the template", async () => {
    await editor.open('air');
    const trimmed = async () => (await sample()).map((row) => row.trimEnd());
    assert.deepEqual(await trimmed(), ['Soil 21.5  21.5°C', '', 'Rain', '']);
    assert.equal(await find('.lcd-other').count(), 2);
    await editor.fill({ page: '', row: '2', column: '', template: '{{topic}}: {{payload}}', decimals: '2' });
    assert.deepEqual(await trimmed(), ['Home', 'topic: 21.50', '', '']);
    assert.equal(await find('.lcd-other').getAttribute('title'), 'print row 1');
  });

  it('tell two nodes on one row apart', async () => {
    const labels = await Promise.all(
      ['soil', 'air'].map((id) => editor.node(id, (node) => node._def.label.call(node))),
    );
    assert.deepEqual(labels, ['print row 1 (Garden)', 'print row 1 col 12 (garden)']);
  });

  it('offer the pages, and warn of one that nothing draws on', async () => {
    const warning = find('.lcd-form .lcd-warning');
    await editor.open('turn');
    assert.deepEqual(await listValues('#node-input-page-suggestions option'), ['main', 'garden', 'cellar']);
    await editor.fill({ page: 'CELLAR' });
    assert.equal(await warning.isVisible(), false);
    await editor.fill({ page: 'gardn' });
    assert.match(await warning.innerText(), /gardn/);
    await editor.fill({ page: '', action: 'rotate' });
    for (const name of ['+ cellar', '+ main']) await editor.button(name).click();
    assert.equal(await editor.field('pages').inputValue(), 'cellar, main');
  });

  it('offer what the display can do, and keep a choice that another display cannot', async () => {
    await editor.open('dial');
    await editor.fill({ display: 'lcd' });
    assert.equal(await editor.field('widget').inputValue(), 'gauge');
    assert.match(await editor.problem('widget'), /graphic display/);
    await editor.fill({ widget: 'bar' });
    assert.deepEqual((await listValues('#node-input-widget option')).slice(1, -1), ['bar', 'big-number', 'sparkline']);
  });

  it('keep the direction of a dragged line', async () => {
    await editor.open('line');
    await editor.drag(find('.lcd-placement'), [0.005, 0.99], [0.995, 0.01]);
    const corners = await Promise.all(['x1', 'y1', 'x2', 'y2'].map((name) => editor.field(name).inputValue()));
    assert.deepEqual(corners, ['0', '63', '127', '0']);
  });

  it('keep an environment variable in a check box, until it is switched back', async () => {
    await editor.open('alert');
    await editor.fill({ priority: '2' });
    await editor.close();
    assert.equal((await editor.saved('alert')).acknowledge, '${ACK}');
    await editor.open('alert');
    await find('.lcd-check:has(#node-input-acknowledge) button').click();
    assert.ok(await editor.field('acknowledge').isChecked());
    await editor.fill({ acknowledge: false });
    await editor.close();
    assert.equal((await editor.saved('alert')).acknowledge, false);
  });

  it('leave a check box that nobody clicked as it was', async () => {
    const before = await editor.saved('turn');
    await editor.open('turn');
    await editor.close();
    assert.deepEqual(await editor.saved('turn'), before);
  });

  it('have remember on in a new menu, and leave it off in an old one', async () => {
    await editor.open('old-menu');
    assert.equal(await editor.field('remember').isChecked(), false);
    await editor.fill({ timeout: '10' });
    await editor.close();
    assert.ok(!(await editor.saved('old-menu')).remember);

    await editor.drop('lcd-menu', 900);
    const menus = await editor.page.evaluate(() => RED.nodes.filterNodes({ type: 'lcd-menu' }).map((n) => n.remember));
    assert.deepEqual(menus.map(Boolean), [false, true]);
  });

  it('are legible in the dark theme', async () => {
    for (const id of ['air', 'alert', 'old-menu', 'color']) {
      await editor.open(id);
      await editor.assertLegibleInTheDark('.lcd-form');
      await editor.close('cancel');
    }
  });
});
