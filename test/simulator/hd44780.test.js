const assert = require('node:assert/strict');
const { codes, onGpio, readText } = require('./bench');

async function started(settings = {}, functionSet = 0x38) {
  const lcd = await onGpio(settings);
  await lcd.command(functionSet, 0x0c);
  return lcd;
}

describe('simulated HD44780 family', () => {
  it('powers up blank and off, on eight bits and one line', async () => {
    const { sim, chip } = await onGpio({});
    assert.deepEqual([chip.eightBit, chip.lines, chip.increment, sim.appearance().power], [true, 1, true, false]);
    assert.deepEqual(readText(sim), ['', '']);
  });

  it('starts up on four bits', async () => {
    const lcd = await onGpio({}, { width: 4 });
    await lcd.nibbles(3, 3, 3, 2);
    await lcd.command(0x28, 0x0e, 0x01, 0x06, 0xc1);
    await lcd.data('Hi');
    assert.deepEqual(readText(lcd.sim), ['', ' Hi']);
    assert.deepEqual(lcd.sim.appearance().cursor, { row: 1, column: 3, underline: true, blink: false });
    assert.equal(await lcd.read(0), 0x43);
  });

  it('counts through a 20x4 in the order of rows 1, 3, 2, 4, and round', async () => {
    const lcd = await started({ size: '20x4' });
    await lcd.data(...['a', 'b', 'c', 'd'].map((letter) => letter.repeat(20)), 'e');
    assert.deepEqual(readText(lcd.sim), ['e' + 'a'.repeat(19), 'c'.repeat(20), 'b'.repeat(20), 'd'.repeat(20)]);
  });

  it('counts down from 00h to 67h and from 40h to 27h', async () => {
    const lcd = await started();
    await lcd.command(0x10);
    assert.equal(await lcd.read(0), 0x67);
    await lcd.command(0xc0, 0x04);
    await lcd.data('x');
    assert.equal(await lcd.read(0), 0x27);
  });

  it('leaves the second line dark in one-line mode', async () => {
    const lcd = await started({ size: '16x1-split' });
    await lcd.command(0xc0);
    await lcd.data('right');
    assert.deepEqual(readText(lcd.sim), ['        right']);
    await lcd.command(0x30);
    assert.deepEqual(readText(lcd.sim), ['']);
  });

  it('shifts each line round by itself, and Home undoes it', async () => {
    const lcd = await started();
    await lcd.data('abc');
    await lcd.command(0xe7);
    await lcd.data('z');
    await lcd.command(0x1c);
    assert.deepEqual(readText(lcd.sim), [' abc', 'z']);
    await lcd.command(0x18, 0x18);
    assert.deepEqual(readText(lcd.sim), ['bc', '']);
    await lcd.command(0x02);
    assert.deepEqual(readText(lcd.sim), ['abc', '']);
  });

  it('shifts with each character in entry mode 07h, but not with glyph rows', async () => {
    const lcd = await started();
    await lcd.command(0x07, 0x84);
    await lcd.data('ab');
    await lcd.command(0x40);
    await lcd.data(1, 2, 3);
    assert.deepEqual(readText(lcd.sim), ['  ab', '']);
  });

  it('clears memory, shift and direction, and keeps the shift bit', async () => {
    const lcd = await started();
    await lcd.command(0x05);
    await lcd.data('ab');
    await lcd.command(0x01);
    const { shift, address, increment, autoShift, ddram } = lcd.chip;
    assert.deepEqual([shift, address, increment, autoShift, ddram[0]], [0, 0, true, true, 0x20]);
  });

  it('shows a glyph under two codes, five bits a row', async () => {
    const lcd = await started();
    await lcd.command(0x48);
    await lcd.data(0xff, 2, 3, 4, 5, 6, 7, 8);
    await lcd.command(0x80);
    await lcd.data(0x01, 0x09, 0x10);
    const pattern = [31, 2, 3, 4, 5, 6, 7, 8];
    assert.deepEqual(lcd.sim.appearance().cells[0].slice(0, 3), [
      { code: 1, pattern },
      { code: 9, pattern },
      { code: 16 },
    ]);
  });

  it('takes eleven rows from sixteen addresses in the tall font', async () => {
    const lcd = await started({ size: '16x1' }, 0x34);
    const pattern = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
    await lcd.command(0x50);
    await lcd.data(...pattern);
    await lcd.command(0x80);
    await lcd.data(0x02);
    assert.deepEqual(lcd.sim.appearance().cells[0][0], { code: 2, pattern });
  });

  it('reads data after an address is set, and stale data after a write', async () => {
    const lcd = await started({ profile: 'ks0066u' });
    await lcd.data('abc');
    await lcd.command(0x80);
    assert.deepEqual([await lcd.read(1), await lcd.read(1)], codes('ab'));
    await lcd.command(0x80);
    await lcd.data('x');
    assert.notEqual(await lcd.read(1), codes('b')[0]);
  });

  it('has four lines on a KS0078 only after 3C 09 38', async () => {
    const lcd = await started({ profile: 'ks0078', size: '24x4' });
    await lcd.command(0xe0);
    await lcd.data('four');
    assert.deepEqual(readText(lcd.sim), ['', '', '', '']);
    await lcd.command(0x3c, 0x09, 0x38, 0x97);
    await lcd.data('12');
    assert.deepEqual(readText(lcd.sim), [`${' '.repeat(23)}1`, '2', '', 'four']);
    assert.equal(lcd.sim.appearance().power, true);
  });

  it('has two controllers on a 40x4', async () => {
    const { sim, byte, E } = await onGpio({ size: '40x4' }, { e2: 12 });
    const E2 = E * 2;
    await sim.run([byte(0, 0x38, 5000, E | E2), byte(0, 0x0c, 500, E), byte(0, 0x0d, 500, E2)].flat());
    await sim.run([byte(1, 0x41, 500, E), byte(1, 0x42, 500, E2)].flat());
    assert.deepEqual(readText(sim), ['A', '', 'B', '']);
    assert.deepEqual(sim.appearance().cursor, { row: 2, column: 1, underline: false, blink: true });
  });
});
