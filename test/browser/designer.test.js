// The designer of lcd-panel, used with the mouse, with the keyboard alone, in the dark and in German.
const assert = require('node:assert/strict');
const { startBroker } = require('../examples/broker');
const { eventually } = require('../support/eventually');
const { Designer } = require('./designer');
const { describeInEditor } = require('./editor');

const OLED = { columns: 21, gap: 0, width: 128 };
const DISPLAYS = [
  { id: 'lcd', type: 'lcd-display', name: 'Hall', size: '20x4', resume: true },
  { id: 'small', type: 'lcd-display', name: 'Door', size: '16x2' },
  { id: 'oled', type: 'lcd-display', name: 'Desk', profile: 'ssd1306', size: '128x64' },
];
const panel = (id, display, ...elements) => ({ id, type: 'lcd-panel', display, pages: [{ name: id, elements }] });
const spread = (left, right) => left + right.padStart(20 - left.length);
const readPlace = ({ row, column, width, height }) => [row, column, width, height];

const NODES = [
  ...DISPLAYS,
  { id: 'new', type: 'lcd-panel', display: 'lcd' },
  panel('typed', 'small'),
  panel('dots', 'oled'),
  panel(
    'wide',
    'oled',
    { type: 'text', text: 'Low', row: 7, note: 'mine' },
    { type: 'gauge', x: 70, y: 0, height: 40 },
  ),
];

