const assert = require('node:assert/strict');
const { PNG } = require('pngjs');
const { deploy, undeploy } = require('../support/flows');
const { HEART, until, VFD } = require('../support/rig');

const LCD = { id: 'lcd', type: 'lcd-display', wiring: 'wiring' };
const WIRING = { id: 'wiring', type: 'lcd-wiring' };
const node = (name, settings) => ({ id: name, type: `lcd-${name}`, display: 'lcd', wires: [['out']], ...settings });
const withNodes = (...nodes) => deploy([WIRING, LCD, ...nodes]);

describe('the nodes', () => {
  afterEach(undeploy);

  it('send a message on unchanged, complete it, and show a green status', async () => {
    const flow = await withNodes(node('print'));
    assert.equal(await flow.send('print', { payload: 'Hello', topic: 't' }), undefined);
    assert.deepEqual(await flow.rows(), ['Hello', '']);
    assert.deepEqual(flow.outputs, [{ payload: 'Hello', topic: 't', _msgid: 'm0' }]);
    assert.equal(flow.readStatus('print').fill, 'green');
  });

  it('take a blank setting from the message, and keep one that is filled in', async () => {
    const flow = await withNodes(node('print', { row: '2', column: '', align: '' }));
    await flow.send('print', { payload: 'x', row: 1, column: 3 });
    assert.deepEqual(await flow.rows(), ['', '  x']);
  });

  it('give bad input to Catch, and do not send it on', async () => {
    const flow = await withNodes(node('print'));
    await flow.send('print', { payload: 'kept' });
    assert.match(await flow.send('print', { payload: 'x', row: 0 }), /row is 0/);
    assert.match(await flow.send('print', {}), /msg.payload is missing/);
    assert.deepEqual([await flow.rows(), flow.outputs.length], [['kept', ''], 1]);
  });

  it('bring clear and print to the glass as one update, also with a node between them', async () => {
    const pass = { id: 'pass', type: 'change', rules: [], wires: [['print']] };
    const flow = await withNodes(node('clear', { wires: [['pass']] }), pass, node('print'));
    await flow.send('clear', { payload: 'Power 100 W' });
    await until(async () => (await flow.rows())[0] === 'Power 100 W');
    const { traffic } = flow.node('lcd').display.connection.port;
    const before = traffic.bytes;
    await flow.send('clear', { payload: 'Power 200 W' });
    assert.deepEqual([await flow.rows(), traffic.bytes - before], [['Power 200 W', ''], 11]);
  });

  it('print from a typed input or a template', async () => {
    const inputs = {
      str: [{ text: 'fixed', textType: 'str' }, 'fixed'],
      msg: [{ text: 'payload.t', textType: 'msg', decimals: 1 }, '21.0'],
      jsonata: [{ text: 'payload.t * 2', textType: 'jsonata' }, '42'],
      flow: [{ text: 'room', textType: 'flow' }, 'Hall'],
      template: [{ template: '{{topic}} {{payload.t}}°' }, '<a&b> 21°'],
    };
    const flow = await withNodes(
      ...Object.entries(inputs).map(([id, [settings]]) => node('print', { ...settings, id })),
    );
    flow.node('flow').context().flow.set('room', 'Hall');
    for (const [id, [, expected]] of Object.entries(inputs)) {
      assert.equal(await flow.send(id, { payload: { t: 21 }, topic: '<a&b>' }), undefined);
      assert.equal((await flow.rows())[0], expected);
    }
  });

  it('apply a configured pattern at deploy', async () => {
    const flow = await withNodes(node('custom-char', { char: '🦄', pattern: HEART.join() }), node('print'));
    await flow.send('print', { payload: '🦄' });
    assert.deepEqual(flow.node('lcd').display.connection.port.appearance().cells[0][0].pattern, HEART);
  });

  it('read the screen from the emulator, as rows and as a PNG', async () => {
    const flow = await withNodes(node('print', { wires: [['read']] }), node('read'));
    const readAfter = async (id, msg) => {
      flow.outputs.length = 0;
      await flow.send(id, msg);
      await until(() => flow.outputs.length > 0);
      return flow.outputs[0].payload;
    };
    assert.deepEqual(await readAfter('print', { payload: '5°' }), ['5°'.padEnd(16), ' '.repeat(16)]);
    flow.node('lcd').display.connection.port.controllers[0].ddram[0] = 0x58;
    assert.equal((await readAfter('read'))[0].trimEnd(), 'X°');
    assert.ok(PNG.sync.read(await readAfter('read', { source: 'PNG' })).width > 80);
  });

  it('send a menu’s confirmed choices, and nothing else', async () => {
    const flow = await withNodes(node('menu', { items: [{ id: 'pump', label: 'Pump', type: 'toggle' }] }));
    for (const payload of ['open', 'down', 'select', 'back']) await flow.send('menu', { payload });
    await flow.send('menu', { topic: 'pump', payload: false });
    assert.deepEqual(
      flow.outputs.map(({ topic, payload }) => [topic, payload]),
      [['pump', true]],
    );
  });

  it('do not take their place in the flow for a dot position, and keep images in order', async () => {
    const flow = await deploy([WIRING, { ...LCD, ...VFD }, node('image', { dotY: '1' })]);
    const large = new PNG({ width: 300, height: 300 });
    large.data.fill(255);
    await Promise.all([
      flow.send('image', { payload: PNG.sync.write(large) }),
      flow.send('image', { payload: '.', x: 2 }),
    ]);
    const { dots } = flow.node('lcd').display.glass();
    assert.deepEqual([dots[0].slice(0, 4), dots[1].slice(0, 4)], ['....', '##.#']);
    assert.match(await flow.send('image', { payload: PNG.sync.write(large).subarray(0, 60) }), /broken|cut|damaged/i);
  });

  it('use the expansion port', async () => {
    const flow = await deploy([
      { ...WIRING, readBack: true },
      { ...LCD, ...VFD },
      node('port', { inputs: 1, inputPins: 'rxd' }),
    ]);
    await flow.send('port', { action: 'configure', payload: 'passes' });
    await flow.send('port', { action: 'read' });
    await until(() => flow.outputs.length === 2);
    assert.deepEqual([flow.outputs[0].payload, flow.outputs[1].pins.rxd], ['passes', false]);
    assert.equal(flow.node('lcd').display.connection.port.controllers[0].port.config, 0x82);
  });

  it('leave the hardware of an unused display alone', async () => {
    const flow = await withNodes();
    assert.deepEqual(
      [flow.node('lcd').display.health.state, flow.node('lcd').display.connection.port.traffic.calls],
      ['unused', 0],
    );
  });

  it('free every timer when they stop', async () => {
    const timers = () => process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length;
    await new Promise(setImmediate);
    const before = timers();
    const flow = await withNodes(node('print'), node('shift'), node('page'));
    await flow.send('print', { payload: 'a long text that scrolls along', overflow: 'scroll' });
    await flow.send('shift', { every: 50 });
    await flow.send('page', { action: 'rotate' });
    assert.ok(timers() > before);
    await undeploy();
    assert.equal(timers(), before);
  });
});

