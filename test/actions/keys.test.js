const assert = require('node:assert/strict');
const { direct } = require('../support/direct');

const ITEMS = [
  { id: 'pump', label: 'Pump', type: 'toggle' },
  { id: 'target', label: 'Target', type: 'number', value: 20, max: 30, step: 0.5, unit: 'K' },
  { id: 'rpm', label: 'Speed of the north fan', type: 'info', unit: '/s' },
];

/** Three pages, a menu, and a backlight that can be switched. */
async function createPanel() {
  const { stage } = await direct();
  for (const page of ['main', 'two', 'three']) stage.apply('print', { page, payload: page });
  const menu = (payload, more) => stage.apply('menu', { items: ITEMS, payload, ...more }).choice?.value;
  menu('back');
  return Object.assign(stage, {
    menu,
    top: () => stage.rows()[0],
    isLit: () => stage.render().frame.power && stage.render().frame.brightness > 0,
    keys: (keys) => keys.split(' ').flatMap((key) => stage.press(key).choice?.value ?? []),
    alert: (payload, more) => stage.apply('page', { action: 'alert', seconds: 0, payload, ...more }),
  });
}

let lcd;
const withPanel = (title, tests) =>
  describe(title, () => {
    beforeEach(async () => (lcd = await createPanel()));
    tests();
  });

withPanel('a key', () => {
  it('turns pages both ways, and goes back to the first', () => {
    const seen = ['next', 'down', 'right', 'previous', 'up', 'back', 'left'].map((key) => (lcd.press(key), lcd.top()));
    assert.deepEqual(seen, ['two', 'three', 'main', 'three', 'two', 'main', 'three']);
  });

  it('holds a rotation for 30 seconds', () => {
    lcd.apply('page', { action: 'rotate', seconds: 2 });
    lcd.press('next');
    const seen = [29_999, 30_000, 32_000].map((ms) => (lcd.at(ms), lcd.top()));
    assert.deepEqual(seen, ['two', 'three', 'main']);
  });

  it('works the menu: a knob goes down a list and raises a number, left is back and right is select', () => {
    assert.deepEqual(lcd.keys('select next right next next previous'), []);
    assert.equal(lcd.rows()[1], '>Target  [20.5]K');
    assert.deepEqual(lcd.keys('right right next left previous select left'), [20.5, true]);
    assert.equal(lcd.top(), 'main');
  });

  it('opens the menu that was last open', () => {
    for (const key of ['open', 'back']) lcd.menu(key, { owner: 'other', items: [{ id: 'Other' }] });
    lcd.press('select');
    assert.equal(lcd.top(), '>Other');
    lcd.evict('other');
    lcd.press('select');
    assert.match(lcd.top(), /Pump/);
  });

  for (const dark of [{ level: 0 }, { power: false }]) {
    it(`only lights a display with ${JSON.stringify(dark)}, until 10 seconds after the last key`, () => {
      lcd.apply('brightness', dark);
      assert.deepEqual([lcd.press('next'), lcd.top(), lcd.isLit()], [{ woke: true }, 'main', true]);
      lcd.at(9000);
      assert.deepEqual([lcd.press('next'), lcd.top()], [{}, 'two']);
      const lit = [18_999, 19_000].map((ms) => (lcd.at(ms), lcd.isLit()));
      assert.deepEqual(lit, [true, false]);
    });
  }

  it('only wakes an open menu whose light has timed out, as does a message', () => {
    lcd.apply('brightness', { level: 100, timeout: 5 });
    lcd.press('select');
    lcd.at(5000);
    assert.deepEqual([lcd.isLit(), lcd.press('select'), lcd.isLit()], [false, { woke: true }, true]);
    lcd.at(10_000);
    assert.deepEqual([lcd.isLit(), lcd.menu('select'), lcd.menu('select')], [false, undefined, true]);
  });

  it('changes nothing under an alert, and ends it with select or back', () => {
    lcd.keys('select next select');
    lcd.alert('Leak', { alertId: 'leak' });
    lcd.alert('Door');
    assert.deepEqual([lcd.keys('up next right left'), lcd.menu('up'), lcd.menu('select')], [[], undefined, undefined]);
    assert.deepEqual([lcd.press('select'), lcd.press('back')], [{ acknowledged: 'Door' }, { acknowledged: 'leak' }]);
    assert.equal(lcd.rows()[1], '>Target  [20.0]K');
  });

  it('answers an alert at night at once, unless the alert forbids it', () => {
    lcd.apply('brightness', { level: 0, power: false });
    lcd.alert('Smoke', { acknowledge: false });
    lcd.alert('Bell');
    assert.deepEqual([lcd.press('select'), lcd.press('select')], [{ acknowledged: 'Bell' }, {}]);
    lcd.at(60_000);
    assert.deepEqual([lcd.top(), lcd.isLit()], ['Smoke', true]);
  });
});

