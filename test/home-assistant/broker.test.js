// The example flow in a real Node-RED, with a real broker. The test plays Home Assistant.
const assert = require('node:assert/strict');
const { startBroker } = require('../examples/broker');
const { readExample } = require('../examples/examples');
const { eventually } = require('../support/eventually');
const { startNodeRed } = require('../support/node-red-server');

const CONFIG = 'homeassistant/device/lcd_hall/config';

describe('lcd-home-assistant through a broker', function () {
  this.timeout(90_000);
  let broker, server;

  const createFlows = (edit = (node) => node) =>
    readExample('8 A device in Home Assistant.json')
      .map((node) => (node.type === 'mqtt-broker' ? { ...node, broker: '127.0.0.1', port: broker.port } : node))
      .flatMap(edit);
  const withoutHeating = (node) => (node.type === 'lcd-menu' ? { ...node, items: node.items.slice(0, 1) } : node);
  const start = async (edit) =>
    (server = await startNodeRed({ flows: createFlows(edit), settings: { mqttReconnectTime: 200 } }));
  const listPayloads = (topic) => broker.messages.filter((each) => each.topic === topic).map(({ payload }) => payload);
  const becomes = (topic, payload) => eventually(() => assert.equal(listPayloads(topic).at(-1), payload));
  const listConfigs = () => listPayloads(CONFIG).map((payload) => JSON.parse(payload));
  const discover = () => eventually(() => listConfigs().at(-1).components);

  async function readRows() {
    const [{ glass }] = await (await fetch(`${server.url}lcd/displays`)).json();
    return glass.text.map((row) => row.trimEnd());
  }

  beforeEach(async () => (broker = await startBroker()));
  afterEach(async () => {
    await server.stop();
    await broker.stop();
    assert.doesNotMatch(server.log(), /\[error\]/);
  });

  it('appears by itself, takes commands, and ignores one that was retained', async () => {
    await broker.publish('lcd/hall/switch_heating/set', 'ON', true);
    await start();
    const { number_target: target, switch_heating: heating } = await discover();
    await becomes(listConfigs()[0].availability_topic, 'online');
    await broker.publish(target.command_topic, '18.5');
    await becomes(target.state_topic, '18.5');
    await eventually(async () => assert.equal((await readRows())[2], 'Target        18.5°C'));
    assert.deepEqual([...new Set(listPayloads(heating.state_topic))], ['OFF']);
  });

  it('comes back after a restart of the broker, with what changed meanwhile', async () => {
    // Without the birth message, which would tell it too.
    await start((node) => (node.type === 'mqtt-broker' ? { ...node, birthTopic: '' } : node));
    const before = await discover();
    await broker.publish(before.page.command_topic, 'clock');
    await becomes(before.page.state_topic, 'clock');
    await broker.stop();
    broker = await startBroker(broker.port);
    assert.deepEqual(await discover(), before);
    await becomes(before.page.state_topic, 'clock');
  });

  it('keeps its ids over a restart of Node-RED, and withdraws what went meanwhile', async () => {
    await start();
    const { switch_heating: heating, ...others } = await discover();
    await eventually(() => assert.match(listPayloads('lcd/hall/entities').at(-1), /heating/));
    await server.stop();
    await becomes('lcd/hall/availability', 'offline');
    await start(withoutHeating);
    await becomes(heating.state_topic, '');
    const [withdrawal, last] = listConfigs().slice(-2);
    assert.deepEqual(withdrawal.components, { ...others, switch_heating: { platform: 'switch' } });
    assert.deepEqual(last.components, others);
    await becomes('lcd/hall/availability', 'online');
  });

  it('withdraws an item at a deploy, and the device when its node is deleted', async () => {
    async function deploy(edit) {
      const headers = { 'content-type': 'application/json', 'node-red-deployment-type': 'nodes' };
      await fetch(`${server.url}flows`, { method: 'POST', headers, body: JSON.stringify(createFlows(edit)) });
    }
    await start();
    const { switch_heating: heating } = await discover();
    await deploy(withoutHeating);
    await becomes(heating.state_topic, '');
    await deploy((node) => (node.type === 'lcd-home-assistant' ? [] : withoutHeating(node)));
    await becomes(CONFIG, '');
  });
});
