const assert = require('node:assert/strict');
const { codes, i2c, onGpio, opened, readText, wait } = require('./bench');

/** So fast that the bytes themselves take no time to speak of. */
const INSTANT = { i2cHz: 1e10 };
const AMPLE_US = 5000;

async function onI2c(settings) {
  const sim = await opened(settings, { kind: 'i2c' }, INSTANT);
  const send = (control, bytes) => sim.run(bytes.flatMap((byte) => [i2c(control, byte), wait(AMPLE_US)]));
  return {
    sim,
    command: (...bytes) => send(0x00, bytes),
    data: (text) => send(0x40, codes(text)),
    light: (address, ...writes) =>
      sim.run(writes.map((bytes) => ({ type: 'i2c-try', address, bytes: Uint8Array.from(bytes) }))),
  };
}

describe('each character emulator catches a wait that is 10 % short', () => {
  for (const [profile, what, control, byte, us] of [
    ['aip31068', 'a command', 0x00, 0x06, 55.5],
    ['aip31068', 'a character', 0x40, 0x41, 61.2],
    ['aip31068', 'Clear', 0x00, 0x01, 2175],
    ['st7032', 'a command', 0x00, 0x06, 26.3],
    ['st7032', 'a character', 0x40, 0x41, 26.3],
    ['st7032', 'Clear', 0x00, 0x01, 2000],
    ['us2066', 'a command', 0x00, 0x06, 37],
    ['us2066', 'a character', 0x40, 0x41, 37],
    ['us2066', 'Clear', 0x00, 0x01, 2000],
  ]) {
    it(`after ${what} on the ${profile}`, async () => {
      const { sim } = await onI2c({ profile });
      const follow = (gapUs) => sim.run([wait(AMPLE_US), i2c(control, byte), wait(gapUs), i2c(0x00, 0x80)]);
      await follow(us);
      await assert.rejects(follow(0.9 * us), /while busy/);
    });
  }

  for (const [profile, us] of [
    ['hd44780', 40_000],
    ['ks0078', 40_000],
    ['sa8016', 60_000],
    ['gu128x32f-7806a', 8000],
    ['ws0010', 500_000],
    ['aip31068', 50_000],
    ['st7032', 40_000],
    ['us2066', 50_000],
  ]) {
    it(`after power comes to the ${profile}`, async () => {
      const start = async (gapUs) => {
        const hasPins = !['aip31068', 'st7032', 'us2066'].includes(profile);
        const { sim, command } = await (hasPins ? onGpio : onI2c)({ profile });
        sim.absenceNoticed = true;
        sim.plug();
        sim.trust();
        await sim.run([wait(gapUs)]);
        await command(0x38);
      };
      await start(us);
      await assert.rejects(start(0.9 * us), /before the power-up/);
    });
  }

  it("after the WS0010's power is switched on", async () => {
    const { sim, pulse } = await onGpio({ profile: 'ws0010' });
    await sim.run([pulse(0, 0x17, 10_000), pulse(0, 0x06)]);
    await assert.rejects(sim.run([pulse(0, 0x17, 9000), pulse(0, 0x06)]), /power had settled/);
  });
});

describe('simulated relatives of the HD44780', () => {
  it('an ST7032 stays blank after a plain start, and has no CGRAM address while extended', async () => {
    const { sim, command, data } = await onI2c({ profile: 'st7032' });
    await command(0x38, 0x0c);
    assert.equal(sim.appearance().power, false);
    await command(0x39, 0x14, 0x73, 0x56, 0x6c);
    await data('A');
    assert.deepEqual([sim.appearance().power, readText(sim)[0], sim.controllers[0].contrast], [true, 'A', 35]);
  });

  it('an ST7032 on 5 V refuses its booster', async () => {
    const { command } = await onI2c({ profile: 'st7032', supply: 5 });
    await assert.rejects(command(0x39, 0x56), /booster/);
  });

  it('a US2066 takes an address for a command while it is in its OLED table', async () => {
    const { sim, command, data } = await onI2c({ profile: 'us2066', size: '20x4', contrast: 100 });
    await command(0x2a, 0x09, 0x79, 0x81, 0x33, 0x78, 0x28, 0xa1, 0x0c);
    await data('A');
    assert.deepEqual([readText(sim), sim.appearance().brightness], [['', ' A', '', ''], 20]);
  });

  it('a WS0010 is put in step by five nibbles 0, and is dark without its power', async () => {
    const lcd = await onGpio({ profile: 'ws0010' }, { width: 4 });
    await lcd.nibbles(2, 2, 8, 12, ...[0, 0, 0, 0, 0], 2, 2, 10);
    await lcd.command(0x80, 0x0c);
    await lcd.data('A');
    assert.deepEqual([readText(lcd.sim)[0], lcd.chip.font, lcd.sim.appearance().power], ['A', 2, false]);
    await lcd.command(0x17);
    assert.equal(lcd.sim.appearance().power, true);
  });

  it('a PCA9633 sleeps until it is woken, and answers only at its address', async () => {
    const { sim, light } = await onI2c({ profile: 'grove-rgb-v4' });
    assert.deepEqual(await light(0x30, [0, 0]), [0]);
    await light(0x62, [0x08, 0xff], [0x04, 0xff]);
    assert.equal(sim.appearance().brightness, 0);
    await light(0x62, [0x00, 0x00]);
    assert.deepEqual(sim.appearance().color, [1, 0, 0]);
  });

  it('an SGM31323 glows at a current of 0', async () => {
    const { sim, light } = await onI2c({ profile: 'grove-rgb-v5' });
    await light(0x30, [0x08, 0x00], [0x04, 0x10]);
    assert.deepEqual([sim.appearance().color, sim.appearance().brightness], [[0, 0, 1], 1]);
  });

  it('an SN3193 changes only at its update register', async () => {
    const { sim, light } = await onI2c({ profile: 'waveshare-i2c' });
    await light(0x6b, [0x00, 0x20], [0x04, 0xff]);
    assert.equal(sim.appearance().brightness, 0);
    await light(0x6b, [0x07, 0x00]);
    assert.equal(sim.appearance().brightness, 100);
  });
});
