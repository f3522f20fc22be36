const assert = require('node:assert/strict');
const { eventually } = require('../support/eventually');
const { startNodeRed } = require('../support/node-red-server');

const TARGET = { id: 'target', type: 'number', value: 20, max: 30 };
const at = { z: 'tab', x: 0, y: 0, display: 'lcd' };
const createFlow = (menu) => [
  { id: 'tab', type: 'tab' },
  { id: 'lcd', type: 'lcd-display', resume: true },
  { id: 'menu', type: 'lcd-menu', ...at, items: [TARGET], ...menu, wires: [['log']] },
  { id: 'log', type: 'lcd-print', ...at, mode: 'log', template: '{{payload}} {{restored}}', wires: [] },
];

describe('a menu on a display that resumes', function () {
  this.timeout(60_000);
  let server;
  before(async () => (server = await startNodeRed({ flows: createFlow() })));
  after(() => server.stop());

  async function post(route, body, type = 'full') {
    const headers = { 'content-type': 'application/json', 'node-red-deployment-type': type };
    assert.ok((await fetch(server.url + route, { method: 'POST', headers, body: JSON.stringify(body) })).ok);
  }
  const press = async (keys) => {
    for (const key of keys.split(' ')) await post('lcd/key', { id: 'lcd', key });
  };
  const shows = (...rows) =>
    eventually(async () => {
      const [{ glass }] = await (await fetch(`${server.url}lcd/displays`)).json();
      assert.deepEqual(
        glass.text.map((row) => row.trimEnd()),
        rows,
      );
    });

  it('stores what it holds when remember is turned on, and keeps that when its items are edited', async () => {
    await press('select select up select back');
    await post('flows', createFlow({ remember: true }));
    await shows('21', '21 true');
    await post('flows', createFlow({ remember: true, items: [{ ...TARGET, label: 'Heat', value: 5 }] }), 'nodes');
    await shows('21 true', '21 true');
    await press('select');
    await shows('>Heat         21', '');
    assert.doesNotMatch(server.log(), /\[error\]|lcd-menu/);
  });
});
