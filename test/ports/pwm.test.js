const assert = require('node:assert/strict');
const { withMachine, errorWith } = require('./support/machine');

const CHIP = '/sys/class/pwm/pwmchip0';

describe('PWM', () => {
  let machine;
  const readValue = (name) => Number(machine.read(`${CHIP}/pwm1/${name}`));
  const state = () => ['period', 'duty_cycle', 'enable'].map(readValue);
  const open = (chip = 0, channel = 1) => machine.open({ pwm: { chip, channel } });

  /** Lays out channel 1, which like the kernel's refuses a duty cycle beyond its period. */
  function exportChannel(values) {
    for (const name in values) machine.put(`${CHIP}/pwm1/${name}`, `${values[name]}\n`);
    machine.before('writeFileSync', (file, text) => {
      if (file.endsWith('/period') && Number(text) < readValue('duty_cycle')) throw errorWith('EINVAL');
      if (file.endsWith('/duty_cycle') && Number(text) > readValue('period')) throw errorWith('EINVAL');
    });
  }

  withMachine((fresh) => {
    (machine = fresh).put(`${CHIP}/export`);
    machine.before('writeFileSync', (file, channel) => {
      if (file !== `${CHIP}/export`) return;
      if (channel !== '1') throw errorWith(channel === '0' ? 'EBUSY' : 'ENODEV');
      exportChannel({ period: 0, duty_cycle: 0, enable: 0 });
    });
  });

  it('exports the channel, dims, and keeps the level through a close and an open', async () => {
    const port = await open();
    assert.deepEqual(state(), [1000000, 0, 0]);
    await port.run([{ type: 'pwm', duty: 1 / 3 }]);
    await port.close();
    await open();
    assert.deepEqual(state(), [1000000, 333333, 1]);
  });

  it('takes over a channel that was left with a long period', async () => {
    exportChannel({ period: 20000000, duty_cycle: 1500000, enable: 1 });
    await (await open()).run([{ type: 'pwm', duty: 1 }]);
    assert.deepEqual(state(), [1000000, 1000000, 1]);
  });

  it('undoes an inverted polarity, which the kernel allows only while the channel is off', async () => {
    exportChannel({ period: 1000000, duty_cycle: 0, enable: 1, polarity: 'inversed' });
    machine.before('writeFileSync', (file) => {
      if (file.endsWith('/polarity') && readValue('enable')) throw errorWith('EBUSY');
    });
    await (await open()).run([{ type: 'pwm', duty: 0.25 }]);
    assert.deepEqual([machine.read(`${CHIP}/pwm1/polarity`), ...state()], ['normal', 1000000, 250000, 1]);
  });

  it("explains a container's read-only /sys", async () => {
    machine.deny(() => true, 'EROFS');
    await assert.rejects(open(), { message: /read-only.*container/, status: { key: 'readOnlySys' } });
  });

  it('explains a missing overlay or channel, a busy channel and a lack of permission', async () => {
    await assert.rejects(open(2), /PWM channel 1 of pwmchip2 is not enabled.*dtoverlay=pwm/);
    await assert.rejects(open(0, 5), /PWM channel 5 of pwmchip0 is not enabled/);
    await assert.rejects(open(0, 0), /PWM channel 0 of pwmchip0 is in use/);
    machine.deny(() => true);
    await assert.rejects(open(), /No permission for \/sys\/class\/pwm\/pwmchip0.*gpio group/);
  });
});
