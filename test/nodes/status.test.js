const assert = require('node:assert/strict');
const { deploy, undeploy } = require('../support/flows');
const { until } = require('../support/rig');

const LCD = { id: 'lcd', type: 'lcd-display', size: '16x2' };
const node = (id, settings) => ({ id, type: `lcd-${id}`, display: 'lcd', ...settings });

describe("a node's status", () => {
  afterEach(undeploy);

  it('shows a refusal until the next good message, and is not set for every message', async () => {
    const flow = await deploy([LCD, node('print'), node('clear')]);
    await until(() => flow.readStatus('print').text === 'simulated');
    const { status } = flow.node('print');
    const before = status.callCount;
    for (const row of [1, 2, 9, 7, 1, 2]) await flow.send('print', { payload: 'x', row });
    assert.deepEqual(
      status.args.slice(before).map(([{ fill, text }]) => `${fill} ${text}`),
      ['red invalid row', 'green simulated'],
    );
  });

  it('keeps a refusal when an older message is shown after it', async () => {
    const flow = await deploy([LCD, node('print')]);
    await Promise.all([flow.send('print', { payload: 'good' }), flow.send('print', {})]);
    assert.equal(flow.readStatus('print').text, 'msg.payload is missing');
  });

  it('shows a mistake that is found at deploy', async () => {
    const flow = await deploy([LCD, node('custom-char', { char: 'x', pattern: '1,2,3' })]);
    await flow.rows();
    assert.equal(flow.readStatus('custom-char').fill, 'red');
  });
});
