const assert = require('node:assert/strict');
const { eventually } = require('../support/eventually');
const { deploy, undeploy } = require('../support/flows');

const DISPLAY = { id: 'lcd', type: 'lcd-display', size: '16x2' };
const keys = (settings) => ({ id: 'keys', type: 'lcd-keys', display: 'lcd', wires: [['out']], ...settings });

describe('lcd-keys', () => {
  afterEach(undeploy);

  it("takes a key's name as people send it, and keeps the rest of the message", async () => {
    const flow = await deploy([DISPLAY, keys({ upPin: '16' })]);
    for (const payload of ['Up', ' next\r\n', Buffer.from('BACK')])
      await flow.send('keys', { payload, topic: 'remote' });
    await eventually(() => assert.equal(flow.outputs.length, 3));
    assert.deepEqual(
      flow.outputs.map(({ payload, topic }) => `${topic} ${payload}`),
      ['remote up', 'remote next', 'remote back'],
    );
    assert.match(await flow.send('keys', { payload: 'double' }), /payload is "double".*up, down.* or previous/);
  });

  it('does not send a key that only lit the display, and tells of an alert that one ended', async () => {
    const others = ['brightness', 'page'].map((id) => ({ id, type: `lcd-${id}`, display: 'lcd' }));
    const flow = await deploy([DISPLAY, keys(), ...others]);
    await flow.send('brightness', { payload: 'off' });
    await flow.send('keys', { payload: 'down' });
    await flow.send('page', { action: 'alert', payload: 'Leak' });
    await flow.send('keys', { payload: 'back' });
    await eventually(() => assert.equal(flow.outputs.length, 1));
    assert.deepEqual([flow.outputs[0].payload, flow.outputs[0].acknowledged], ['back', 'Leak']);
    assert.deepEqual(await flow.rows(), ['', '']);
  });

  it('logs wrong settings, and keeps showing them', async () => {
    const flow = await deploy([DISPLAY, keys({ encoderB: '26' })]);
    assert.match(flow.errors()[0].msg, /encoderA is missing/);
    assert.match(await flow.send('keys', { payload: 'up' }), /encoderA is missing/);
    assert.deepEqual(flow.readStatus('keys'), { fill: 'red', shape: 'ring', text: 'wrong settings' });
  });
});
