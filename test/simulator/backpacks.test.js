const assert = require('node:assert/strict');
const { parseDevice } = require('../../dist/lib/drivers/device');
const { parseWiring } = require('../../dist/lib/links/parse-wiring');
const { I2C, i2c, onGpio, opened, pins, SPI, spi, readText, VFD, wait } = require('./bench');

const READ = { type: 'i2c-read' };

/** Start-up, 28h, 0Ch, 01h and "A", as the pin levels of a backpack with these masks; each list is one nibble. */
function hello({ rs, e, data, light }) {
  const nibbles = [3, 3, 3, 2, 2, 8, 0, 12, 0, 1, 0x14, 0x11];
  return nibbles.map((nibble) => {
    const levels = data.reduce((sum, mask, n) => sum | ((nibble >> n) & 1 ? mask : 0), light | (nibble > 15 ? rs : 0));
    return [levels, levels | e, levels];
  });
}

const paced = (nibbles, send) => nibbles.flatMap((levels) => [send(levels), wait(5000)]);
const PCF8574 = { rs: 0x01, e: 0x04, data: [0x10, 0x20, 0x40, 0x80], light: 0x08 };

describe('simulated backpacks', () => {
  for (const [id, masks] of Object.entries({
    pcf8574: PCF8574,
    'pcf8574-inverted': { ...PCF8574, light: 0 },
    mjkdz: { rs: 0x40, e: 0x10, data: [1, 2, 4, 8], light: 0 },
    lcdxio: { rs: 0x10, e: 0x40, data: [1, 2, 4, 8], light: 0 },
  })) {
    it(`shows text through ${id}, whose E has been high since power came`, async () => {
      const sim = await opened({}, { ...I2C, backpack: id });
      await sim.run(paced(hello(masks), (levels) => i2c(...levels)));
      assert.deepEqual([readText(sim), sim.appearance().brightness], [['A', ''], 100]);
      await sim.run([i2c(masks.light ? 0x00 : 0x88)]);
      assert.equal(sim.appearance().brightness, id === 'lcdxio' ? 100 : 0);
    });
  }

  async function onPcf8574(options) {
    const sim = await opened({}, { ...I2C, backpack: 'pcf8574', readBack: true }, options);
    await sim.run([i2c(0x08), wait(60), ...paced(hello(PCF8574), (levels) => i2c(...levels))]);
    return sim;
  }

  it('gives each I2C byte nine clocks, so that two are too few for a character at 400 kHz', async () => {
    const twoCharacters = i2c(0x4d, 0x49, 0x2d, 0x29, 0x4d, 0x49, 0x3d, 0x39);
    const sim = await onPcf8574();
    const {
      elapsedUs,
      traffic: { bytes },
    } = sim;
    await sim.run([twoCharacters]);
    assert.deepEqual([sim.elapsedUs - elapsedUs, sim.traffic], [810, { calls: 2, bytes: bytes + 9 }]);
    assert.equal(readText(sim)[0], 'ABC');
    assert.deepEqual(await sim.open(() => {}), { i2cHz: 100_000 });
    await assert.rejects((await onPcf8574({ i2cHz: 400_000 })).run([twoCharacters]), /while busy/);
  });

  it('reads through a PCF8574 only while its data pins are high', async () => {
    const sim = await onPcf8574();
    const nibble = [i2c(0xfa, 0xfe), READ];
    assert.deepEqual(await sim.run([...nibble, ...nibble, i2c(0xfa)]), [0x0e, 0x1e]);
    await assert.rejects(sim.run([i2c(0x0e)]), /bus contention/);
  });

  const ADAFRUIT = { rs: 0x02, e: 0x04, data: [0x08, 0x10, 0x20, 0x40], light: 0x80 };
  for (const [setUp, transfers, text] of [
    ['outputs and SEQOP', [i2c(0x05, 0x20), i2c(0x00, 0x00)], 'A'],
    ['no SEQOP', [i2c(0x00, 0x00)], ''],
    ['its pins still inputs', [i2c(0x05, 0x20)], ''],
  ]) {
    it(`shows "${text}" through an MCP23008 with ${setUp}`, async () => {
      const sim = await opened({}, { ...I2C, backpack: 'mcp23008' });
      const run = sim.run([...transfers, ...paced(hello(ADAFRUIT), (levels) => i2c(0x09, ...levels))]);
      await (text ? run : run.catch(() => {}));
      assert.equal(readText(sim)[0], text);
    });
  }

  it('toggles between the ports of an MCP23017, for text, colour and reads', async () => {
    const sim = await opened({}, { ...I2C, backpack: 'rgb-plate', readBack: true });
    assert.deepEqual([sim.appearance().color, sim.appearance().brightness], [[0, 0, 0], 0]);
    const portB = hello({ rs: 0x80, e: 0x20, data: [0x10, 0x08, 0x04, 0x02], light: 0x01 });
    await sim.run([i2c(0x0a, 0x20), i2c(0x00, 0x3f, 0x00)]);
    await sim.run(paced(portB, (levels) => i2c(0x13, ...levels.flatMap((b) => [b, 0x80]))));
    assert.deepEqual([readText(sim)[0], sim.appearance().color], ['A', [1, 0, 0]]);
    const nibble = [i2c(0x13, 0x41), i2c(0x13, 0x61), i2c(0x13), READ];
    assert.deepEqual(await sim.run([i2c(0x01, 0x1e), ...nibble, ...nibble]), [0x61, 0x71]);
    await assert.rejects(sim.run([i2c(0x01, 0x00)]), /bus contention/);
  });

  it("moves an MCP23017's registers when BANK is set, until IOCON is cleared at 05h", async () => {
    const sim = await opened({}, { ...I2C, backpack: 'rgb-plate' });
    assert.deepEqual(await sim.run([i2c(0x0a, 0x80), i2c(0x10), READ, i2c(0x05, 0x00), i2c(0x10), READ]), [0xff, 0x00]);
  });

  it('latches a 74HC595 after the delay of each byte', async () => {
    const sim = await opened({}, { ...SPI, speedHz: 8e6, backpack: '74hc595' });
    await sim.run([spi(hello({ ...ADAFRUIT, data: ADAFRUIT.data.toReversed() }))]);
    assert.equal(readText(sim)[0], 'A');
    const twoCharacters = (delayed) => ({
      ...spi([0x96, 0x92, 0xc6, 0xc2, 0x96, 0x92, 0xc6, 0xc2]),
      delaysUs: Uint16Array.from({ length: 8 }, (_, n) => (n === delayed ? 60 : 0)),
    });
    await sim.run([wait(60), twoCharacters(4), wait(60)]);
    await assert.rejects(sim.run([twoCharacters(3)]), /while busy/);
  });

  it('follows a backlight pin and a PWM channel', async () => {
    const { sim, E } = await onGpio({}, { backlight: 12 });
    await sim.run([pins([0, 0])]);
    assert.equal(sim.appearance().brightness, 0);
    await sim.run([pins([E * 2, 0])]);
    assert.equal(sim.appearance().brightness, 100);
    const dimmed = (await onGpio({}, { pwmChannel: 0 })).sim;
    await dimmed.run([{ type: 'pwm', duty: 0.35 }]);
    assert.equal(dimmed.appearance().brightness, 35);
  });
});

describe('the wiring that "simulated" stands for', () => {
  const makeWiring = (settings, readBack) => parseWiring({ readBack }, parseDevice(settings));

  it('is a PCF8574 for the HD44780 family, with E2 on the R/W bit of a 40x4', () => {
    const { description, backpack, readBack } = makeWiring({}, true);
    assert.deepEqual([description, backpack.expander, readBack], ['I2C 1, 0x27', 'pcf8574', true]);
    const { rw, e2 } = makeWiring({ size: '40x4' }, false).backpack;
    assert.deepEqual([rw, e2], [undefined, 1]);
  });

  it('is GPIO, with no pin used twice, for the rest', () => {
    for (const [settings, width, count] of [
      [{ size: '40x4' }, 4, 9],
      [{ profile: 'sa8016' }, 8, 12],
      [{ profile: VFD }, 8, 11],
    ]) {
      const { lines } = makeWiring(settings, true).spec.gpio;
      const data = lines.filter(({ signal }) => /^D\d/.test(signal));
      assert.deepEqual([data.length, new Set(lines.map(({ pin }) => pin)).size], [width, count]);
    }
  });
});
