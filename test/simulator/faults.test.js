const assert = require('node:assert/strict');
const fc = require('fast-check');
const { I2C, i2c, onGpio, opened, readText, UART, uart, VFD, wait } = require('./bench');

describe('simulated faults', () => {
  it('fails I2C calls while unplugged, and is deaf for 40 ms once back', async () => {
    const sim = await opened({}, { ...I2C, backpack: 'pcf8574' });
    const letterO = i2c(0x49, 0x4d, 0x49);
    sim.unplug();
    await assert.rejects(sim.run([letterO]), /0x27 on I2C bus 1/);
    sim.plug();
    await sim.run([letterO]);
    assert.equal(readText(sim)[0], '');
    await sim.run([wait(40_000), letterO]);
    assert.equal(readText(sim)[0], 'O');
  });

  it('reports a lost UART once, and does not open until it is back', async () => {
    const sim = await opened({ profile: VFD }, UART);
    const losses = [];
    await sim.open(({ message }) => losses.push(message));
    sim.unplug();
    sim.unplug();
    assert.match(losses.join('|'), /^[^|]*\/dev\/serial0[^|]*$/);
    await assert.rejects(sim.run([uart('A')]), /\/dev\/serial0/);
    await assert.rejects(sim.open(assert.fail), /\/dev\/serial0/);
    sim.plug();
    await sim.open(assert.fail);
    await sim.run([wait(8000), uart('A')]);
    assert.equal(readText(sim)[0], 'A');
  });

  it('loses GPIO writes silently while unplugged', async () => {
    const lcd = await onGpio({});
    lcd.sim.unplug();
    await lcd.data('lost');
    assert.equal(lcd.sim.appearance().brightness, 0);
    lcd.sim.plug();
    await lcd.data('A');
    assert.equal(readText(lcd.sim)[0], 'A');
  });

  it('comes back from a power cut blank and off, with noise in CGRAM', async () => {
    const lcd = await onGpio({});
    await lcd.command(0x38, 0x0c);
    await lcd.data('A');
    lcd.sim.powerCut();
    assert.deepEqual([readText(lcd.sim), lcd.sim.appearance().power], [['', ''], false]);
    assert.ok(new Set(lcd.chip.cgram).size > 16);
  });

  it('puts a four-bit bus out of step with a stray pulse', async () => {
    const lcd = await onGpio({}, { width: 4 });
    await lcd.nibbles(3, 3, 3, 2);
    lcd.sim.strayStrobe(true, 0x50);
    await lcd.data('AB');
    assert.equal(readText(lcd.sim)[0], '\x54\x14');
  });

  it('cuts only the next run, leaving a serial command half sent', async () => {
    const sim = await opened({ profile: VFD }, UART);
    sim.cutOff(2);
    await sim.run([uart('A', 0x0f, 0x85, 'B')]);
    await sim.run([uart(0xc0, 'C')]);
    sim.strayStrobe(true, 0x21);
    assert.deepEqual(readText(sim), ['A', 'C!']);
  });

  it('counts misuse after a fault, and throws again once trusted', async () => {
    const { sim, pulse } = await onGpio({});
    const hasty = [pulse(1, 0x41, 5), pulse(1, 0x42)];
    sim.powerCut();
    await sim.run(hasty);
    assert.deepEqual([readText(sim)[0], sim.tolerated], ['AB', 1]);
    sim.trust();
    await assert.rejects(sim.run(hasty), /while busy/);
  });

  it('scrambles the same way for the same seed', async () => {
    const scrambled = async (seed) => {
      const { sim } = await onGpio({ profile: VFD });
      sim.scramble(seed);
      return sim.appearance();
    };
    assert.deepEqual(await scrambled(1), await scrambled(1));
    assert.notDeepEqual((await scrambled(1)).dots, (await scrambled(2)).dots);
  });

  for (const [profile, setUp] of Object.entries({ hd44780: [], sa8016: [], ks0078: [0x2c, 0x09, 0x28], [VFD]: [] })) {
    it(`brings the ${profile} back from any state with nibbles 3, 8, 3, 3, 3, 2`, async () => {
      const strays = fc.array(fc.tuple(fc.boolean(), fc.nat(255)), { maxLength: 5 });
      const property = fc.asyncProperty(fc.integer(), strays, async (seed, pulses) => {
        const lcd = await onGpio({ profile }, { width: 4 });
        lcd.sim.scramble(seed);
        for (const [rs, lines] of pulses) lcd.sim.strayStrobe(rs, lines);
        await lcd.nibbles(3, 8, 3, 3, 3, 2);
        lcd.sim.trust();
        await lcd.command(0x28, ...setUp, 0x0c, 0x06, 0x02);
        await lcd.data('OK');
        assert.equal(readText(lcd.sim)[0].slice(0, 2), 'OK');
      });
      await fc.assert(property, { seed: 1, numRuns: 150 });
    });
  }
});
