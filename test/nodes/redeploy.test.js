const assert = require('node:assert/strict');
const { events } = require('@node-red/util');
const { eventually } = require('../support/eventually');
const helper = require('../support/flows');
const { startNodeRed } = require('../support/node-red-server');

const flowWith = ({ row, size }) => [
  { id: 'tab', type: 'tab' },
  { id: 'wiring', type: 'lcd-wiring' },
  { id: 'lcd', type: 'lcd-display', wiring: 'wiring', size },
  { id: 'go', type: 'inject', z: 'tab', x: 0, y: 0, payload: 'text', payloadType: 'str', wires: [['print']] },
  { id: 'print', type: 'lcd-print', z: 'tab', x: 0, y: 0, display: 'lcd', row, wires: [] },
];

describe('a deploy of modified nodes', () => {
  let server;
  before(async () => (server = await startNodeRed({ flows: flowWith({ row: 1, size: '8x2' }) })));
  after(() => server.stop());

  const deploy = (settings) =>
    fetch(`${server.url}flows`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'node-red-deployment-type': 'nodes' },
      body: JSON.stringify(flowWith(settings)),
    });
  const printGives = (rows) =>
    eventually(async () => {
      await fetch(`${server.url}inject/go`, { method: 'POST' });
      const reports = await (await fetch(`${server.url}lcd/displays`)).json();
      assert.deepEqual(
        reports.map(({ state, glass }) => [state, glass.text]),
        [['connected', rows]],
      );
    });

  it('takes the text of a moved field along, and hands the wiring on to a display that is replaced', async () => {
    await printGives(['text    ', '        ']);
    await deploy({ row: 2, size: '8x2' });
    await printGives(['        ', 'text    ']);
    await deploy({ row: 2, size: '12x2' });
    await printGives([' '.repeat(12), 'text'.padEnd(12)]);
    assert.doesNotMatch(server.log(), /\[error\]/);
  });
});

describe('what a deploy leaves', () => {
  const onTab = (node) => ({ z: 'tab', x: 0, y: 0, wires: [], ...node });
  const inject = (id, payload, target, topic) =>
    onTab({ id, type: 'inject', topic, payload, payloadType: 'str', wires: [[target]] });
  const createFlows = (display, ...nodes) => [
    { id: 'tab', type: 'tab' },
    { id: 'lcd', type: 'lcd-display', size: '12x2', ...display },
    inject('hello', 'Hello', 'print'),
    onTab({ id: 'print', type: 'lcd-print', display: 'lcd' }),
    ...nodes,
  ];
  const menu = (id, label, more) =>
    onTab({ id, type: 'lcd-menu', display: 'lcd', items: [{ id: 'on', label, type: 'toggle' }], ...more });
  let server;
  before(async () => (server = await startNodeRed()));
  after(() => server.stop());

  const post = (route, body, headers) =>
    fetch(server.url + route, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  const countStarts = () => server.log().match(/Started (modified )?(flows|nodes)/g)?.length ?? 0;
  async function deploy(type, flows) {
    const before = countStarts();
    await post('flows', flows, { 'node-red-deployment-type': type });
    await eventually(() => assert.ok(countStarts() > before));
  }
  const fire = (id) => post(`inject/${id}`, {});
  const shows = (row) =>
    eventually(async () => {
      const [{ glass }] = await (await fetch(`${server.url}lcd/displays`)).json();
      assert.equal(glass.text[0].trimEnd(), row);
    });
  beforeEach(() => deploy('full', []));

  it('is a page with something on it when the panel that was shown is deleted or replaced', async () => {
    const panel = (name) =>
      onTab({
        id: name,
        type: 'lcd-panel',
        display: 'lcd',
        pages: [{ name, elements: [{ type: 'text', text: name }] }],
      });
    await deploy('full', createFlows({ resume: true }, panel('old')));
    await fire('hello');
    await shows('old');
    await deploy('nodes', createFlows({ resume: true }, panel('new')));
    await shows('new');
    await deploy('full', createFlows({ resume: true }));
    await shows('Hello');
  });

  for (const [resume, row] of [
    [false, '>Fan     off'],
    [true, '>Fan      on'],
  ]) {
    it(`of a restarted menu's values, with resume ${resume}, reads ${row}`, async () => {
      const flows = (name) =>
        createFlows(
          { resume },
          menu('menu', 'Fan', { name }),
          inject('open', 'open', 'menu'),
          inject('set', 'on', 'menu', 'on'),
        );
      await deploy('full', flows('before'));
      await fire('set');
      await fire('open');
      await shows('>Fan      on');
      await deploy('nodes', flows('after'));
      await fire('open');
      await shows(row);
    });
  }

  it('is the first page with placeholders when a panel is edited without resume', async () => {
    const flows = (label) =>
      createFlows(
        {},
        onTab({
          id: 'panel',
          type: 'lcd-panel',
          display: 'lcd',
          pages: ['a', 'b'].map((name) => ({ name, elements: [{ type: 'value', label: label + name }] })),
        }),
        onTab({ id: 'turn', type: 'lcd-page', display: 'lcd', action: 'next' }),
        inject('feed', '7', 'panel'),
        inject('next', '', 'turn'),
      );
    await deploy('full', flows('Old '));
    await fire('feed');
    await fire('next');
    await shows('Old b      7');
    await deploy('nodes', flows('New '));
    await shows('New a     --');
  });

  it('is the same first menu after an edit of it', async () => {
    const keys = [onTab({ id: 'keys', type: 'lcd-keys', display: 'lcd' }), inject('select', 'select', 'keys')];
    await deploy('full', createFlows({ resume: true }, menu('one', 'Fan'), menu('two', 'Service'), ...keys));
    await deploy('nodes', createFlows({ resume: true }, menu('one', 'Pump'), menu('two', 'Service'), ...keys));
    await fire('select');
    await shows('>Pump    off');
  });

  it('is an error at a node that Node-RED did not restart with its display', async () => {
    const nodes = [
      { id: 'sub', type: 'subflow', name: 'Sub', in: [{ wires: [{ id: 'inner' }] }], out: [] },
      onTab({ id: 'inner', z: 'sub', type: 'lcd-print', display: '${LCD}' }),
      onTab({ id: 'instance', type: 'subflow:sub', env: [{ name: 'LCD', type: 'conf-type', value: 'lcd' }] }),
      inject('go', 'Inside', 'instance'),
    ];
    await deploy('full', createFlows({}, ...nodes));
    await fire('go');
    await shows('Inside');
    await deploy('nodes', createFlows({ size: '16x2' }, ...nodes));
    await fire('go');
    await eventually(() => assert.match(server.log(), /restarted without this node/));
  });
});

describe('a stop that is no deploy', () => {
  it('ends only when a display that would resume has taken its menu off the glass and let go', async () => {
    const { send, node } = await helper.deploy([
      { id: 'lcd', type: 'lcd-display', resume: true },
      { id: 'menu', type: 'lcd-menu', display: 'lcd', items: [{ id: 'fan' }] },
    ]);
    await send('menu', { payload: 'open' });
    const { display } = node('lcd');
    let state;
    events.once('flows:stopped', () => (state = display.health.state));
    await helper.undeploy();
    assert.equal(state, 'unused');
  });
});
