// lcd-panel in a real Node-RED.
const assert = require('node:assert/strict');
const { eventually } = require('../support/eventually');
const { startNodeRed } = require('../support/node-red-server');

const value = (row, topic, more) => ({ type: 'value', row, topic, ...more });
const onTab = (node) => ({ z: 'tab', x: 100, y: 100, wires: [], ...node });
const createFlows = (pages) => [
  { id: 'tab', type: 'tab' },
  { id: 'lcd', type: 'lcd-display', size: '16x2', resume: true },
  onTab({ id: 'turn', type: 'lcd-page', display: 'lcd', action: 'next' }),
  onTab({ id: 'key', type: 'inject', props: [], wires: [['turn']] }),
  onTab({
    id: 'sensor',
    type: 'inject',
    topic: 'z/hall',
    payload: '{"t":21,"h":48}',
    payloadType: 'str',
    wires: [['panel']],
  }),
  ...(pages ? [onTab({ id: 'panel', type: 'lcd-panel', display: 'lcd', pages })] : []),
];
const twoPages = (...elements) => [{ name: 'one' }, { name: 'two', elements }];

describe('lcd-panel', function () {
  this.timeout(60_000);
  let server;
  const get = async (route) => (await fetch(server.url + route)).json();
  async function post(route, body = {}) {
    const headers = { 'content-type': 'application/json' };
    assert.ok((await fetch(server.url + route, { method: 'POST', headers, body: JSON.stringify(body) })).ok);
  }
  const shows = (...rows) =>
    eventually(async () => {
      const [{ glass }] = await get('lcd/displays');
      assert.deepEqual(
        glass.text.map((row) => row.trimEnd()),
        rows,
      );
    });

  afterEach(() => server.stop());

  it('keeps its page and values over an edit, lists what it heard, and forgets all when it is deleted', async () => {
    const first = twoPages(value(1, 'z/hall', { property: 't' }));
    server = await startNodeRed({ flows: createFlows(first) });
    await post('inject/sensor');
    await post('inject/key');
    await shows('21', '');
    const { topics } = await get('lcd/panel/panel/topics');
    assert.deepEqual(
      topics.map(({ topic, properties }) => [
        topic,
        ...properties.map(({ property, value }) => `${property}=${value}`),
      ]),
      [['z/hall', 't=21', 'h=48']],
    );

    await post('flows', createFlows(twoPages(value(2, 'z/hall', { property: 'h' }), value(3))));
    await shows('', '48');
    assert.match(server.log(), /page "two", element 2 \(value\): row is 3/);

    await post('flows', createFlows());
    await shows('', '');
    assert.deepEqual(await get('lcd/panel/panel/topics'), { deployed: false, topics: [] });
    await post('flows', createFlows(first));
    await eventually(() => post('inject/key'));
    await shows('--', '');
  });

  it('tells its topics only to those who may read them', async () => {
    const adminAuth = { type: 'credentials', users: [], default: { permissions: 'lcd-display.read' } };
    server = await startNodeRed({ flows: createFlows([]), settings: { adminAuth } });
    const ask = async (route) => (await fetch(server.url + route)).status;
    assert.deepEqual([await ask('lcd/displays'), await ask('lcd/panel/panel/topics')], [200, 401]);
  });
});
