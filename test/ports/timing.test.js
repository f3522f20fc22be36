const assert = require('node:assert/strict');
const fc = require('fast-check');
const { GpioKernel, outputs, pins } = require('./support/gpio');
const { withMachine, microseconds, wait } = require('./support/machine');

describe('the timing of transfers', () => {
  let machine, kernel;
  withMachine((fresh) => (kernel = new GpioKernel((machine = fresh))));

  async function open(...lines) {
    const port = await machine.open({ gpio: { driver: 'auto', lines } });
    kernel.driven.length = 0;
    return port;
  }
  const toggles = (holds) => pins(...holds.map((hold, n) => [1 - (n % 2), hold]));
  const listTimes = (pin) => kernel.driven.filter((change) => change.pin === pin).map(({ time }) => time);

  it('never cuts a hold short, however two displays interleave', async () => {
    const ports = [await open(...outputs(5)), await open(...outputs(6))];
    const holds = fc.array(fc.constantFrom(0.5, 53, 101, 250, 700, 2200), { minLength: 6, maxLength: 6 });
    const property = fc.asyncProperty(fc.tuple(holds, holds), async (jobs) => {
      kernel.driven.length = 0;
      await Promise.all(ports.map((port, n) => port.run([toggles(jobs[n])])));
      jobs.forEach((job, n) => {
        const times = listTimes(5 + n);
        assert.equal(times.length, job.length);
        times.slice(1).forEach((time, step) => assert.ok(time - times[step] >= job[step]));
      });
    });
    await fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it('adds waits to the hold before them, and keeps the last one in the next call and in close', async () => {
    const port = await open(...outputs(5));
    await port.run([pins([1, 3000]), wait(4000), wait(5000)]);
    await port.run([pins([0]), wait(8000)]);
    await port.close();
    const [rise, fall] = listTimes(5);
    assert.ok(fall - rise >= 12000);
    assert.ok(microseconds() - fall >= 8000);
  });

  for (const hold of [0.5, 53, 250, 25000]) {
    it(`lets another display finish during a long job with holds of ${hold} µs`, async () => {
      const [slow, quick] = [await open(...outputs(5)), await open(...outputs(6))];
      const long = slow.run([toggles(new Array(Math.ceil(100000 / (hold + 10))).fill(hold))]);
      while (listTimes(5).length === 0) await new Promise(setImmediate);
      await quick.run([toggles([53, 53])]);
      await long;
      assert.ok(listTimes(6).at(-1) < listTimes(5).at(-1));
    });
  }

  it('finishes a run before a close that overtakes it', async () => {
    const port = await open(...outputs(5));
    await Promise.all([port.run([toggles([3000, 3000, 0])]), port.close()]);
    assert.equal(listTimes(5).length, 3);
  });

  it('refuses a transfer for hardware that the port lacks', async () => {
    const port = await open(...outputs(5));
    await assert.rejects(port.run([{ type: 'i2c-read' }]), /GPIO 5 has no I2C/);
  });

  describe('polling', () => {
    const BUSY = { pin: 7, signal: 'busy', start: 'input' };
    const read = { type: 'pin-read' };
    const poll = (timeoutUs) => ({ type: 'poll', transfers: [read], mask: 1, timeoutUs, failure: 'still busy' });

    it('repeats until the bit is clear, and yields nothing', async () => {
      const port = await open(BUSY);
      const levels = [1, 1, 1, 0, 1];
      kernel.sense = () => levels.shift();
      assert.deepEqual(await port.run([poll(1e7), read]), [1]);
      assert.deepEqual(levels, []);
    });

    it('fails only on a round that began after the time-out', async () => {
      const port = await open(BUSY);
      let rounds = 0;
      kernel.sense = () => (rounds++, 1);
      const slowRound = { ...poll(20000), transfers: [wait(30000), read] };
      await assert.rejects(port.run([slowRound]), { message: 'still busy' });
      assert.equal(rounds, 2);
    });
  });
});
