const assert = require('node:assert/strict');
const { startNodeRed } = require('../support/node-red-server');
const { until } = require('../support/rig');

const PASSWORD = 'only for this test';
const hash = require('bcryptjs').hashSync(PASSWORD, 4);
const adminAuth = {
  type: 'credentials',
  users: [
    { username: 'admin', password: hash, permissions: '*' },
    { username: 'viewer', password: hash, permissions: 'read' },
    { username: 'operator', password: hash, permissions: ['read', 'lcd-display.write'] },
  ],
};
const flows = [
  { id: 'tab', type: 'tab', env: [{ name: 'SIZE', type: 'str', value: '20x4' }] },
  { id: 'lcd', type: 'lcd-display', name: 'Hall', size: '8x2' },
  { id: 'print', type: 'lcd-print', z: 'tab', x: 1, y: 1, display: 'lcd', wires: [] },
];

describe('the admin routes', () => {
  let server;
  const tokens = {};

  async function call(user, path, body) {
    const response = await fetch(server.url + path, {
      method: body === undefined ? 'GET' : 'POST',
      headers: { 'content-type': 'application/json', ...(user && { authorization: `Bearer ${tokens[user]}` }) },
      body: JSON.stringify(body),
    });
    return { status: response.status, body: await response.json().catch(() => undefined) };
  }
  const shown = async () => (await call('viewer', 'lcd/displays')).body[0].glass.text;

  before(async () => {
    server = await startNodeRed({ flows, settings: { adminAuth } });
    for (const { username } of adminAuth.users) {
      const login = { client_id: 'node-red-admin', grant_type: 'password', scope: '', username, password: PASSWORD };
      tokens[username] = (await call(undefined, 'auth/token', login)).body.access_token;
    }
  });
  after(() => server?.stop());

  // The posts carry nothing valid, so that even the administrator's never reach a bus.
  const ROUTES = [
    ['lcd/displays'],
    ['lcd/hardware'],
    ['lcd/scan', {}],
    ['lcd/probe', {}],
    ['lcd/key', {}],
    ['lcd/page', {}],
  ];
  const statusesFor = (user) => Promise.all(ROUTES.map(async (route) => (await call(user, ...route)).status));

  it('are closed to an anonymous user', async () => assert.deepEqual(await statusesFor(), Array(6).fill(401)));
  it('let a read-only user only read', async () =>
    assert.deepEqual(await statusesFor('viewer'), [200, 200, 401, 401, 401, 401]));
  it('are open to an administrator', async () =>
    assert.deepEqual(await statusesFor('admin'), [200, 200, 400, 400, 400, 400]));

  it('check their arguments', async () => {
    const refusals = [
      ['lcd/scan', { bus: 'one' }, /bus is "one"/],
      ['lcd/scan', { bus: -1 }, /bus is -1/],
      ['lcd/scan', [], /body/],
      ['lcd/key', { id: 'lcd', key: 'sideways' }, /key is "sideways"/],
      ['lcd/key', { id: 'print', key: 'up' }, /id is "print"/],
      ['lcd/page', { id: 'lcd', page: 'nowhere' }, /page is "nowhere"/],
      ['lcd/probe', { id: 'lcd', show: 'fireworks' }, /show is "fireworks"/],
      ['lcd/probe', { id: 'print', show: 'pattern' }, /display is missing/],
      ['lcd/probe', { show: 'pattern', display: { size: '1x1' } }, /size is "1x1"/],
      ['lcd/probe', { show: 'pattern', display: {}, wiring: 'i2c' }, /wiring is "i2c"/],
    ];
    for (const [path, body, words] of refusals) {
      const answer = await call('admin', path, body);
      assert.equal(answer.status, 400);
      assert.match(answer.body.error, words);
    }
  });

  it('show the test pattern on a deployed display, and give the screen back', async () => {
    const { body } = await call('admin', 'lcd/probe', { id: 'lcd', show: 'pattern' });
    assert.deepEqual([body.deployed, await shown()], [true, ['A234567A', 'B234567B']]);
    await call('admin', 'lcd/probe', { id: 'lcd', show: 'nothing' });
    await until(async () => (await shown()).join('').trim() === '');
  });

  it("use the form's settings in place of a running display's, and variables only for those who may deploy", async () => {
    const probe = (user, size) =>
      call(user, 'lcd/probe', { id: 'lcd', flow: 'tab', show: 'pattern', display: { size } });
    const { body } = await probe('admin', '${SIZE}');
    assert.deepEqual([body.deployed, body.simulated, body.glass.rows], [false, true, 4]);
    assert.equal((await probe('operator', '${SIZE}')).status, 401);
    assert.equal((await probe('operator', '8 x 2')).body.deployed, true);
  });

  it('open a display that is not deployed from the settings given', async () => {
    const { body } = await call('admin', 'lcd/probe', { id: 'new', show: 'rom', display: { size: '8x1', rom: 'a02' } });
    assert.deepEqual([body.deployed, body.glass.text], [false, ['\\±²Äàäðö']]);
    const broken = await call('admin', 'lcd/probe', { show: 'rom', display: {}, wiring: { kind: 'uart' } });
    assert.match(broken.body.error, /no UART/);
  });
});