withPanel('a menu', () => {
  it('opens lit where light and power are off, and leaves them so', () => {
    lcd.apply('brightness', { level: 0, power: false });
    const lit = ['down', 'select', 'back'].map((key) => (lcd.menu(key), lcd.isLit()));
    assert.deepEqual(lit, [false, true, false]);
  });

  for (const off of [{ level: 0 }, { power: false }]) {
    it(`obeys ${JSON.stringify(off)} that comes while it is open, and a key then only wakes it`, () => {
      for (const select of [() => lcd.menu('select'), () => lcd.press('select').choice?.value]) {
        lcd.menu('open');
        lcd.apply('brightness', off);
        assert.deepEqual([lcd.isLit(), select(), lcd.isLit()], [false, undefined, true]);
        lcd.at(lcd.scene.now + 20_000);
        assert.deepEqual([lcd.isLit(), typeof select()], [true, 'boolean']);
      }
    });
  }

  it('cuts no number in an info row to another', () => {
    lcd.keys('select previous');
    const show = (payload) => (lcd.menu(payload, { topic: 'rpm' }), lcd.rows()[1]);
    assert.deepEqual([{ revolutions: 12000 }, '12000 in the north'].map(show), [
      '>revolutions: ##',
      '>12000 in the no',
    ]);
  });

  it('shows any payload in an info row, which no key changes', () => {
    lcd.keys('select previous');
    const show = (payload) => (lcd.menu(payload, { topic: 'rpm' }), lcd.rows()[1].split(' ').at(-1));
    const payloads = [Math.fround(7.2), Buffer.from('12\r\n'), 'select', 'unavailable', null];
    assert.deepEqual(payloads.map(show), ['7.2/s', '12/s', 'select/s', '--/s', '--/s']);
    assert.deepEqual(lcd.keys('select next previous select'), []);
  });

  it('scrolls the chosen label to its end, while values arrive', () => {
    lcd.keys('select previous');
    const seen = [900, 1010, 5100].map((ms) => (lcd.at(ms), lcd.menu(12, { topic: 'rpm' }), lcd.rows()[1]));
    assert.deepEqual(seen, ['>Speed of t 12/s', '>peed of th 12/s', '> north fan 12/s']);
  });

  it('steps on from a 32-bit float without its tail', () => {
    lcd.menu(Math.fround(7.2), { topic: 'target' });
    assert.deepEqual(lcd.keys('select down select up select'), [7.7]);
  });

  it('takes "next" for a label of an option before it takes it for a key', () => {
    const items = [{ id: 'track', type: 'choice', options: [0, { value: 1, label: 'Next' }] }];
    lcd.menu('next', { items, topic: 'track' });
    lcd.menu('open', { items });
    assert.equal(lcd.top(), '>track      Next');
  });

  it('refuses an action whose value is no data, and keeps its items', () => {
    assert.throws(() => lcd.menu('open', { items: [{ id: 'a', value: 1n }] }), /menu item "a": value/);
    assert.deepEqual(lcd.keys('select select'), [true]);
  });
});

withPanel('an alert', () => {
  const doors = { action: 'alert-while', alertText: '{{topic}} open', owner: 'doors' };
  const report = (topic, payload, more) => (lcd.apply('page', { ...doors, topic, payload, ...more }), lcd.top());

  it('replaces the one with its id, and is dismissed by it from behind another', () => {
    lcd.alert('80%', { alertId: 'tank' });
    lcd.alert('90%', { alertId: 'Tank' });
    lcd.alert('Smoke', { priority: 1 });
    for (const alertId of ['tank', 'nobody']) lcd.apply('page', { action: 'dismiss', alertId });
    assert.equal(lcd.top(), 'Smoke');
    lcd.press('select');
    assert.equal(lcd.top(), 'main');
  });

  it('fills its text from the message, and never reads the payload as a template', () => {
    lcd.alert('{{topic}}', { alertText: '{{topic}}: {{payload}}', topic: 'A&B' });
    assert.equal(lcd.top(), 'A&B: {{topic}}');
  });

  it('stands while its topic says so, with no time-out', () => {
    assert.deepEqual([report('Door', true), report('Window', ' ON\n')], ['Door open', 'Window open']);
    lcd.at(3_600_000);
    const unchanged = [report('Door', 1), report('Window', 'unavailable'), report('Window', {}), report('Gate', 0)];
    assert.deepEqual(new Set(unchanged), new Set(['Window open']));
    assert.deepEqual([report('Window', Buffer.from('closed')), report('Door', 'off')], ['Door open', 'main']);
  });

  it('is ended only by the node that raised it, and leaves with that', () => {
    report('Door', 'open');
    assert.equal(report('Door', false, { owner: 'other' }), 'Door open');
    lcd.evict('doors');
    assert.equal(lcd.top(), 'main');
  });

  it('that is urgent pushes the oldest lesser one out of a full list', () => {
    for (let n = 0; n < 32; n++) lcd.alert(`Filter ${n}`);
    lcd.alert('Smoke', { priority: 5 });
    const answered = Array.from({ length: 33 }, () => lcd.press('back').acknowledged);
    assert.deepEqual([answered[0], answered[31], answered[32]], ['Smoke', 'Filter 1', undefined]);
  });
});
