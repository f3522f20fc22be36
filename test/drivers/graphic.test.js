// Expected bytes are the start-ups and address commands of the datasheets.
const assert = require('node:assert/strict');
const fc = require('fast-check');
const { parseDevice } = require('../../dist/lib/drivers/device');
const { PROFILES } = require('../../dist/lib/drivers/modules');
const { parseWiring } = require('../../dist/lib/links/parse-wiring');
const { direct } = require('../support/direct');

const I2C = { kind: 'i2c' };
const SPI = { kind: 'spi', rs: 24, reset: 25 };
const SERIAL = { kind: 'spi' };

const draw = (isSet, { width, height }) =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => '.#'[+isSet(x, y)]).join(''));
const lopsided = (x, y) => (x * x + 3 * y) % 7 < 3;
const toHex = (bytes) => Buffer.from(bytes).toString('hex').toUpperCase().match(/../g).join(' ');
/** Each run of data stands as its length. */
const commands = (lcd) => lcd.written().replace(/=\w\w( =\w\w)*/g, (run) => `[${run.split(' ').length}]`);
const listPages = (count, column, width) =>
  Array.from({ length: count }, (_, n) => `B${n} ${column} [${width}]`).join(' ');
const showDot = (lcd, x, y) => lcd.send('area', { x1: x, y1: y, x2: x, y2: y });

const FLUSH = 'E3 E3 E3 E3 E3 E3 E3';

describe('the start-up of a graphic panel', () => {
  for (const [size, rows, pins, contrast, column, pages, width] of [
    ['128x64', '3F', '12', 'CF', '00 10', 8, 128],
    ['128x32', '1F', '02', '8F', '00 10', 4, 128],
    ['96x16', '0F', '02', 'AF', '00 10', 2, 96],
    ['64x48', '2F', '12', 'CF', '00 12', 6, 64],
    ['64x32', '1F', '12', 'CF', '00 12', 4, 64],
  ]) {
    it(`ssd1306 ${size}`, async () => {
      assert.equal(
        commands(await direct({ profile: 'ssd1306', size }, I2C)),
        `${FLUSH} AE 2E D5 80 A8 ${rows} D3 00 40 8D 14 20 02 A1 C8 DA ${pins} 81 ${contrast} D9 F1 DB 40 A4 A6 ${listPages(pages, column, width)} AF`,
      );
    });
  }

  const lines = Array.from({ length: 32 }, (_, y) => `${toHex([0x80 + y])} 80 [32]`).join(' ');
  for (const [settings, wiring, expected] of [
    [
      { profile: 'ssd1306', size: '72x40' },
      I2C,
      `${FLUSH} AE 2E D5 80 A8 27 D3 00 40 8D 14 AD 30 20 02 A1 C8 DA 12 81 AF D9 F1 DB 20 A4 A6 ${listPages(5, '0C 11', 72)} AF`,
    ],
    [
      { profile: 'ssd1309' },
      SPI,
      `${FLUSH} FD 12 AE 2E D5 A0 A8 3F D3 00 40 20 00 A1 C8 DA 12 81 7F D9 F1 DB 34 A4 A6 21 00 7F 22 00 07 [1024] AF`,
    ],
    [
      { profile: 'sh1106' },
      I2C,
      `E3 AE D5 80 A8 3F D3 00 40 AD 8B 32 A1 C8 DA 12 81 80 D9 22 DB 35 A4 A6 ${listPages(8, '02 10', 128)} AF`,
    ],
    [{ profile: 'st7567' }, SPI, `E3 E2 40 A1 C0 A3 2C 2E 2F 22 81 39 A4 A6 ${listPages(8, '04 10', 128)} AF`],
    [{ profile: 'uc1701' }, SPI, `E3 E2 40 A0 C8 A2 2C 2E 2F F8 00 23 81 28 A4 A6 ${listPages(8, '00 10', 128)} AF`],
    [{ profile: 'pcd8544' }, SPI, `21 14 B0 04 20 80 40 [504] 0C`],
    [{ profile: 'st7920' }, SERIAL, `30 30 08 01 06 34 36 03 40 02 ${lines} 32 0C 36 36`],
  ]) {
    it(Object.values(settings).join(' '), async () => assert.equal(commands(await direct(settings, wiring)), expected));
  }

  it('takes the settings for glass that differs', async () => {
    for (const [settings, expected] of [
      [
        { profile: 'ssd1306', comPins: 'Sequential', internalReference: 'on', contrast: '100' },
        /AD 30 .* DA 02 81 FF /,
      ],
      [{ profile: 'ssd1306', size: '96x16', columnOffset: 16 }, /21 10 6F 22 00 01 /],
      [{ profile: 'sh1106', columnOffset: '0' }, /B0 00 10 /],
      [
        { profile: 'st7567', lcdBias: '1/9', resistorRatio: 7, contrast: 38, columnOffset: 0 },
        /A2 .* 27 81 18 .* B0 00 10/,
      ],
      [{ profile: 'pcd8544', biasLevel: 3, contrast: 100 }, /^21 13 DA /],
    ]) {
      const lcd = await direct(settings, SPI);
      assert.match(commands(lcd), expected);
      await lcd.send('image', { payload: draw(lopsided, lcd.panel.dots) });
      assert.deepEqual(lcd.glass().dots, draw(lopsided, lcd.panel.dots));
    }
  });
});