describeInEditor('the designer', { nodes: NODES }, (editor) => {
  const designer = new Designer(editor);
  const readElements = async (page = 0) => (await designer.pages())[page].elements;
  let broker;

  async function readGlass(id) {
    const reports = await (await fetch(`${editor.server.url}lcd/displays`)).json();
    return reports.find((report) => report.id === id).glass;
  }

  const shows = (id, rows) =>
    eventually(async () =>
      assert.deepEqual(
        (await readGlass(id)).text.map((row) => row.trimEnd()),
        rows,
      ),
    );

  before(async () => (broker = await startBroker()));
  after(() => broker?.stop());
  afterEach(async () => (await editor.page.locator('.lcd-form').count()) > 0 && editor.close('cancel'));

  it('is not loaded until it is opened', async () => {
    const isLoaded = () => editor.page.evaluate(() => 'DotglassLcdDesigner' in window);
    assert.equal(await isLoaded(), false);
    await designer.open('new');
    assert.equal(await isLoaded(), true);
  });

  it('builds two pages by dragging, which a broker then feeds', async () => {
    const mqtt = [
      { id: 'broker', type: 'mqtt-broker', broker: '127.0.0.1', port: broker.port, autoConnect: true, keepalive: 60 },
      { id: 'in', type: 'mqtt in', z: 'tab', x: 500, y: 40, broker: 'broker', topic: '#', qos: '0', wires: [['new']] },
    ];
    await editor.page.evaluate((nodes) => {
      RED.nodes.import(nodes);
      RED.nodes.addLink({ source: RED.nodes.node('in'), sourcePort: 0, target: RED.nodes.node('new') });
      RED.nodes.dirty(true);
    }, mqtt);
    await editor.deploy();
    await broker.subscribed(1);
    await broker.publish('zigbee/Kitchen', '{"temperature":21.4375,"humidity":50}');
    await broker.publish('tele/plug/SENSOR', '{"ENERGY":{"Power":1234}}');

    await designer.open('new');
    await designer.drag(designer.tool('text'), [1, 1]);
    await editor.page.keyboard.type('Kitchen');
    await designer.drag(designer.value('zigbee/Kitchen', 'temperature'), [2, 5]);
    await designer.fill({ unit: '°C' });
    await designer.drag(designer.tool('bar'), [3, 5]);
    assert.match((await designer.findings()).join(), /^It has no topic/);
    await designer.drag(designer.value('zigbee/Kitchen', 'humidity'), [3, 5]);
    await designer.drag(designer.handle('e'), [3, 10]);
    await designer.drag([3, 2], [4, 2]);
    await designer.drag([1, 2], [1, 8]);
    const kitchen = ['      Kitchen', spread('Temperature', '21.4°C'), '', '█████'];
    assert.deepEqual(await designer.rows(), kitchen);

    await designer.button('Add a page').click();
    await editor.page.keyboard.type('plug');
    await designer.drag(designer.value('tele/plug/SENSOR', 'ENERGY.Power'), [2, 5]);
    await designer.fill({ unit: 'kW', factor: '0.001', decimals: '1' });
    await editor.close();
    await editor.deploy();
    await shows('lcd', kitchen);

    await broker.subscribed(2);
    await broker.publish('tele/plug/SENSOR', '{"ENERGY":{"Power":2500}}');
    await broker.publish('zigbee/Kitchen', '{"temperature":-3,"humidity":80}');
    await shows('lcd', ['      Kitchen', spread('Temperature', '-3.0°C'), '', '████████']);
    await editor.showSidebar();
    await editor.page.locator('.lcd-card[data-display="lcd"] [data-key="next"]').click();
    await shows('lcd', ['', spread('Power', '2.5kW'), '', '']);
  });

  it('follows live values, finds them, and shows topics as text', async () => {
    const topic = '<b>bold<b> $t(palette)';
    await designer.open('new');
    await broker.publish(topic, '<i>x</i>');
    await broker.publish('zigbee/Kitchen', '{"temperature":30}');
    await eventually(async () => assert.equal((await designer.rows())[1], spread('Temperature', '30.0°C')));
    assert.equal(await designer.value(topic).innerText(), '<i>x</i>');
    await editor.page.locator('.lcd-heard input').fill('BOLD');
    assert.deepEqual(await editor.page.locator('.lcd-topic > span').allInnerTexts(), [topic]);
    await designer.drag(designer.value(topic), [3, 5]);
    assert.equal((await readElements()).at(-1).topic, topic);
    assert.match(await designer.frame('bold').getAttribute('aria-label'), /^Value: <b>bold<b> \$t\(pal/);
  });

  it('reorders, copies and deletes pages, and moves an element to another', async () => {
    const readTabs = () => editor.page.locator('.lcd-tab').allInnerTexts();
    await designer.open('new');
    await designer.drag(designer.frame('Kitchen').first(), designer.tab('plug'));
    assert.deepEqual((await designer.rows()).slice(0, 1), ['      Kitchen']);
    await designer.drag(designer.tab('plug'), designer.tab('main'));
    await designer.button('Copy the page').click();
    assert.deepEqual(await readTabs(), ['plug', 'plug 2', 'main']);
    await designer.fill({ name: 'MAIN' });
    assert.equal(await editor.page.locator('#lcd-setting-name-problem').innerText(), 'Another page has this name.');
    await designer.button('Delete the page').click();
    assert.deepEqual(
      (await designer.pages()).map(({ elements }) => elements.length),
      [2, 2],
    );
  });

  it('warns of an overlap, a number that does not fit, the edge and too many glyphs', async () => {
    await designer.open('typed', { columns: 16 });
    await designer.drag(designer.tool('clock'), [1, 1]);
    await designer.drag(designer.tool('value'), [1, 9]);
    assert.deepEqual(await designer.findings(), []);
    await designer.fill({ column: '5', width: '3' });
    assert.match(await designer.frame(/^Value/).getAttribute('title'), /\nOverlaps Clock\nThe number does not fit/);
    await designer.fill({ column: '12', width: '9' });
    assert.deepEqual(await designer.findings(), ['Part of it is off the glass.']);
    await designer.button('Move onto the glass').click();
    await designer.drag(designer.tool('text'), [2, 1]);
    await designer.fill({ text: '🌡💧🔥❄☀☁🔔🔒' });
    assert.deepEqual(await designer.findings(), []);
    await designer.button('Insert an icon').click();
    await designer.button('🏠').click();
    assert.deepEqual(await designer.findings(), [
      'The page needs 9 custom glyphs, 9 of them here, and the display has 8.',
    ]);
  });

  it('drops nothing beside the glass, and takes a drag back on Escape', async () => {
    await designer.open('typed', { columns: 16 });
    await designer.drag(designer.tool('text'), editor.page.locator('.lcd-inspector'));
    await designer.drag(designer.tool('text'), [1, 1]);
    await designer.drag([1, 2], [2, 9], () => designer.press('Escape'));
    assert.deepEqual((await readElements()).map(readPlace), [[1, 1, 4, 1]]);
  });

  it('works with the keyboard alone', async () => {
    const { keyboard } = editor.page;
    async function tabTo(selector, key = 'Tab') {
      for (let n = 0; n < 40; n++) {
        if (await editor.page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return;
        await keyboard.press(key);
      }
      assert.fail(`${key} does not reach ${selector}`);
    }
    await designer.open('typed');
    await tabTo('.lcd-tool');
    await designer.press('Enter', 'Enter');
    await keyboard.type('Hi ');
    await designer.press('Tab', 'Enter', 'ArrowRight', 'Enter', 'Escape');
    await designer.press('ArrowRight', 'ArrowRight', 'Shift+ArrowRight', 'Control+d');
    assert.deepEqual(await designer.rows(), ['  Hi 💧', '  Hi 💧']);
    assert.deepEqual((await readElements()).map(readPlace), [
      [1, 3, 5, 1],
      [2, 3, 5, 1],
    ]);
    await designer.press('Shift+Tab', 'Delete');
    assert.deepEqual(await designer.rows(), ['', '  Hi 💧']);
    await designer.press('Control+z', 'Control+z', 'Control+y', 'Control+x');
    await tabTo('[aria-label="Add a page"]', 'Shift+Tab');
    await designer.press('Enter');
    await keyboard.type('two');
    await designer.press('Escape', 'Shift+ArrowLeft', 'Control+v', 'Escape', 'Escape', 'Escape', 'Control+Enter');
    await editor.page.locator('.lcd-form').waitFor({ state: 'detached' });
    const { pages } = await editor.saved('typed');
    assert.deepEqual(
      pages.map(({ name, elements }) => [name, ...elements.map(({ row }) => row)]),
      [
        ['two', 1],
        ['typed', 2],
      ],
    );
  });

  it('places by the dot and stores a picture, and the glass then has the same dots', async () => {
    const svg =
      '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 0h4v8H0z" fill="#fff"/></svg>';
    const upload = (name, mimeType, text) =>
      editor.page.locator('.lcd-upload input').setInputFiles({ name, mimeType, buffer: Buffer.from(text) });
    await designer.open('dots', OLED);
    await designer.drag(designer.tool('image'), [1, 1]);
    await upload('notes.png', 'image/png', 'no picture');
    await editor.page.getByText('That file is no picture').waitFor();
    await upload('half.svg', 'image/svg+xml', svg);
    await designer.button('Remove').waitFor();
    await designer.dragByDots(designer.handle('se'), -20, -16);
    await designer.dragByDots(designer.frame('Picture'), 7, 3);
    await designer.drag(designer.tool('text'), [6, 3]);
    await designer.fill({ byDot: true, font: '9x15' });
    await designer.dragByDots(designer.frame('Text'), 1, -3);
    const places = (await readElements()).map(({ x, y, width, height }) => [x, y, width, height]);
    assert.deepEqual(places, [
      [7, 3, 16, 16],
      [13, 37, 36, 16],
    ]);
    const drawn = await designer.readDots();
    assert.equal(drawn[10], `${'.'.repeat(7)}${'#'.repeat(8)}`.padEnd(128, '.'));
    await editor.close();
    await editor.deploy();
    await eventually(async () => assert.deepEqual((await readGlass('oled')).dots, drawn));
  });

  it('loses nothing on a smaller display, and marks the node', async () => {
    const { pages } = await editor.saved('wide');
    await designer.open('wide', OLED);
    await editor.fill({ display: 'small' });
    assert.deepEqual(await designer.findings(), ['It is off the glass.', 'Only a graphic display can show this.']);
    await editor.close();
    assert.equal(await editor.node('wide', ({ valid }) => valid), false);
    await designer.open('wide', OLED);
    await editor.fill({ display: 'oled' });
    assert.deepEqual(await designer.findings(), []);
    await editor.close();
    assert.deepEqual((await editor.saved('wide')).pages, pages);
    assert.equal(await editor.node('wide', ({ valid }) => valid), true);
  });

  it('starts from a layout, and takes one as JSON', async () => {
    const box = editor.page.locator('.lcd-json textarea');
    await designer.open('typed');
    await designer.button('Readings').click();
    assert.deepEqual(await designer.rows(), ['🏠 Inside  21.5°C', '☁ Outside 21.5°C']);
    await designer.button('JSON').click();
    const before = await designer.pages();
    assert.deepEqual(JSON.parse(await box.inputValue()), before);
    await box.fill('[{"name":');
    assert.match(await editor.page.locator('.lcd-json .lcd-problem').innerText(), /not valid JSON/);
    assert.deepEqual(await designer.pages(), before);
    await box.fill('[\n{"name":"a",\n"elements":[],}\n]');
    assert.match(await editor.page.locator('.lcd-json .lcd-problem').innerText(), /line 3/);
    await box.fill('{"temperature":21}');
    assert.deepEqual(await designer.pages(), before);
    await box.fill('\ufeff[\n\u00a0{"name":"saved","elements":[]}]');
    assert.deepEqual(await designer.pages(), [{ name: 'saved', elements: [] }]);
    await box.fill(JSON.stringify([panel('pasted', 'other', { type: 'value', label: 'A', decimals: '${PLACES}' })]));
    await designer.button('JSON').click();
    assert.deepEqual([await designer.rows(), await designer.findings()], [['A           21.5', ''], []]);
    await designer.button('Undo (Ctrl+Z)').click();
    assert.deepEqual(await designer.pages(), before);
  });

  it('is legible in the dark theme', async () => {
    await designer.open('new');
    await designer.value('tele/plug/SENSOR').waitFor();
    await editor.assertLegibleInTheDark('.lcd-designer');
    await designer.frame('Temperature').click();
    await designer.fill({ row: '1', decimals: 'many' });
    await editor.assertLegibleInTheDark('.lcd-designer');
  });
});

/** All that the editor itself needs, and nothing of this package's. */
const permissions = ['flows', 'nodes', 'settings', 'plugins', 'library', 'status'].flatMap((part) => [
  `${part}.read`,
  `${part}.write`,
]);
const adminAuth = { type: 'credentials', users: [], default: { permissions } };

describeInEditor('the designer in German', { nodes: NODES, locale: 'de', settings: { adminAuth } }, (editor) => {
  const designer = new Designer(editor);

  it('has its strings, and a label on every control of every element', async () => {
    await designer.open('dots', OLED);
    await editor.page.getByText('Live-Werte brauchen die Berechtigung lcd-panel.read.').waitFor();
    const tools = await editor.page.locator('.lcd-tool').all();
    assert.equal(tools.length, 11);
    for (const tool of [designer.tab('dots'), ...tools]) {
      await tool.click();
      const { html, unlabelled } = await editor.page.locator('.lcd-designer').evaluate((root) => ({
        html: root.innerHTML,
        unlabelled: [...root.querySelectorAll('input, select, textarea, button')]
          .filter((control) => !control.hidden && !control.labels?.length && !control.ariaLabel && !control.textContent)
          .map((control) => control.outerHTML),
      }));
      assert.doesNotMatch(html, /\b(field|hint|option|problem|blank|type|about|finding|command|page)\.[a-z]|__\w+__/);
      assert.deepEqual(unlabelled, []);
    }
    await designer.frame(/^Balken/).focus();
    await designer.fill({ min: '200' });
    assert.ok((await designer.findings()).includes('Das Maximum muss über dem Minimum liegen.'));
  });
});
