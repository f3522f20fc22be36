// A flow saved by an earlier release still runs as it did. The fixtures are only ever added to.
const assert = require('node:assert/strict');
const SAVED = require('../fixtures/flows-0.1.json');
const { deploy, undeploy } = require('../support/flows');

describe('the flow saved by 0.1', () => {
  let flow;
  const send = async (id, msg) => assert.equal(await flow.send(id, msg), undefined, id);
  const readGlass = (id) => flow.node(id).display.glass();

  beforeEach(async () => (flow = await deploy(SAVED.filter(({ type }) => type !== 'tab'))));
  afterEach(async () => {
    assert.deepEqual(flow.errors(), []);
    await undeploy();
  });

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
});
