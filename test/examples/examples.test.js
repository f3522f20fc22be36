// Every example, deployed in a real Node-RED and used as its comment says.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const path = require('node:path');
const manifest = require('../../package.json');
const { eventually } = require('../support/eventually');
const { startNodeRed } = require('../support/node-red-server');
const { startBroker } = require('./broker');
const { exampleFiles, readExample } = require('./examples');

describe('the examples', function () {
  this.timeout(60_000);
  const deployed = new Set();
  let server, broker;

  async function post(route, body = {}) {
    const headers = { 'content-type': 'application/json' };
    assert.ok((await fetch(server.url + route, { method: 'POST', headers, body: JSON.stringify(body) })).ok);
  }

  async function deploy(file) {
    const toOurBroker = (node) =>
      node.type === 'mqtt-broker' ? { ...node, broker: '127.0.0.1', port: broker.port } : node;
    await post('flows', readExample(file).map(toOurBroker));
    deployed.add(file);
  }

  async function press(...ids) {
    for (const id of ids) await post(`inject/lcd-${id}`);
  }

  async function readGlass(id) {
    const reports = await (await fetch(`${server.url}lcd/displays`)).json();
    return reports.find((report) => report.id === `lcd-${id}`).glass;
  }

  const glassMeets = (id, check) => eventually(async () => check(await readGlass(id)));
  const shows = (id, ...rows) =>
    glassMeets(id, ({ text }) =>
      rows.forEach((row, n) => (row instanceof RegExp ? assert.match : assert.equal)(text[n].trimEnd(), row)),
    );

  before(async () => (server = await startNodeRed()));
  beforeEach(async () => (broker = await startBroker()));
  afterEach(async () => {
    await post('flows', []);
    await broker.stop();
    assert.doesNotMatch(server.log(), /\[error\]|missing types/);
  });
  after(() => server.stop());

  it('say hello, and try each simple node', async () => {
    await deploy('1 Hello world.json');
    await shows('hello-display', 'Hello, world!', '');
    await press('hello-symbols');
    await shows('hello-display', 'Grüße ♥', '21.5°C €5');
    await press('hello-right');
    await shows('hello-display', ' Grüße ♥', ' 21.5°C €5');
    await press('hello-wipe', 'hello-blink', 'hello-dark', 'hello-ask');
    await shows('hello-display', '', '');
    await glassMeets('hello-display', ({ cursor, brightness }) => {
      assert.deepEqual([cursor, brightness], [{ row: 1, column: 0, underline: false, blink: true }, 0]);
    });
  });

  it('tell the time in big digits', async () => {
    await deploy('2 Big clock.json');
    await shows('clock-display', /[▒█]/, /[▒█]/, /[▒█].* \d\d$/, /^ +\w{3} \d+ \w{3} 20\d\d$/);
  });

  it('show a home fed over MQTT', async () => {
    await deploy('3 Home status over MQTT.json');
    await shows('home-display', '🏠 Inside      20.8°C', '☁ Outside      7.5°C');
    await broker.subscribed(2);
    await broker.publish('home/inside/temperature', '21.46');
    await broker.publish('home/outside/temperature', '-3');
    await broker.publish('home/inside/humidity', '48');
    await broker.publish('home/message', 'Müll raus');
    await broker.publish('home/power', '1500');
    await shows(
      'home-display',
      '🏠 Inside      21.5°C',
      '☁ Outside     -3.0°C',
      /^💧 █{6}▒ +48%$/,
      /^Müll raus +\d\d:\d\d$/,
    );
    await press('home-turn');
    await shows('home-display', '⚡ Power       1500 W');
    await broker.publish('home/doorbell', 'ring');
    await shows('home-display', '', /🔔 Ding dong 🔔/, /Someone is here/);
  });

  it('run a thermostat from its menu', async () => {
    await deploy('4 Thermostat with a menu.json');
    const keys = async (names) => {
      for (const key of names.split(' ')) await post('lcd/key', { id: 'lcd-thermostat-display', key });
    };
    await shows('thermostat-display', /°C$/, /./, /Target 21.0°C auto/, /♨ Heating/);
    await keys(`select select ${'previous '.repeat(8)}select`);
    await shows('thermostat-display', /Target +17.0°C/, /Mode +auto/, /Room +\d\d(\.\d)?°C/);
    await keys('back');
    await shows('thermostat-display', /°C$/, /./, /Target 17.0°C auto/, /Idle/);

    await post('flows', []);
    await deploy('4 Thermostat with a menu.json');
    await shows('thermostat-display', /°C$/, /./, /Target 17.0°C auto/, /Idle/);
    await keys(`select next next next select next select ${'next '.repeat(10)}select`);
    await shows('thermostat-display', '', /The room is/, /below 25°C/);
    await keys('select');
    await shows('thermostat-display', /Swing/, /Warn below +25°C/);
  });

  it('fill a tank, raise its alarm and take it back', async () => {
    // Between the walls, the water stands 28 dots high in a full tank.
    const hasWater = (height) =>
      glassMeets('tank-display', ({ dots }) => {
        const column = dots.slice(3).map((row) => row[10]);
        assert.equal(column.join(''), '#'.repeat(height + 1).padStart(29, '.'));
      });
    await deploy('5 Tank panel on the VFD.json');
    await hasWater(20);
    await press('tank-level-50');
    await hasWater(14);
    await press('tank-level-95');
    await glassMeets('tank-display', ({ dots }) => assert.ok(!dots[31].includes('#'), 'the alarm covers the tank'));
    await press('tank-acknowledge');
    await hasWater(27);
  });

  it('invert the chosen one of three buttons', async () => {
    const hasInverted = (...chosen) =>
      glassMeets('buttons-display', ({ dots }) => {
        assert.deepEqual(
          [3, 46, 89].map((x) => dots[10].slice(x, x + 35)),
          chosen.map((dot) => dot.repeat(35)),
        );
        assert.equal(dots[24], `...${'#'.repeat(39)}.`.repeat(3).slice(0, 128), 'the shadows');
      });
    await deploy('6 Three buttons on the VFD.json');
    await hasInverted('.', '#', '.');
    await press('buttons-stop');
    await hasInverted('.', '.', '#');
  });

  it('feed many displays from one broker by topic', async () => {
    await broker.publish('lcd/kitchen/door', 'Back at three', true);
    await deploy('7 Many displays over MQTT.json');
    assert.deepEqual(await broker.subscribed(2), ['lcd/alert', 'lcd/kitchen/#']);
    await shows('many-door', 'Back at three', '');
    await shows('many-desk', 'Waiting for', 'lcd/kitchen/desk');
    await broker.publish('lcd/garage/desk/1', 'For another Pi');
    await broker.publish('lcd/kitchen/desk/4', 'Build passed ✓');
    await shows('many-desk', '', '', '', 'Build passed ✓');
    await broker.publish('lcd/alert', 'Dinner is ready');
    await shows('many-door', 'Dinner is ready');
    await shows('many-desk', 'Dinner is ready');
  });

  it('take a set-point from Home Assistant', async () => {
    await deploy('8 A device in Home Assistant.json');
    await broker.subscribed(2);
    await shows('ha-display', /Hall +\d\d:\d\d$/, '', 'Target        21.0°C', 'Heating          off');
    await broker.publish('lcd/hall/number_target/set', '22.5');
    await shows('ha-display', /Hall/, '', 'Target        22.5°C');
  });

  it('are all run above, and together use every node', () => {
    assert.deepEqual([...deployed], exampleFiles());
    const types = new Set(exampleFiles().flatMap((file) => readExample(file).map(({ type }) => type)));
    assert.deepEqual(
      Object.keys(manifest['node-red'].nodes).filter((type) => !types.has(type)),
      [],
    );
  });

  it('have global displays, so that a node copied to another flow keeps its own', () => {
    const configs = exampleFiles()
      .flatMap(readExample)
      .filter(({ type }) => type === 'lcd-display' || type === 'lcd-wiring');
    assert.deepEqual(
      configs.filter(({ z }) => z).map(({ id }) => id),
      [],
    );
  });

  it('include a plain Node script', () => {
    const output = execFileSync(process.execPath, [path.resolve(__dirname, '../../examples/plain-node.js')]);
    assert.equal(output.toString(), 'Hello, world!   \n          21.5°C\n');
  });
});
