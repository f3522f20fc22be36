const assert = require('node:assert/strict');
const { mayFlicker } = require('../../dist/lib/runtime/gather');
const { direct } = require('../support/direct');
const { closeRigs, rig, until, VFD, WIRINGS } = require('../support/rig');

describe('a fault in our own code', () => {
  afterEach(closeRigs);
  function watched(...settings) {
    const [lcd, bugs] = [rig(...settings), []];
    lcd.display.on('bug', (stack) => bugs.push(stack));
    return { lcd, bugs };
  }

  it('in the loop is logged once with its stack, is no outage, and is recovered from', async () => {
    const { lcd, bugs } = watched();
    await lcd.settled();
    const { planner } = lcd.display.connection;
    let failures = 2;
    const fault = new TypeError('no plan');
    const plan = planner.plan.bind(planner);
    planner.plan = (frame) => (failures-- > 0 ? assert.fail(fault) : plan(frame));
    await assert.rejects(lcd.send('print', { payload: 'after' }), /fault in this package: no plan/);
    await until(() => lcd.display.health.state === 'connected');
    assert.deepEqual([bugs, lcd.outages, lcd.rows()[0]], [[fault.stack], [], 'after']);
  });

  it('in a listener or a completion stops neither the others nor the display', async () => {
    const { lcd, bugs } = watched({}, WIRINGS.I2C);
    lcd.display.prependListener('outage', () => assert.fail('listener'));
    lcd.apply('print', { payload: 'one' });
    lcd.display.whenShown(() => assert.fail('completion'));
    await lcd.settled();
    lcd.simulator.unplug();
    await assert.rejects(lcd.send('print', { payload: 'two' }));
    assert.deepEqual(
      [bugs.map((stack) => /listener|completion/.exec(stack)[0]), lcd.outages.length],
      [['completion', 'listener'], 1],
    );
  });
});

describe('a change waits for others', () => {
  async function waitsAfter(settings, first, second) {
    const lcd = await direct(settings);
    await lcd.send(...first);
    const before = lcd.target;
    await lcd.send(...second);
    return mayFlicker(before, lcd.target);
  }
  const reading = (payload, more) => ['print', { payload, ...more }];

  it('where it takes something off the glass', async () => {
    assert.equal(await waitsAfter({}, reading('21.5'), ['clear']), true);
    assert.equal(await waitsAfter({}, reading('21.5'), ['brightness', { payload: 0 }]), true);
    assert.equal(await waitsAfter(VFD, reading('21.5', { x: 3 }), ['area', { action: 'clear', x2: 9 }]), true);
  });

  it('and not for a new reading', async () => {
    assert.equal(await waitsAfter({}, reading('21.5'), reading('21.6')), false);
    assert.equal(await waitsAfter(VFD, reading('21.4', { x: 3 }), reading('21.7', { x: 3 })), false);
  });
});