describe('a mistake in the settings', () => {
  afterEach(undeploy);

  async function assertReportedOnce(flow, id, status, words) {
    await until(() => flow.readStatus(id).fill === 'red');
    assert.equal(flow.readStatus(id).text, status);
    for (const payload of ['a', 'b']) assert.equal(await flow.send(id, { payload }), undefined);
    assert.deepEqual(
      flow.errors().map(({ msg }) => words.test(msg)),
      [true],
    );
  }

  it('of a wiring is in the status and once in the log, and messages still complete', async () => {
    const flow = await deploy([{ ...WIRING, kind: 'gpio', rs: '25', e: '25' }, LCD, node('print')]);
    await assertReportedOnce(flow, 'print', 'GPIO 25 listed twice', /pin 25 is listed twice/);
    assert.deepEqual(await flow.rows(), ['b', '']);
  });

  it('that puts two displays on one wiring stops only the second', async () => {
    const flow = await withNodes(
      { ...LCD, id: 'twin' },
      node('print'),
      node('print', { id: 'other', display: 'twin' }),
    );
    await assertReportedOnce(flow, 'other', 'used by another display', /wiring.*already in use.*two displays/);
    await until(() => flow.readStatus('print').fill === 'green');
  });

  it('of a display, or a missing display, refuses each message', async () => {
    const flow = await deploy([WIRING, { ...LCD, size: '17x3' }, node('print'), node('clear', { display: '' })]);
    assert.equal(flow.readStatus('print').text, 'invalid size');
    assert.match(await flow.send('print', { payload: 'x' }), /size is "17x3"/);
    assert.match(await flow.send('clear'), /display is missing/);
  });

  it('of a pattern or a menu is logged at deploy', async () => {
    const flow = await withNodes(
      node('custom-char', { char: 'x', pattern: '1,2,3' }),
      node('menu', { items: [{ type: 'toggle' }] }),
    );
    assert.deepEqual(
      flow.errors().map(({ id }) => id),
      ['custom-char', 'menu'],
    );
  });
});
