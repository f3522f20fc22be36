const assert = require('node:assert/strict');
const { InputError } = require('../../dist/lib/settings/errors');
const { readSettings } = require('../../dist/lib/settings/schema');
const { direct } = require('../support/direct');
const { ACTIONS, sceneOn } = require('../support/scene');

const SIZE = 30e6;
/** Fails the test if more than its head is read. */
const untouchable = new Proxy(new Array(SIZE), {
  get(list, key) {
    if (typeof key === 'string' && Number(key) > 1000) assert.fail('it was read');
    return list[key];
  },
});

describe('a wrong 30 MB file', () => {
  const forms = [
    '[1,'.repeat(SIZE / 3),
    Buffer.alloc(SIZE, 'Tür zu\n', 'latin1'),
    untouchable,
    { type: 'Buffer', data: untouchable },
  ];
  const isShortRefusal = (error) => error instanceof InputError && error.message.length < 400;

  it('is refused as any setting of any action', async () => {
    const { panel } = await direct({ profile: 'gu128x32f-7806a' });
    for (const { schema } of Object.values(ACTIONS)) {
      for (const name of Object.keys(schema)) {
        for (const value of forms) {
          assert.throws(() => readSettings(schema, { own: { [name]: value }, panel })[name], isShortRefusal, name);
        }
      }
    }
  });

  it('is refused as any payload', async () => {
    const scene = sceneOn((await direct()).panel);
    for (const [name, settings] of [
      ['print', {}],
      ['print', { encoding: 'raw' }],
      ['print', { template: '{{payload}}' }],
      ...['pilcd', 'lcd20x4', 'i2clcd'].map((dialect) => ['print', { dialect, topic: 'line1' }]),
      ...['bar', 'big-number', 'sparkline'].map((widget) => ['widget', { widget }]),
      ['page', { action: 'alert' }],
      ['menu', { items: [{ id: 'a', type: 'info' }], topic: 'a' }],
      ['char', { char: 'a' }],
      ['brightness', {}],
      ['image', {}],
    ]) {
      for (const payload of forms) {
        assert.throws(() => scene.apply(name, { ...settings, payload }), isShortRefusal, JSON.stringify(settings));
      }
    }
  });
});