describe('a change on a graphic panel', () => {
  it('is one write on I2C: the address in pairs, then data', async () => {
    const lcd = await direct({ profile: 'sh1106' }, I2C);
    await showDot(lcd, 30, 10);
    assert.deepEqual(
      lcd.transfers.map(({ bytes }) => toHex(bytes)),
      ['80 B1 80 00 80 12 40 04'],
    );
  });

  it('has D/C low for the address and high for the data on SPI', async () => {
    const lcd = await direct({ profile: 'pcd8544' }, SPI);
    await showDot(lcd, 83, 47);
    const seen = lcd.transfers.map(({ bytes, levels }) => (bytes ? toHex(bytes) : `D/C ${levels.at(-1) & 1}`));
    assert.deepEqual(seen, ['D3 45', 'D/C 1', '80']);
  });

  it('is a word in nibbles on the ST7920, whose lower half follows the upper', async () => {
    const lcd = await direct({ profile: 'st7920' }, SERIAL);
    await showDot(lcd, 25, 33);
    assert.equal(toHex(lcd.wire()), 'F8 80 10 80 90 FA 00 00 40 00');
  });

  it('is paced on an ST7920 with a fast clock, and selects it with a pin', async () => {
    const lcd = await direct({ profile: 'st7920' }, { ...SERIAL, speedHz: 1e6, selectPin: 8 });
    await showDot(lcd, 0, 0);
    const [select, { delaysUs }, release] = lcd.transfers;
    assert.deepEqual([select.levels[0], release.levels[0]], [1, 0]);
    assert.deepEqual([...delaysUs], [0, 0, 56, 0, 56, 0, 0, 56, 0, 56]);
  });

  it('costs at most 16 bytes for a digit, and nothing where there is none', async () => {
    const lcd = await direct({ profile: 'ssd1306' }, I2C);
    await lcd.send('print', { payload: 'Kitchen 21.4 C' });
    const before = lcd.simulator.traffic.bytes;
    await lcd.send('print', { payload: 'Kitchen 21.5 C' });
    await lcd.send('print', { payload: 'Kitchen 21.5 C' });
    const cost = lcd.simulator.traffic.bytes - before;
    assert.ok(cost > 0 && cost <= 16, `${cost} bytes`);
  });

  it('opens a window for a whole picture on I2C, and is back in page mode for the next change', async () => {
    const lcd = await direct({ profile: 'ssd1306' }, I2C);
    await lcd.send('image', { payload: draw(lopsided, lcd.panel.dots) });
    assert.equal(commands(lcd), '20 00 21 00 7F 22 00 07 [1024] 20 02');
    const flipped = (x, y) => lopsided(x, y) !== (x === 37 && y === 20);
    await lcd.send('image', { payload: draw(flipped, lcd.panel.dots) });
    assert.match(commands(lcd), /^B2 05 12 /);
    assert.deepEqual(lcd.glass().dots, draw(flipped, lcd.panel.dots));
  });

  it('is two writes for a whole picture on SPI', async () => {
    const lcd = await direct({ profile: 'ssd1306' }, SPI);
    await lcd.send('image', { payload: draw((x, y) => x > 2 && lopsided(x, y), lcd.panel.dots) });
    assert.equal(commands(lcd), '21 00 7F 22 00 07 [1024]');
    assert.deepEqual(
      lcd.transfers.map(({ type }) => type),
      ['spi-write', 'pins', 'spi-write'],
    );
  });

  it('leaves each of a series of areas on the glass, and nothing else', async () => {
    const area = fc.record({ x1: fc.nat(127), y1: fc.nat(63), x2: fc.nat(127), y2: fc.nat(63) });
    const profile = fc.constantFrom('ssd1306', 'sh1106', 'pcd8544', 'st7920');
    const covers = ({ x1, y1, x2, y2 }, x, y) => (x - x1) * (x - x2) <= 0 && (y - y1) * (y - y2) <= 0;
    const property = fc.asyncProperty(profile, fc.array(area, { maxLength: 4 }), async (profile, areas) => {
      const lcd = await direct({ profile }, SPI);
      for (const corners of areas) await lcd.send('area', { action: 'invert', ...corners });
      const isSet = (x, y) => areas.filter((corners) => covers(corners, x, y)).length % 2 === 1;
      assert.deepEqual(lcd.glass().dots, draw(isSet, lcd.panel.dots));
    });
    await fc.assert(property, { seed: 12, numRuns: 40 });
  });

  it('turns and mirrors the picture', async () => {
    for (const [settings, expected] of [
      [{ rotation: 90 }, 'B0 0F 17 =01'],
      [{ rotation: '180' }, 'B7 0F 17 =80'],
      [{ rotation: 270 }, 'B7 00 10 =80'],
      [{ mirrorX: true }, 'B0 0F 17 =01'],
      [{ mirrorY: true, rotation: 90 }, 'B7 0F 17 =80'],
    ]) {
      const lcd = await direct({ profile: 'ssd1306', ...settings }, I2C);
      await showDot(lcd, 0, 0);
      assert.equal(lcd.written(), expected);
      await lcd.send('image', { payload: draw(lopsided, lcd.panel.dots) });
      assert.deepEqual(lcd.glass().dots, draw(lopsided, lcd.panel.dots));
    }
  });

  it("scales an OLED's contrast by the level, and switches it off at 0", async () => {
    const lcd = await direct({ profile: 'ssd1306', contrast: 80 }, I2C);
    const sendLevel = async (payload) => (await lcd.send('brightness', { payload }), lcd.written());
    assert.equal(await sendLevel(50), '81 66');
    assert.equal(lcd.glass().brightness, 50);
    assert.equal(await sendLevel(0), 'AE 81 01');
    assert.equal(await sendLevel(100), '81 CC AF');
  });

  it("switches an LCD's light, on a pin of either polarity", async () => {
    for (const backlightActiveLow of [false, true]) {
      const lcd = await direct({ profile: 'pcd8544' }, { ...SPI, backlight: 18, backlightActiveLow });
      await lcd.send('brightness', { payload: 0 });
      assert.deepEqual([lcd.transfers[0].levels[0] & 2, lcd.glass().brightness], [backlightActiveLow ? 2 : 0, 0]);
    }
  });
});

