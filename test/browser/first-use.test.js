// What a newcomer does, and what the sidebar then shows.
const assert = require('node:assert/strict');
const { PNG } = require('pngjs');
const { eventually } = require('../support/eventually');
const { describeInEditor } = require('./editor');
const { cellOn, readPixels } = require('./glass');

/** From the font table in the datasheets. */
const H = ['#...#', '#...#', '#...#', '#####', '#...#', '#...#', '#...#', '.....'];
const BLANK = Array(8).fill('.....');
const MARKUP = '<img src=x onerror=window.hacked=1>';

const inject = (id, payload, to) => ({ id, type: 'inject', repeat: '', payload, payloadType: 'str', wires: [[to]] });

describeInEditor('a first flow', { nodes: [inject('greet', 'Hi', 'nothing')] }, (editor) => {
  const card = () => editor.page.locator('.lcd-card');

  it('is dragged, configured, deployed and injected, and shows in the sidebar dot for dot', async () => {
    const { page } = editor;
    const node = await editor.drop('lcd-print', 650);
    await page.locator('#greet .red-ui-flow-port-output').hover();
    await page.mouse.down();
    await node.locator('.red-ui-flow-port-input').hover();
    await page.mouse.up();

    await node.locator('.red-ui-flow-node').dblclick({ force: true });
    await editor.waitForForm('lcd-print');
    await editor.fill({ row: '2' });
    await page.locator('#node-input-btn-display-add').click();
    await editor.waitForForm('lcd-display');
    await editor.close();
    await page.locator('#lcd-print-form').waitFor();
    await editor.close();
    await eventually(async () => assert.match(await node.textContent(), /print row 2/));

    await editor.deploy();
    await card().waitFor();
    await page.locator('#greet .red-ui-flow-node-button-button').click();
    await eventually(async () => assert.deepEqual(await cellOn(card(), 2, 1), H));
    assert.deepEqual(await cellOn(card(), 1, 1), BLANK);
    assert.equal(await card().locator('.lcd-state').innerText(), 'simulated');
  });

  it('is right at once after a reload', async () => {
    await editor.load();
    await editor.showSidebar();
    await card().waitFor();
    assert.deepEqual(await cellOn(card(), 2, 1), H);
  });
});

const PANEL = [
  { id: 'lcd', type: 'lcd-display', name: MARKUP, size: '40x2' },
  { id: 'vfd', type: 'lcd-display', profile: 'gu128x32f-7806a' },
  { id: 'absent', type: 'lcd-display', wiring: 'no-bus' },
  { id: 'no-bus', type: 'lcd-wiring', name: MARKUP, kind: 'i2c', bus: '250' },
  { id: 'miswired', type: 'lcd-display', name: 'Miswired', wiring: 'no-pins' },
  { id: 'no-pins', type: 'lcd-wiring', name: 'Pins', kind: 'gpio', rs: '25', e: '24', data: MARKUP },
  { id: 'print', type: 'lcd-print', display: 'lcd', row: '1' },
  { id: 'by-variable', type: 'lcd-display', size: '${SIZE}' },
  { id: 'somewhere', type: 'lcd-print', display: 'by-variable' },
  { id: 'named', type: 'lcd-print', display: 'absent', row: MARKUP },
  { id: 'label', type: 'lcd-print', display: 'vfd', dotX: '0', dotY: '0', font: 'module-7x15' },
  { id: 'cursor', type: 'lcd-cursor', display: 'lcd', row: '2', column: '1' },
  { id: 'menu', type: 'lcd-menu', display: 'lcd', items: [{ id: MARKUP, label: MARKUP, type: 'action' }] },
  { id: 'picture', type: 'lcd-read', display: 'lcd', source: 'png', glass: 'blue', wires: [['answer']] },
  { id: 'ask', type: 'http in', url: '/picture', method: 'get', wires: [['picture']] },
  { id: 'answer', type: 'http response', wires: [] },
  inject('markup', MARKUP, 'print'),
  inject('word', 'Tank', 'label'),
  { id: 'blink', type: 'inject', props: [{ p: 'style', v: 'blink', vt: 'str' }], wires: [['cursor']] },
  { id: 'steady', type: 'inject', props: [{ p: 'style', v: 'underline', vt: 'str' }], wires: [['cursor']] },
];

describeInEditor('the sidebar', { nodes: PANEL, env: { SIZE: '20x4' } }, (editor) => {
  const card = (id) => editor.page.locator(`.lcd-card[data-display="${id}"]`);
  beforeEach(() => editor.showSidebar());

  it('says why a display cannot be reached', async () => {
    await eventually(async () => assert.match(await card('absent').locator('.lcd-cause').innerText(), /I2C/));
  });

  it("marks text in the module's own fonts as approximate", async () => {
    assert.equal(await card('vfd').locator('.lcd-approximate').isVisible(), false);
    await editor.inject('word');
    await card('vfd').locator('.lcd-approximate').waitFor();
  });

  it('blinks the cursor, or underlines it', async () => {
    const cursorIs = (rows) => eventually(async () => assert.deepEqual(await cellOn(card('lcd'), 2, 1), rows));
    await editor.inject('blink');
    await cursorIs(Array(8).fill('#####'));
    await cursorIs(BLANK);
    await editor.inject('steady');
    await cursorIs(BLANK.with(7, '#####'));
  });

  it('keeps markup as text, there and in the forms', async () => {
    await editor.inject('markup');
    await eventually(async () =>
      assert.ok((await card('lcd').locator('canvas').getAttribute('aria-label')).includes(MARKUP)),
    );
    assert.equal(await card('lcd').locator('h3').innerText(), MARKUP);
    const countImages = () => editor.page.locator('img[src="x"]').count();
    for (const id of ['print', 'named', 'menu', 'lcd', 'absent', 'no-bus']) {
      await editor.open(id);
      assert.equal(await countImages(), 0, id);
      await editor.close('cancel');
    }
    assert.equal(await editor.page.evaluate(() => window.hacked), undefined);
  });

  it("keeps markup as text in the tooltip of a display's red triangle", async () => {
    await editor.page.evaluate(() => RED.sidebar.show('config'));
    await editor.page
      .locator('.red-ui-palette-node-config', { hasText: 'Miswired' })
      .locator('svg.red-ui-flow-node-error')
      .hover();
    assert.match(await editor.page.locator('.red-ui-popover').innerText(), /img src=x onerror/);
    assert.equal(await editor.page.evaluate(() => window.hacked), undefined);
  });

  it("shows the live display under a field's place, where only the runtime knows its size", async () => {
    await editor.open('somewhere');
    const picture = editor.page.locator('.lcd-placement canvas');
    await eventually(async () => assert.match(await picture.getAttribute('aria-label'), /^ {20}(\n {20}){3}$/));
    await editor.close('cancel');
  });

  it('has the very pixels of lcd-read, in the glass colour chosen', async () => {
    await card('lcd').locator('.lcd-colors').selectOption('blue');
    const png = PNG.sync.read(Buffer.from(await (await fetch(`${editor.server.url}picture`)).arrayBuffer()));
    const { width, data } = await readPixels(card('lcd'));
    assert.equal(width, png.width);
    assert.ok(data.equals(png.data));
  });
});
