const assert = require('node:assert/strict');
const { eventually } = require('../support/eventually');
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