describe('the repair of a graphic panel', () => {
  const MODULES = PROFILES.filter(({ driver }) => 'cellFont' in driver.settings).flatMap(({ id, driver, sizes }) =>
    driver.links.map(({ kind }) => [id, sizes, kind === 'i2c' ? I2C : SPI]),
  );
  const fault = fc.oneof(
    fc.tuple(fc.constant('scramble'), fc.nat()),
    fc.tuple(fc.constant('strayStrobe'), fc.boolean(), fc.constantFrom(0x81, 0x8d, 0xa8, 0xd3, 0x26, 0xf8, 0xfd, 0x20)),
    fc.tuple(fc.constant('cutOff'), fc.nat(600)),
    fc.tuple(fc.constant('powerCut')),
  );

  for (const [profile, sizes, wiring] of MODULES) {
    it(`${profile} on ${wiring.kind}: cannot be seen at any step`, async () => {
      const lcd = await direct({ profile }, wiring);
      await lcd.send('image', { payload: draw(lopsided, lcd.panel.dots) });
      const [before, [chip]] = [lcd.simulator.appearance(), lcd.simulator.controllers];
      lcd.afterStep = () => assert.deepEqual(lcd.simulator.appearance(), before);
      await lcd.repair();
      assert.ok(lcd.wire().length > 504);
      assert.equal(lcd.simulator.controllers[0], chip, 'it was reset');
    });

    it(`${profile} on ${wiring.kind}: puts any fault right`, async () => {
      const display = fc.record({ size: fc.constantFrom(...sizes), rotation: fc.constantFrom(0, 90, 180, 270) });
      const property = fc.asyncProperty(
        display,
        fc.array(fault, { minLength: 1, maxLength: 3 }),
        async (settings, faults) => {
          const lcd = await direct({ profile, ...settings }, wiring);
          const payload = draw(lopsided, lcd.panel.dots);
          for (const [name, ...values] of faults) lcd.simulator[name](...values);
          await lcd.send('image', { payload });
          if (profile === 'pcd8544' && faults.some(([name]) => name === 'powerCut')) lcd.planner.forgetAll();
          await lcd.repair();
          assert.deepEqual([lcd.glass().dots, lcd.glass().brightness], [payload, 100]);
        },
      );
      await fc.assert(property, { seed: 12, numRuns: 15 });
    });
  }

  it('keeps the glass dark after a power cut until its memory is whole', async () => {
    const lcd = await direct({ profile: 'sh1106' }, I2C);
    lcd.simulator.powerCut();
    lcd.afterStep = () => assert.doesNotMatch(lcd.glass().dots.join(''), /#/);
    await lcd.repair();
    assert.equal(lcd.simulator.appearance().power, true);
  });

  it('leaves glass that is switched off dark', async () => {
    const lcd = await direct({ profile: 'ssd1306' }, I2C);
    await lcd.send('brightness', { payload: 0 });
    lcd.afterStep = () => assert.equal(lcd.simulator.appearance().power, false);
    await lcd.repair();
  });
});

describe('the settings of a graphic panel', () => {
  it('give its grid', async () => {
    for (const [settings, expected] of [
      [{ profile: 'SSD1306' }, [21, 8]],
      [{ profile: 'ssd1306', rotation: 90 }, [10, 16]],
      [{ profile: 'ssd1306', size: '128 × 32', cellFont: '9x15' }, [14, 2]],
      [{ profile: 'pcd8544' }, [14, 6]],
    ]) {
      const { columns, rows } = (await direct(settings)).panel.grid;
      assert.deepEqual([columns, rows], expected);
    }
  });

  it('take dots for light on an OLED, and the address 0x3C whatever the backpack', async () => {
    const findLightDots = async (settings) => (await direct(settings)).panel.dots.lightDots;
    const displays = [{ profile: 'sh1106' }, { profile: 'st7920' }, { profile: 'st7920', lightDots: 'on' }];
    assert.deepEqual(await Promise.all(displays.map(findLightDots)), [true, false, true]);
    const { spec } = parseWiring({ kind: 'i2c', backpack: 'mjkdz' }, parseDevice({ profile: 'ssd1306' }));
    assert.deepEqual(spec, { i2c: { bus: 1, address: 0x3c } });
  });

  it('are refused with what would work', () => {
    for (const [display, wiring, words] of [
      [{ profile: 'ssd1306', size: '96x16', cellFont: '10x20' }, I2C, /does not fit 96×16 dots: use 5x7/],
      [{ profile: 'ssd1306', cellFont: 'file' }, I2C, /fontFile is missing/],
      [{ profile: 'ssd1306', columnOffset: 2 }, I2C, /needs the profile sh1106/],
      [{ profile: 'sh1106', columnOffset: 5 }, I2C, /from 0 to 4/],
      [{ profile: 'sh1106', contrast: 101 }, I2C, /from 0 to 100/],
      [{ profile: 'sh1106', rotation: 45 }, I2C, /0, 90, 180 or 270/],
      [{ profile: 'sh1106' }, { ...SPI, speedHz: 8e6 }, /4000000/],
      [{ profile: 'ssd1306' }, SERIAL, /rs is missing/],
      [{ profile: 'ssd1306' }, { kind: 'gpio' }, /use i2c or spi/],
      [{ profile: 'pcd8544' }, { kind: 'spi', rs: 24 }, /reset is missing/],
      [{ profile: 'st7920' }, I2C, /no I2C: use spi/],
    ]) {
      assert.throws(() => parseWiring(wiring, parseDevice(display)), words);
    }
  });
});
