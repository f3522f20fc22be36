const assert = require('node:assert/strict');
const { onGpio, pins, readText, VFD, wait } = require('./bench');

describe('simulator: timing and misuse on the parallel bus', () => {
  /** Sends a byte, and the next with its falling edge `gapUs` later. */
  async function follow(settings, rs, byte, gapUs) {
    const lcd = await onGpio(settings);
    await lcd.command(0x38, 0x38, 0x0c);
    await lcd.sim.run([lcd.pulse(rs, byte, gapUs - 1), lcd.pulse(0, 0x80)]);
  }

  for (const [profile, what, rs, byte, us] of [
    ['hd44780', 'a command', 0, 0x06, 52.6],
    ['st7066u', 'a character', 1, 0x41, 52.6],
    ['st7066u', 'Clear', 0, 0x01, 2160],
    ['ks0066u', 'a command', 0, 0x06, 55.5],
    ['ks0066u', 'a character', 1, 0x41, 61.2],
    ['ks0066u', 'Home', 0, 0x02, 2174.3],
    ['ks0078', 'a character', 1, 0x41, 65.4],
    ['ks0078', 'Clear', 0, 0x01, 2330.6],
    ['sa8016', 'Home', 0, 0x02, 2218.4],
    ['sa8016', 'Clear', 0, 0x01, 2218.4],
    ['ks0078', 'a command', 0, 0x06, 56.9],
    ['hd44780', 'Clear', 0, 0x01, 2160],
    ['ws0010', 'a character', 1, 0x41, 50],
    ['ws0010', 'Clear', 0, 0x01, 6200],
    [VFD, 'a character', 1, 0x41, 40],
    [VFD, 'Clear', 0, 0x01, 150],
    [VFD, 'Home', 0, 0x02, 500],
    [VFD, 'Display Control', 0, 0x0c, 50],
    [VFD, 'a display shift', 0, 0x18, 150],
  ]) {
    it(`is busy for ${us} µs after ${what} on the ${profile}`, async () => {
      await follow({ profile }, rs, byte, us);
      await assert.rejects(follow({ profile }, rs, byte, us - 0.2), /a write while busy/);
    });
  }

  it('needs 4.1 ms and 100 µs after the first two Function Sets', async () => {
    const wake = async (...gaps) => {
      const { sim, pulse } = await onGpio({}, { width: 4 });
      await sim.run([...gaps.map((us) => pulse(0, 3, us - 1)), pulse(0, 2)]);
    };
    await wake(4100, 100, 53);
    await assert.rejects(wake(4099, 100, 53), /while busy/);
    await assert.rejects(wake(4100, 99, 53), /while busy/);
  });

  it('throws on a call that overlaps another', async () => {
    const { sim } = await onGpio({});
    const first = sim.run([wait(1)]);
    await assert.rejects(sim.run([wait(1)]), /two calls overlap/);
    await first;
    await sim.run([wait(1)]);
  });

  it('judges busy at the first nibble', async () => {
    const lcd = await onGpio({}, { width: 4 });
    await lcd.nibbles(3, 3, 3, 2);
    await assert.rejects(lcd.sim.run([...lcd.byte(1, 0x41, 10), ...lcd.byte(1, 0x42)]), /while busy/);
  });

  const RS = 1;
  const [D0, RW, E] = [2, 0x200, 0x400];
  for (const [error, transfers, wiring] of [
    [/changed as E rose/, [pins([RS | E, 1])]],
    [/changed while E was high/, [pins([E, 1], [RS | E, 1])]],
    [/changed as E fell/, [pins([E, 1], [RS, 1])]],
    [/data, RS or R\/W changed as E fell/, [pins([E, 1], [D0, 1])]],
    [/E pulse was 0.44 µs/, [pins([E, 0.44], [0, 1])]],
    [/E cycle was 0.90 µs/, [pins([E, 0.45], [0, 0.45], [E, 1])]],
    [/bus contention/, [pins([RW, 1], [RW | E, 1])]],
    [/without readBack/, [{ type: 'pin-directions', inputs: 0x1fe }, pins([RW, 1], [RW | E, 1])], { readBack: false }],
    [/i2c on a gpio wiring/, [{ type: 'i2c-read' }]],
  ]) {
    it(`rejects with ${error.source}`, async () => {
      const { sim } = await onGpio({}, wiring);
      await assert.rejects(sim.run(transfers), error);
    });
  }

  it('lets the data change as E rises, in a pulse of 450 ns', async () => {
    const { sim } = await onGpio({});
    await sim.run([pins([RS, 0], [RS | E | (0x41 << 1), 0.45], [RS | (0x41 << 1), 0])]);
    assert.equal(readText(sim)[0], 'A');
  });

  it('rejects a run while closed, and keeps its state for the next open', async () => {
    const lcd = await onGpio({});
    await lcd.data('A');
    await lcd.sim.close();
    await assert.rejects(lcd.sim.run([]), /closed/);
    await lcd.sim.open(() => {});
    await lcd.data('B');
    assert.equal(readText(lcd.sim)[0], 'AB');
  });

  it('keeps virtual time only, and a poll ends when the busy flag clears', async () => {
    const { sim, pulse, readCycle } = await onGpio({});
    const poll = { type: 'poll', transfers: readCycle(0), mask: 0x100, timeoutUs: 10_000, failure: 'still busy' };
    await sim.run([wait(999), pulse(0, 0x01, 0)]);
    assert.equal(sim.elapsedUs, 1000);
    assert.deepEqual(await sim.run([poll]), []);
    assert.ok(sim.elapsedUs >= 3160 && sim.elapsedUs < 3165, String(sim.elapsedUs));
    sim.stickBusy();
    await assert.rejects(sim.run([poll]), { message: 'still busy' });
  });
});
