const assert = require('node:assert/strict');
const { parseMenuItems } = require('../../dist/lib/scene/menu-items');
const { direct } = require('../support/direct');

describe('menus', () => {
  const items = [
    { id: 'pump', label: 'Pump', type: 'toggle' },
    { id: 'target', label: 'Target', type: 'number', value: 0.1, min: 0, max: 0.3, step: 0.1 },
    {
      id: 'more',
      label: 'More',
      type: 'menu',
      items: [
        { id: 'fan', label: 'Fan', type: 'choice', options: ['low', 'up'] },
        { id: 'reset', label: 'Reset', type: 'action' },
      ],
    },
  ];
  async function menuOn(settings) {
    const lcd = await direct(settings);
    await lcd.send('print', { payload: 'home' });
    const press = async (keys, msg) => {
      const outputs = keys.split(' ').map((key) => lcd.apply('menu', { items, ...msg, payload: key }).choice);
      await lcd.flush();
      return outputs.filter(Boolean).map(({ id, value }) => [id, value]);
    };
    return { lcd, press };
  }

  it('confirm toggles, numbers, choices and actions', async () => {
    const { lcd, press } = await menuOn();
    assert.deepEqual(await press('open SELECT down select up up up'), [['pump', true]]);
    assert.deepEqual(lcd.rows(), [' Pump         on', '>Target    [0.3]']);
    assert.deepEqual(await press('select down select select up select down select'), [
      ['target', 0.3],
      ['fan', 'up'],
      ['reset', true],
    ]);
    await press('back');
    assert.deepEqual(lcd.rows(), [' Target      0.3', '>More          >']);
    await press('back');
    assert.equal(lcd.rows()[0], 'home');
  });

  it('cancel an edit on back, and when idle', async () => {
    const { lcd, press } = await menuOn({ size: '16x1' });
    assert.deepEqual(await press('open down select up back select down'), []);
    await lcd.at(30_000);
    assert.equal(lcd.rows()[0], 'home');
    assert.deepEqual(await press('down select down'), []);
    assert.equal(lcd.rows()[0], '>Target      0.1');
  });

  it('take a value from outside without an output, and without opening', async () => {
    const { lcd, press } = await menuOn();
    assert.deepEqual([...(await press('0,2', { topic: 'target' })), ...(await press('up', { topic: 'fan' }))], []);
    assert.equal(lcd.rows()[0], 'home');
    await press('open', { topic: 'pump' });
    assert.equal(lcd.rows()[1], ' Target      0.2');
    await press('up select');
    assert.equal(lcd.rows()[0], '>Fan          up');
    await assert.rejects(press('9', { topic: 'target' }), /value for target is 9.*0 to 0.3/);
    await assert.rejects(press('left'), /up, down, select, back, open, next or previous/);
  });

  it('take their items from a file, and keep each label on its row', async () => {
    const { lcd, press } = await menuOn();
    const json = JSON.stringify([{ id: 'door', label: '\x1b[32mTür\nzu' }]);
    await press('open', { items: Buffer.from(`\ufeff${json}`, 'utf16le') });
    assert.deepEqual(lcd.rows(), ['>Tür zu', '']);
  });

  it('name the item that is wrong, and have a limit on depth', () => {
    const nest = (depth) => (depth ? [{ id: `m${depth}`, type: 'menu', items: nest(depth - 1) }] : [{ id: 'leaf' }]);
    assert.equal(parseMenuItems(JSON.stringify(nest(7))).length, 1);
    assert.throws(() => parseMenuItems(nest(8)), /depth of 8/);
    assert.throws(() => parseMenuItems([{ id: 'a', type: 'number', value: 200 }]), /menu item "a": value is 200/);
    assert.throws(() => parseMenuItems([{ id: 'a' }, { id: 'a' }]), /two items/);
    assert.throws(() => parseMenuItems('[{'), /not valid JSON/);
  });
});
