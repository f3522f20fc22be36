const assert = require('node:assert/strict');
const { eventually } = require('../support/eventually');
const { GpioKernel, outputs } = require('./support/gpio');
const { withMachine, microseconds, nextTurn } = require('./support/machine');

describe('watched pins', () => {
  let machine, kernel, samples, losses, deliver;
  withMachine((fresh) => {
    [machine, kernel, samples, losses] = [fresh, new GpioKernel(fresh), [], []];
    kernel.sense = () => 1;
    deliver = async (batch) => void samples.push(...batch);
  });
  const levels = () => samples.map((sample) => sample.levels);
  function watch(pins, more) {
    const lines = pins.map((pin) => ({ pin, signal: `key ${pin}`, start: 'input' }));
    const receiver = { deliver: (batch) => deliver(batch), onLost: (error) => losses.push(error.message) };
    return machine.watch({ driver: 'auto', pull: 'up', lines, ...more }, receiver);
  }

  for (const [pull, flags] of Object.entries({ up: 0x134, down: 0x234, none: 0x434 })) {
    it(`are inputs with both edges, the pull ${pull} and the longest queue`, async () => {
      assert.deepEqual((await watch([16], { pull })).info, { canPull: true });
      assert.deepEqual(kernel.watched, { flags, queue: 1024 });
    });
  }

  for (const driver of ['chardev', 'sysfs']) {
    it(`give their levels at the start, at each edge and when asked, through ${driver}`, async () => {
      const inputs = await watch([20, 16], { driver });
      for (const [pin, level] of [
        [16, 0],
        [16, 0],
        [20, 0],
        [16, 1],
      ])
        kernel.edge(pin, level);
      await eventually(() => assert.deepEqual(levels(), [0b11, 0b01, 0b01, 0b00, 0b10]));
      kernel.edge(20, 1);
      const asked = microseconds();
      inputs.requestSample();
      assert.deepEqual(levels().slice(5), [0b11, 0b11]);
      assert.ok(samples.at(-1).timeUs >= asked - 1);
      await inputs.close();
      assert.ok(!kernel.holdsPins());
    });
  }

  it('fall back to onoff, which cannot pull', async () => {
    delete machine.modules.koffi;
    assert.deepEqual((await watch([16])).info, { canPull: false });
  });

  it("keep the kernel's times, and leave edges in its queue while the receiver is behind", async () => {
    let catchUp;
    deliver = (batch) => (samples.push(...batch), new Promise((resolve) => (catchUp = resolve)));
    await watch([16]);
    kernel.edge(16, 0, { us: 1000 });
    kernel.edge(16, 1, { us: 1500 });
    await nextTurn();
    assert.equal(samples.length, 1);
    catchUp();
    await eventually(() =>
      assert.deepEqual(samples.slice(1), [
        { levels: 0, timeUs: 1000 },
        { levels: 1, timeUs: 1500 },
      ]),
    );
  });

  it('are read anew when the queue has overflowed', async () => {
    await watch([20, 16]);
    kernel.edge(20, 0, { lost: true });
    kernel.edge(16, 0);
    await eventually(() => assert.equal(levels().at(-1), 0b00));
  });

  it('share one thread, which is free once the last is closed', async () => {
    const all = [await watch([5]), await watch([6]), await watch([13])];
    await all[1].close();
    kernel.edge(13, 0);
    await eventually(() => assert.deepEqual([levels(), kernel.pollCount], [[1, 1, 1, 0], 1]));
    await Promise.all(all.map((inputs) => inputs.close()));
    assert.equal(kernel.pollCount, 0);
  });

  it('tell once of a chip that goes away', async () => {
    const inputs = await watch([16]);
    kernel.removeChip();
    await eventually(() => assert.match(losses.join(), /GPIO 16: ENODEV/));
    inputs.requestSample();
    assert.equal(losses.length, 1);
  });

  it('name a pin that is taken, and hold none of the others', async () => {
    kernel.busy[4] = 'onewire@0';
    await assert.rejects(watch([16, 4]), /GPIO 4 \(key 4\) is in use by "onewire@0"/);
    await machine.open({ gpio: { driver: 'auto', lines: outputs(20) } });
    await assert.rejects(watch([16, 20]), /GPIO 20 \(key 20\) is in use/);
    await watch([16]);
  });
});
