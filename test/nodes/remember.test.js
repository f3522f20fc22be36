const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const helper = require('node-red-node-test-helper');
const { writeBdf } = require('../support/art');
const { eventually } = require('../support/eventually');
const { deploy, undeploy } = require('../support/flows');

const ITEMS = [
  { id: 'pump', label: 'Pump', type: 'toggle' },
  { id: 'target', label: 'Target', type: 'number', value: 20, max: 30 },
  { id: 'reset', type: 'action' },
  { id: 'rpm', type: 'info' },
];
const LCD = { id: 'lcd', type: 'lcd-display' };
const MENU = { id: 'menu', type: 'lcd-menu', display: 'lcd', items: ITEMS, remember: true, wires: [['out']] };

describe('a menu that remembers', () => {
  let userDir, flow;
  const start = async (...nodes) => {
    await undeploy();
    flow = await deploy(nodes);
  };
  const press = async (keys, msg) => {
    for (const payload of keys.split(' ')) assert.equal(await flow.send('menu', { ...msg, payload }), undefined);
  };
  const expectSent = (expected) =>
    eventually(() =>
      assert.deepEqual(
        flow.outputs.map(({ topic, payload, restored }) => [topic, payload, restored]),
        expected,
      ),
    );

  beforeEach(() => helper.settings({ userDir: (userDir = fs.mkdtempSync(path.join(os.tmpdir(), 'lcd-menu-'))) }));
  afterEach(async () => {
    await undeploy();
    helper.settings({});
    fs.rmSync(userDir, { recursive: true });
  });

  it("keeps choices of the display's keys and values from outside, but no action or info", async () => {
    await start(LCD, MENU);
    for (const key of ['select', 'select', 'down', 'down', 'select']) flow.node('lcd').display.press(key);
    await flow.send('menu', { topic: 'target', payload: '22' });
    await flow.send('menu', { topic: 'rpm', payload: 900 });
    await expectSent([
      ['pump', true, undefined],
      ['reset', true, undefined],
    ]);
    await start(LCD, MENU);
    await expectSent([
      ['pump', true, true],
      ['target', 22, true],
    ]);
    await press('open');
    assert.deepEqual(await flow.rows(), ['>Pump         on', ' Target       22']);
  });

  it('has its values on a display that is still reading its font file', async () => {
    const fontFile = path.join(userDir, 'font.bdf');
    fs.writeFileSync(fontFile, writeBdf({ A: ['#'] }));
    const oled = { ...LCD, profile: 'ssd1306', size: '128x32', fontFile };
    await start(oled, MENU);
    await press('open select');
    await start(oled, MENU);
    await press('open');
    assert.match((await flow.rows())[0], /^>Pump +on$/);
  });

  it('is off in a flow that lacks the setting, whatever a message says', async () => {
    await start(LCD, { ...MENU, remember: undefined });
    await press('open select', { remember: true });
    await undeploy();
    assert.deepEqual(fs.readdirSync(userDir), []);
  });

  it('tells the flow the default that took the place of a value, and does so without a display', async () => {
    await start(LCD, MENU);
    await press('open select down select up select');
    await start({ ...MENU, display: '', items: [{ ...ITEMS[1], value: 5, max: 10 }] });
    await expectSent([['target', 5, true]]);
  });

  it('gives its values to items that come by message', async () => {
    const menu = { ...MENU, items: '' };
    await start(LCD, menu);
    await press('open select down select up select', { items: ITEMS });
    await start(LCD, menu);
    await flow.send('menu', { items: [ITEMS[0], { ...ITEMS[1], max: 20 }] });
    await expectSent([
      ['pump', true, true],
      ['target', 21, true],
      ['target', 20, true],
    ]);
    flow.node('lcd').display.press('select');
    assert.deepEqual(await flow.rows(), ['>Pump         on', ' Target       20']);
  });

  it('has its own values in each instance of a subflow', async () => {
    const port = { wires: [{ id: 'menu', port: 0 }] };
    const nodes = [
      LCD,
      { id: 'sub', type: 'subflow', z: undefined, in: [port], out: [port] },
      { ...MENU, z: 'sub', wires: [[]] },
      ...['a', 'b'].map((id) => ({ id, type: 'subflow:sub', wires: [['out']] })),
    ];
    await start(...nodes);
    flow.node('a').receive({ topic: 'target', payload: 1 });
    flow.node('b').receive({ topic: 'target', payload: 2 });
    const { menus } = flow.node('lcd').display.stage.scene;
    await eventually(() => assert.equal(menus.get('b-menu').items[1].value, 2));
    await start(...nodes);
    await expectSent([
      ['target', 1, true],
      ['target', 2, true],
    ]);
  });
});
