// The graphic emulators, fed with the datasheets' bytes and not by our drivers.
const assert = require('node:assert/strict');
const { PROFILES } = require('../../dist/lib/drivers/modules');
const { direct } = require('../support/direct');
const { i2c, opened, pins, wait } = require('./bench');

const I2C = { kind: 'i2c' };
const SPI = { kind: 'spi', rs: 24, reset: 25 };
const [DATA, RESET] = [1, 2];
const stream = (...bytes) => ({ type: 'spi-write', bytes: Uint8Array.from(bytes) });
const command = (...bytes) => [pins([RESET, 0]), stream(...bytes)];
const data = (...bytes) => [pins([RESET | DATA, 0]), stream(...bytes)];
const reset = (lowUs, thenUs) => pins([0, lowUs], [RESET, thenUs]);
const nibbles = (...bytes) => bytes.flatMap((byte) => [byte & 0xf0, (byte << 4) & 0xf0]);

function listDots(sim, width = 128) {
  const { dots, power } = sim.appearance();
  return power ? [...dots.keys()].filter((n) => dots[n]).map((n) => [n % width, Math.floor(n / width)]) : 'dark';
}

async function blank(profile, wiring, settings) {
  const sim = await opened({ profile, ...settings }, wiring);
  sim.controllers[0].ram.fill(0);
  return sim;
}

describe('simulator: graphic controllers', () => {
  it('has an emulator for every profile', async () => {
    for (const { id } of PROFILES) {
      const lcd = await direct({ profile: id });
      await lcd.send('print', { payload: 'Hi' });
      assert.match(lcd.glass().dots.join(''), /#/, id);
    }
  });

  it('lights an SSD1306 only with its pump, upright with A1 C8', async () => {
    const sim = await blank('ssd1306', I2C);
    await sim.run([i2c(0x00, 0xa1, 0xc8, 0xaf), i2c(0x80, 0xb1, 0x80, 0x03, 0x80, 0x11, 0x40, 0x05)]);
    assert.equal(listDots(sim), 'dark');
    await sim.run([i2c(0x00, 0x8d), i2c(0x00, 0x14)]); // a command outlasts the end of a write
    assert.deepEqual(listDots(sim), [
      [19, 8],
      [19, 10],
    ]);
    await sim.run([i2c(0x00, 0xc0)]);
    assert.deepEqual(listDots(sim), [
      [19, 53],
      [19, 55],
    ]);
  });

  it("fills an SSD1306's window across, or down", async () => {
    for (const [mode, second] of [
      [0x00, [6, 8]],
      [0x01, [5, 16]],
    ]) {
      const sim = await blank('ssd1306', SPI);
      await sim.run([
        ...command(0x8d, 0x14, 0xa1, 0xc8, 0xaf, 0x20, mode, 0x21, 5, 6, 0x22, 1, 2),
        ...data(0, 1, 0, 1),
      ]);
      assert.deepEqual(listDots(sim), [second, [6, 16]]);
    }
  });

  for (const [profile, start, column] of [
    ['sh1106', [0xa1, 0xc8], 2],
    ['st7567', [0xa1, 0xc0, 0x2f], 4],
    ['uc1701', [0xa0, 0xc8, 0x2f], 0],
  ]) {
    it(`has the first dot of a ${profile} at column ${column}`, async () => {
      const sim = await blank(profile, SPI);
      await sim.run([...command(...start, 0xaf, 0xb0, column, 0x10), ...data(0x01)]);
      assert.deepEqual(listDots(sim), [[0, 0]]);
    });
  }

  it('runs a PCD8544 on from one bank to the next, once it has been reset', async () => {
    await assert.rejects((await blank('pcd8544', SPI)).run(command(0x20)), /before the first reset/);
    const sim = await opened({ profile: 'pcd8544' }, SPI);
    await sim.run([reset(1, 1), ...data(...Array(504).fill(0)), ...command(0x20, 0x0c, 0xd3, 0x40), ...data(1, 2)]);
    assert.deepEqual(listDots(sim, 84), [
      [83, 0],
      [0, 9],
    ]);
    await assert.rejects(sim.run(command(0x21, 0x80 + 91)), /over 8.5 V/);
  });

  it("puts an ST7920's ninth word in the lower half", async () => {
    const sim = await blank('st7920', { kind: 'spi' });
    await sim.run([stream(0xf8, ...nibbles(0x30, 0x0c, 0x34, 0x36, 0x81, 0x88), 0xfa, ...nibbles(0x80, 0x01))]);
    assert.deepEqual(listDots(sim), [
      [0, 33],
      [15, 33],
    ]);
  });

  for (const [profile, transfers, words] of [
    ['sh1106', command(0x8d), /no command/],
    ['sh1106', command(0xaf, 0xad, 0x8b), /while the display was on/],
    ['ssd1306', [...command(0x0f, 0x17), ...data(0, 0)], /past the last column/],
    ['ssd1306', [...command(0x2f), ...data(0)], /while the picture scrolls/],
    ['ssd1306', command(0x20, 0x00, 0xb0), /another addressing mode/],
  ]) {
    it(`${profile} refuses ${words.source}`, async () => {
      await assert.rejects((await blank(profile, SPI)).run(transfers), words);
    });
  }

  // At 1 MHz the two nibbles of the ST7920's next byte take 16 µs of its wait.
  const WAITS = [
    ['ssd1306', 'the reset pulse', 3, (us) => [reset(us, 10)]],
    ['sh1106', 'the reset pulse', 10, (us) => [reset(us, 10)]],
    ['sh1106', 'its converter', 100_000, (us) => [...command(0xad, 0x8b), wait(us), ...command(0xaf)]],
    ['uc1701', 'the time after reset', 6000, (us) => [reset(3, us), ...command(0xe3)]],
    ['uc1701', 'the reset command', 6000, (us) => [...command(0xe2), wait(us), ...command(0xe3)]],
    ['st7567', 'the reset pulse', 1000, (us) => [reset(us, 1000)]],
    ['pcd8544', 'the reset pulse', 0.1, (us) => [reset(us, 1)]],
    ['st7920', 'a byte', 72, (us) => [stream(0xf8, ...nibbles(0x30)), wait(us - 16), stream(...nibbles(0x30))]],
    ['st7920', 'Clear', 1600, (us) => [stream(0xf8, ...nibbles(0x01)), wait(us - 16), stream(...nibbles(0x30))]],
  ];
  for (const [profile, what, us, wrap] of WAITS) {
    it(`${profile} catches a wait 10 % short for ${what}`, async () => {
      const run = async (time) => (await opened({ profile }, { ...SPI, speedHz: 1e6 })).run(wrap(time));
      await run(us);
      await assert.rejects(run(0.9 * us), /misused/);
    });
  }
});
