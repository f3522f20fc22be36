// A flow saved by an earlier release still runs as it did. The fixtures are only ever added to.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const helper = require('node-red-node-test-helper');
const { deploy, undeploy } = require('../support/flows');

let flow;
const send = async (id, msg) => assert.equal(await flow.send(id, msg), undefined, id);
const readGlass = (id) => flow.node(id).display.glass();

function runSavedFlow(version) {
  let userDir;
  beforeEach(async () => {
    helper.settings({ userDir: (userDir = fs.mkdtempSync(path.join(os.tmpdir(), 'lcd-saved-'))) });
    flow = await deploy(require(`../fixtures/flows-${version}.json`).filter(({ type }) => type !== 'tab'));
  });
  afterEach(async () => {
    const errors = flow.errors();
    await undeploy();
    helper.settings({});
    fs.rmSync(userDir, { recursive: true });
    assert.deepEqual(errors, []);
  });
}

function testNodesOfFirstVersion() {
  it('prints', async () => {
    await send('print-field', { reading: 21.46 });
    assert.equal((await flow.rows())[0], '     21.5 °C');
    await send('clear-field');
    assert.equal((await flow.rows())[0], '     21.5');
    await send('print-dialect', { payload: '2:second' });
    assert.deepEqual(await flow.rows('lcd-sa8016'), ['', 'second']);
    await send('print-raw', { payload: [0x48, 0x69] });
    assert.deepEqual(await flow.rows('tall'), ['Hi']);
    await send('print-log', { payload: 'logged' });
    assert.ok((await flow.rows('lcd-ks0078')).includes('logged'));
    await send('print-plain', { payload: 'plain' });
    await send('shift-repeat');
    assert.deepEqual(await flow.rows('part'), ['  plain', '']);
  });

  it('draws', async () => {
    await send('widget-bar', { payload: 20 });
    await send('draw-area-cells');
    await send('image-cell', { payload: ['#.#', '.#.'] });
    const rows = await flow.rows();
    assert.deepEqual(rows.slice(1), ['▒'.padStart(20), '██'.padStart(20), ' █████▒▒▒▒▒       ██']);
    await send('draw-area-dots');
    await send('image-dots', { payload: ['.'] });
    await send('print-dots');
    const { dots, approximate } = readGlass('vfd');
    assert.equal(dots[4].slice(59, 102), `.${'#'.repeat(41)}.`);
    assert.equal(dots[8].slice(109, 119), '.########.');
    assert.ok(approximate);
  });

  it('sets cursor and light', async () => {
    await send('cursor-placed');
    await send('brightness-dim');
    const { cursor, brightness } = readGlass('lcd');
    assert.deepEqual(cursor, { row: 1, column: 5, underline: true, blink: true });
    assert.ok(brightness > 0);
  });

  it('turns pages, alerts and opens its menu', async () => {
    await send('widget-big', { payload: 1 });
    assert.deepEqual(await flow.rows(), ['', '', '', '']);
    await send('page-show');
    assert.match((await flow.rows()).join(''), /[▒█]/);
    await send('page-rotate');
    await send('menu-settings', { payload: 'open' });
    assert.match((await flow.rows()).join('\n'), /Light.*on\n.Target.*21(\.0)?\n.More/i);
    await send('page-alert', { payload: 'Fire' });
    assert.equal((await flow.rows())[0], 'Fire');
  });

  it("reads, and sets up the VFD's port", async () => {
    for (const id of ['read-png', 'port-io', 'port-sync', 'port-async']) await send(id);
  });
}

describe('the flow saved by 0.1', () => {
  runSavedFlow('0.1');
  testNodesOfFirstVersion();
});

describe('the flow saved by 0.2', () => {
  runSavedFlow('0.2');
  testNodesOfFirstVersion();

  it('ignores stray settings', async () => {
    await send('print-plain', { payload: 'plain', row: 2, encoding: 'utf8' });
    assert.deepEqual(await flow.rows('part'), ['plain', '']);
  });

  it('fills its layout', async () => {
    await send('panel-home', { topic: 'plug', payload: '{"ENERGY":{"Power":1234}}' });
    await send('panel-home', { topic: 'door', payload: 'ON' });
    await send('panel-home', { topic: 'level', payload: 74 });
    assert.deepEqual((await flow.rows('oled')).slice(0, 3), [
      '        Hall',
      ' Power       1.23kW',
      'open'.padStart(21),
    ]);
    const { dots } = readGlass('oled');
    assert.deepEqual([dots[55].indexOf('#'), dots[55].lastIndexOf('#'), dots[63].slice(0, 9)], [14, 50, '#......#.']);
    await send('page-remove');
    assert.equal(flow.node('oled').display.stage.scene.pages.shown, 'more');
  });

  it('draws on its graphic panels', async () => {
    await send('widget-gauge', { payload: 5 });
    await send('draw-area-line');
    await Promise.all([flow.rows('nokia'), flow.rows('oled-turned')]);
    assert.match(readGlass('nokia').dots.join(''), /#/);
    assert.equal(readGlass('oled-turned').dots.join('').replaceAll('.', ''), '#'.repeat(10));
  });

  it('raises its alerts, and works its menu by keys', async () => {
    await send('page-doors', { topic: 'Door', payload: 'on' });
    assert.deepEqual(await flow.rows('grove'), ['', 'Door open'.padStart(16)]);
    await send('page-dots', { payload: 'Leak' });
    assert.ok(readGlass('vfd').approximate);
    await send('keys-all', { payload: 'select' });
    assert.match((await flow.rows('character-oled')).join('|'), /^>Target +21.0K\| Inside +--%$/);
  });

  it('takes commands from Home Assistant', async () => {
    await send('home-assistant-hall', { topic: 'lcd/hall/notify/set', payload: 'Parcel' });
    assert.equal((await flow.rows('grove'))[0], 'Parcel');
  });
});
