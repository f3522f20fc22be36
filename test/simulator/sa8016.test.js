const assert = require('node:assert/strict');
const { onGpio, opened, pins, SPI, spi, readText, wait } = require('./bench');

const SA8016 = { profile: 'sa8016' };

describe('simulated SA8016', () => {
  it('takes bias and direction with EXT set, in place of entry mode and addresses', async () => {
    const lcd = await onGpio(SA8016);
    await lcd.command(0x3c, 0x05, 0x4a, 0x85, 0x38);
    const { bias, mirror, increment, autoShift, address, inCgram } = lcd.chip;
    assert.deepEqual([bias, mirror, increment, autoShift, address, inCgram], [1, 10, true, false, 0, false]);
  });

  it('stores the font page with each character, and does not blink', async () => {
    const lcd = await onGpio(SA8016);
    await lcd.command(0x0d);
    await lcd.data(0x01);
    assert.equal(lcd.sim.appearance().cursor, null);
    await lcd.command(0x0c);
    await lcd.data(0x41);
    assert.deepEqual(lcd.sim.appearance().cells[0].slice(0, 2), [{ code: 0x101 }, { code: 0x41 }]);
  });

  it('counts from 39 to 0, and increments again after Home', async () => {
    const lcd = await onGpio(SA8016);
    await lcd.command(0x04, 0x02, 0xa7);
    await lcd.data('ab');
    assert.deepEqual(readText(lcd.sim), ['b', '']);
  });

  it('needs 60 µs from one write pulse to the next', async () => {
    const { sim, pulse } = await onGpio(SA8016);
    await sim.run([pulse(1, 0x41, 59), pulse(1, 0x42, 58)]);
    await assert.rejects(sim.run([pulse(1, 0x43)]), /E cycle was 59.00 µs, but it must be at least 60/);
  });

  it('starts a new byte when RS changes', async () => {
    const lcd = await onGpio(SA8016, { width: 4 });
    await lcd.nibbles(3, 3, 3, 2, 2, 8, 12);
    await lcd.data('A');
    assert.deepEqual(readText(lcd.sim), ['A', '']);
  });

  it('starts afresh 60 ms after a reset', async () => {
    const RESET = 0x800;
    const lcd = await onGpio(SA8016, { reset: 12, idle: RESET });
    await lcd.data('old');
    await lcd.sim.run([pins([0, 1], [RESET, 59_990])]);
    await assert.rejects(lcd.data('x'), /reset time/);
    await lcd.data('new');
    assert.deepEqual(readText(lcd.sim), ['new', '']);
  });

  it('follows the RS pin on four wires', async () => {
    const sim = await opened(SA8016, { ...SPI, rs: 25 });
    await sim.run([spi([0x38, 0xc0], 0), pins([1, 0]), spi(['Hi'], 0)]);
    assert.deepEqual([readText(sim), sim.elapsedUs], [['', 'Hi'], 320]);
  });

  it('counts data bytes on three wires', async () => {
    const sim = await opened(SA8016, SPI);
    await sim.run([spi([0xc1, 0x3c, 0x81, 'Hi', 0x38, 0x0c])]);
    assert.deepEqual([readText(sim), sim.appearance().power], [['', ' Hi'], true]);
    await assert.rejects(sim.run([spi([0x3c, 0xd0])]), /data length of 81/);
  });

  it('is busy for 54 µs after a serial byte, and takes at most 400 kHz', async () => {
    const sim = await opened(SA8016, { ...SPI, speedHz: 400_000 });
    await sim.run([spi([0x0c, 0x0c], 34), wait(100)]);
    await assert.rejects(sim.run([spi([0x0c, 0x0c], 33)]), /while busy/);
    const hurried = await opened(SA8016, SPI);
    hurried.wiring.spec.spi.speedHz = 500_000;
    await assert.rejects(hurried.run([spi([0x0c])]), /400 kHz/);
  });
});
