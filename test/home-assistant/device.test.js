const assert = require('node:assert/strict');
const { eventually } = require('../support/eventually');
const { deploy, undeploy } = require('../support/flows');

const ITEMS = [
  { id: 'pump', label: 'Pump', type: 'toggle' },
  { id: 'Tür/1', label: 'Door', type: 'action', value: 'open' },
  {
    id: 'more',
    items: [
      { id: 'target', label: 'Target', type: 'number', min: 0, max: 30, step: 0.5, unit: ' °C' },
      { id: 'fan', label: 'Fan', type: 'choice', options: [0, 1, 2].map((value) => ({ value, label: value + 1 })) },
      { id: 'level', label: 'Level', type: 'info', unit: '%' },
    ],
  },
];

async function start(settings = {}, display = {}) {
  const flow = await deploy([
    { id: 'lcd', type: 'lcd-display', size: '16x2', ...display },
    { id: 'ha', type: 'lcd-home-assistant', display: 'lcd', wires: [['out']], ...settings },
    { id: 'menu', type: 'lcd-menu', display: 'lcd', items: ITEMS, wires: [['out']] },
    { id: 'keys', type: 'lcd-keys', display: 'lcd', navigate: false },
    { id: 'print', type: 'lcd-print', display: 'lcd' },
  ]);
  const listPayloads = (topic) => flow.outputs.filter((msg) => msg.topic === topic).map(({ payload }) => payload);
  const readConfig = () => JSON.parse(flow.outputs.findLast(({ topic }) => topic.endsWith('/config')).payload);
  const find = (name) => Object.values(readConfig().components).find((entity) => entity.name === name);
  return {
    ...flow,
    listPayloads,
    readConfig,
    find,
    ready: () => eventually(readConfig),
    command: (name, payload, more) => flow.send('ha', { topic: find(name).command_topic, payload, ...more }),
    becomes: (name, state) =>
      eventually(() => {
        const payload = listPayloads(find(name).state_topic).at(-1);
        assert.deepEqual(typeof state === 'object' ? JSON.parse(payload) : payload, state);
      }),
  };
}

describe('lcd-home-assistant', () => {
  afterEach(undeploy);

  it('announces one device, with an entity for each thing and each item', async () => {
    const { ready, find, outputs } = await start({ name: 'Hall', discoveryPrefix: 'ha/' });
    const { device, components, availability_topic } = await ready();
    assert.deepEqual([outputs[0].topic, outputs[0].retain], ['ha/device/lcd_ha/config', true]);
    assert.deepEqual([device.name, device.identifiers, availability_topic], ['Hall', ['lcd_ha'], undefined]);
    assert.equal(
      Object.values(components)
        .map(({ platform }) => platform)
        .join(' '),
      'notify light select event binary_sensor switch button number select sensor',
    );
    for (const [key, { unique_id }] of Object.entries(components)) assert.match(key + unique_id, /^[\w-]+$/);
    const { min, max, step, unit_of_measurement } = find('Target');
    assert.deepEqual([min, max, step, unit_of_measurement], [0, 30, 0.5, '°C']);
  });

  it('shows a notification as text, and takes its time and priority from JSON', async () => {
    const { ready, command, rows, node } = await start();
    await ready();
    await command('Notification', Buffer.from('{"message":"Fire","seconds":"0","priority":2}'));
    await command('Notification', '{{topic}} <b>', { row: 2 });
    assert.deepEqual(await rows(), ['Fire', '']);
    const { display } = node('lcd');
    assert.deepEqual(
      display.stage.scene.alerts.map(({ durationMs }) => durationMs),
      [Infinity, 10_000],
    );
    display.press('select');
    assert.deepEqual(await rows(), ['{{topic}} <b>', '']);
    assert.match(await command('Notification', { message: 'x', seconds: 'soon' }), /seconds is "soon"/);
  });

  it('sets the light, and switches it on as bright as it was', async () => {
    const { ready, command, becomes, find } = await start({}, { profile: 'ssd1306', size: '128x64' });
    await ready();
    assert.deepEqual(find('Light').supported_color_modes, ['brightness']);
    await command('Light', '{"state":"ON","brightness":77}');
    await command('Light', { state: 'OFF' });
    await becomes('Light', { state: 'OFF', color_mode: 'brightness', brightness: 77 });
    await command('Light', 'ON');
    await becomes('Light', { state: 'ON', color_mode: 'brightness', brightness: 77 });
    assert.match(await command('Light', { brightness: 999 }), /from 0 to 255/);
  });

  it('announces a new page, shows it, and makes none by a command', async () => {
    const { ready, send, command, becomes, find, rows } = await start();
    await ready();
    await send('print', { payload: 'Rain', page: 'Weather' });
    await eventually(() => assert.deepEqual(find('Page').options, ['weather', 'main']));
    await command('Page', 'WEATHER');
    await becomes('Page', 'weather');
    assert.match(await command('Page', 'other'), /must be weather$/);
    assert.deepEqual(await rows(), ['Rain', '']);
  });

  it('makes the menu send what was commanded, and reports what the flow sets', async () => {
    const { ready, send, command, becomes, listPayloads } = await start();
    await ready();
    await command('Pump', 'ON');
    await command('Target', '21.5');
    await command('Fan', 2);
    await command('Door', 'PRESS');
    assert.match(await command('Target', '31'), /from 0 to 30/);
    await becomes('Level', 'None');
    await send('menu', { topic: 'level', payload: '48' });
    await Promise.all([becomes('Pump', 'ON'), becomes('Target', '21.5'), becomes('Fan', '2'), becomes('Level', '48')]);
    assert.deepEqual(['pump', 'target', 'fan', 'Tür/1'].map(listPayloads), [[true], [21.5], [1], ['open']]);
  });

  it('sends keys as events that are not retained, but none that only wakes the display', async () => {
    const { ready, command, node, find, outputs } = await start();
    await ready();
    await command('Light', 'OFF');
    for (const key of ['up', 'next']) node('lcd').display.press(key);
    const listEvents = () => outputs.filter(({ topic }) => topic === find('Key').state_topic);
    await eventually(() => assert.equal(listEvents().length, 1));
    assert.deepEqual([listEvents()[0].payload, listEvents()[0].retain], ['{"event_type":"next"}', false]);
  });

  it('sends the keys that do not work the display too', async () => {
    const { ready, send, becomes } = await start();
    await ready();
    await send('keys', { payload: 'left' });
    await becomes('Key', { event_type: 'left' });
  });

  it('does nothing for its own echo, a retained command or an empty one, and says all again on online', async () => {
    const { ready, send, command, becomes, outputs } = await start();
    await ready();
    await becomes('Level', 'None');
    await eventually(() => assert.equal(outputs.at(-1).topic, 'lcd/ha/entities'));
    const first = outputs.map(({ topic, payload }) => ({ topic, payload }));
    for (const msg of first) assert.equal(await send('ha', msg), undefined);
    await command('Pump', 'ON', { retain: true });
    await command('Door', '');
    await send('ha', { topic: 'homeassistant/status', payload: Buffer.from('online') });
    await eventually(() =>
      assert.deepEqual(
        outputs.map(({ topic, payload }) => ({ topic, payload })),
        [...first, ...first],
      ),
    );
  });

  it('refuses a base topic with a wildcard', async () => {
    const { send } = await start({ baseTopic: 'lcd/+/x' });
    assert.match(await send('ha', { topic: 'homeassistant/status', payload: 'online' }), /baseTopic is .* without \+/);
  });
});
