// Expected bytes are those of the makers' start-up code.
const assert = require('node:assert/strict');
const { parseDevice } = require('../../dist/lib/drivers/device');
const { direct } = require('../support/direct');
const { closeRigs, frame, HEART, rig, WIRINGS } = require('../support/rig');

const { I2C, GPIO4, GPIO8 } = WIRINGS;
const FAST = { i2cHz: 400_000 };

const toHex = (bytes) => [...bytes].map((byte) => byte.toString(16).padStart(2, '0').toUpperCase()).join(' ');
const listWrites = ({ transfers }) =>
  transfers.filter(({ type }) => type === 'i2c-write').map(({ bytes }) => toHex(bytes));
const listWaits = ({ steps }) => steps.filter(({ type }) => type === 'wait').map(({ us }) => us);
const listTries = ({ transfers }) => transfers.filter(({ type }) => type === 'i2c-try');
const formatRegisters = (lcd) =>
  listTries(lcd)
    .map(({ bytes }) => toHex(bytes).replace(' ', '='))
    .join(' ');

describe('a character module with its own I2C', () => {
  it('gets address and text in one write at 100 kHz', async () => {
    const lcd = await direct({ profile: 'aip31068' }, { ...I2C, backpack: 'mjkdz' });
    await lcd.send('print', { payload: 'Hi', row: 2 });
    assert.deepEqual(listWrites(lcd), ['80 C0 40 48 69']);
  });

  for (const [profile, writes] of [
    ['st7032', ['80 C0 C0 48 C0 69']],
    ['us2066', ['80 C0 C0 48 C0 69']],
    ['aip31068', ['00 C0', '40 48', '40 69']],
  ]) {
    it(`is paced at 400 kHz: ${profile}`, async () => {
      const lcd = await direct({ profile }, I2C, FAST);
      await lcd.send('print', { payload: 'Hi', row: 2 });
      assert.deepEqual(listWrites(lcd), writes);
    });
  }

  it("has its profile's address", async () => {
    const findAddress = async (profile) => (await direct({ profile }, I2C)).simulator.wiring.spec.i2c.address;
    assert.deepEqual(await Promise.all(['grove-rgb-v4', 'st7032', 'us2066'].map(findAddress)), [0x3e, 0x3e, 0x3c]);
  });

  it('takes its supply as people type it, and tells it to the picture of the pins', async () => {
    const findSupply = async (settings) => (await direct(settings)).panel.supply;
    for (const supply of ['', 3.3, '3,3', '3V3', '3.3 V'])
      assert.equal(await findSupply({ profile: 'st7032', supply }), 3.3);
    for (const supply of [5, '5', '5V', '5.0']) assert.equal(await findSupply({ profile: 'us2066', supply }), 5);
    assert.deepEqual(
      await Promise.all(['grove-rgb-v4', 'grove-rgb-v5', 'sa8016'].map((profile) => findSupply({ profile }))),
      [5, 3.3, 3.3],
    );
    assert.throws(() => parseDevice({ profile: 'st7032', supply: 12 }), /supply is 12.*3.3 or 5/);
  });

  it('ignores what an earlier profile left in its settings', async () => {
    const left = { functionBit0: true, tallFont: true };
    for (const profile of ['aip31068', 'st7032', 'us2066', 'ws0010']) {
      assert.equal((await direct({ profile, ...left })).written(), (await direct({ profile })).written());
    }
    assert.equal((await direct({ profile: 'us2066', rom: 'a00' })).panel.rom, 'ascii');
  });
});

describe('a module that is taken over in a deploy', () => {
  for (const profile of ['grove-rgb-v4', 'grove-rgb-v5', 'dfrobot-6b', 'st7032', 'us2066', 'ws0010']) {
    it(`does not change at any step: ${profile}`, async () => {
      const lcd = await direct({ profile });
      await lcd.send('print', { payload: '21 °C ♥' });
      await lcd.send('brightness', { payload: 40 });
      const before = lcd.simulator.appearance();
      lcd.afterStep = () => assert.deepEqual(lcd.simulator.appearance(), before);
      lcd.planner.forgetAll();
      await lcd.flush();
      assert.match(lcd.written(), /=32 =31/);
    });
  }
});

describe('the AiP31068', () => {
  afterEach(closeRigs);

  it('starts after 50 ms, with three Function Sets', async () => {
    const lcd = await direct({ profile: 'aip31068' });
    assert.deepEqual([listWaits(lcd), lcd.written(), listTries(lcd)], [[50_000], '28 28 28 06 01 0C', []]);
  });

  const PCA = ['00=00 08=FF 01=20 07=00 06=FF 04=FF 03=FF 02=FF', '04=80 03=40 02=00', '04=00 03=00 02=00'];
  const SGM = ['01=00 02=FF 06=BF 07=BF 08=BF 04=15', '06=5F 07=2F 08=00 04=05', '06=00 07=00 08=00 04=00'];
  for (const [profile, address, start, halfOrange, off] of [
    ['grove-rgb-v4', 0x62, ...PCA],
    ['waveshare-rgb', 0x60, ...PCA],
    ['dfrobot-60', 0x60, ...PCA],
    ['grove-rgb-v5', 0x30, ...SGM],
    ['dfrobot-30', 0x30, ...SGM],
    ['dfrobot-2d', 0x2d, '01=FF 02=FF 03=FF', '01=80 02=40 03=00', '01=00 02=00 03=00'],
    [
      'dfrobot-6b',
      0x6b,
      '00=20 01=00 02=01 03=04 06=FF 05=FF 04=FF 07=00',
      '06=80 05=40 04=00 07=00',
      '06=00 05=00 04=00 07=00',
    ],
    ['waveshare-i2c', 0x6b, '00=20 02=00 03=00 04=FF 07=00', '04=80 07=00', '04=00 07=00'],
  ]) {
    it(`sets the light of a ${profile}, also after a power cut`, async () => {
      const lcd = await direct({ profile }, I2C);
      assert.equal(formatRegisters(lcd), start);
      assert.ok(listTries(lcd).every((write) => write.address === address));
      const hasColor = profile !== 'waveshare-i2c';
      await lcd.send('brightness', { payload: 50, color: hasColor ? '#ff8000' : undefined });
      assert.equal(formatRegisters(lcd), halfOrange);
      lcd.simulator.powerCut();
      assert.equal(lcd.glass().brightness, 0);
      await lcd.repair();
      assert.equal(lcd.glass().brightness, 50);
      assert.deepEqual(lcd.glass().color, hasColor ? [1, 0.5, 0] : null);
      await lcd.send('brightness', { payload: 'off' });
      assert.deepEqual([formatRegisters(lcd), lcd.glass().brightness], [off, 0]);
    });
  }

  it('takes any light chip and address on the plain profile', async () => {
    const lcd = await direct({ profile: 'aip31068', lightChip: 'PCA9633', lightAddress: '60' });
    assert.deepEqual([listTries(lcd)[0].address, lcd.panel.light], [0x60, { levels: 'dimmed', color: 'dimmed' }]);
  });

  it('warns once of a missing light chip, shows the text, and uses a chip that turns up', async () => {
    const lcd = rig({ profile: 'grove-rgb-v4' }, I2C);
    const { emulation } = lcd.simulator.circuit.module;
    const { writeNeighbour } = emulation;
    const warnings = [];
    emulation.writeNeighbour = undefined;
    lcd.display.on('warning', (problem) => warnings.push(problem));
    await lcd.send('print', { payload: 'Text' });
    await lcd.send('brightness', { payload: 80 });
    assert.deepEqual([lcd.rows()[0], lcd.outages, warnings.length], ['Text', [], 1]);
    assert.match(warnings[0], /light chip \(pca9633\) does not answer at 0x62/);

    emulation.writeNeighbour = writeNeighbour;
    await lcd.send('brightness', { payload: 100, color: 'blue' });
    assert.deepEqual([lcd.simulator.appearance().color, warnings.length], [[0, 0, 1], 1]);
  });
});

describe('the ST7032', () => {
  const ST7032 = { profile: 'st7032' };

  it('starts with its booster at 3.3 V, and without it at 5 V', async () => {
    const lcd = await direct(ST7032);
    assert.deepEqual([lcd.written(), listWaits(lcd)], ['38 39 14 70 56 6C 38 06 01 0C', [40_000, 200_000]]);
    assert.match((await direct({ ...ST7032, supply: 5 })).written(), /^38 39 14 73 52 6C 38 /);
  });

  it('splits the contrast over two commands', async () => {
    assert.match((await direct({ ...ST7032, contrast: 100, lcdBias: '1/4' })).written(), /^38 39 1C 7F 57 6C 38 /);
    assert.match((await direct({ ...ST7032, contrast: '0' })).written(), /^38 39 14 70 54 6C 38 /);
  });

  it('gets its contrast back in a repair, which does not hold messages up', async () => {
    const lcd = await direct({ ...ST7032, contrast: 70 });
    lcd.simulator.powerCut();
    await lcd.repair();
    assert.deepEqual([lcd.simulator.controllers[0].contrast, listWaits(lcd)], [44, []]);
  });

  it('has its own codes, and draws the full block', async () => {
    const lcd = await direct(ST7032);
    await lcd.send('print', { payload: '°ä█' });
    const [degree, umlaut, block] = lcd.cells()[0];
    assert.deepEqual([degree.code, umlaut.code, block.pattern], [0xf2, 0x84, new Array(8).fill(31)]);
  });
});

describe('the US2066', () => {
  const US2066 = { profile: 'us2066' };

  it("starts as Newhaven's code does, from whichever table it is in", async () => {
    const lcd = await direct(US2066);
    const start = '2A 71 =00 28 08 2A 79 D5 70 78 08 06 72 =05 2A 79 DA 10 DC 00 81 7F D9 F1 DB 40 78 28';
    assert.deepEqual([lcd.written(), listWaits(lcd)], [`78 78 ${start} 06 01 0C`, [50_000, 100_000]]);
  });

  it('follows its supply, rows, rotation and glass', async () => {
    const lcd = await direct({ ...US2066, size: '20x4', supply: 5, rotation: '180', segPins: 'sequential' });
    assert.match(lcd.written(), /71 =5C .* 78 09 05 72 .* DA 00 /);
  });

  it('has four rows at 00, 20, 40 and 60', async () => {
    const lcd = await direct({ ...US2066, size: '20x4' });
    await lcd.send('print', { payload: '  a\n  b\n  c\n  d' });
    assert.equal(lcd.written(), '=20 =20 =61 A2 =62 C2 =63 E2 =64');
  });

  it('scales its contrast by the level, and is off at 0', async () => {
    const lcd = await direct({ ...US2066, contrast: 100 });
    await lcd.send('brightness', { payload: 20 });
    assert.equal(lcd.written(), '2A 79 81 33 78 28');
    await lcd.send('brightness', { payload: 0 });
    assert.match(lcd.written(), /^08 /);
    assert.deepEqual([lcd.glass().kind, lcd.glass().brightness], ['oled', 0]);
  });

  it('recovers from a set-up that was cut off at any byte', async () => {
    const lcd = await direct({ ...US2066, size: '20x4' });
    const rows = frame(0, 20, 4);
    await lcd.send('print', { payload: rows });
    const registers = new Map(lcd.simulator.controllers[0].registers);
    for (let count = 0; count < 50; count++) {
      lcd.simulator.cutOff(count);
      await lcd.repair();
      await lcd.repair();
      assert.deepEqual([lcd.rows(), lcd.simulator.controllers[0].registers], [rows, registers], `after ${count} bytes`);
    }
  });
});

describe('the WS0010', () => {
  const WS0010 = { profile: 'ws0010' };
  const listNibbles = ({ steps }) => steps.filter(({ type }) => type === 'strobe').map(({ byte }) => byte >> 4);

  it('starts after 500 ms with five nibbles 0, and waits for its power and for Clear', async () => {
    const lcd = await direct(WS0010, GPIO4);
    assert.deepEqual([listNibbles(lcd), lcd.written()], [[0, 0, 0, 0, 0, 2], '28 08 17 06 01 0C']);
    assert.deepEqual(listWaits(lcd), [500_000, 10_000]);
    assert.equal(lcd.steps.find(({ bytes }) => bytes?.[0] === 0x01).busyUs, 6200);
    assert.match((await direct(WS0010, GPIO8)).written(), /^38 08 17 /);
  });

  it('chooses the font that rom names, and trusts only ASCII without one', async () => {
    for (const [rom, functionSet, text, code] of [
      ['a00', '28', 'ア', 0xb1],
      ['cyrillic', '2A', 'Б', 0xa0],
      ['st7066u-0b', '2B', 'é', 0x82],
      ['', '28', 'ア', 0x00],
    ]) {
      const lcd = await direct({ ...WS0010, rom }, I2C);
      assert.ok(lcd.written().startsWith(functionSet), rom);
      await lcd.send('print', { payload: text });
      assert.equal(lcd.cells()[0][0].code, code, rom);
    }
    assert.throws(() => parseDevice({ ...WS0010, rom: 'a02' }), /rom is "a02"/);
  });

  it('gets back in step after any stray nibble, without a Clear', async () => {
    const lcd = await direct(WS0010, GPIO4);
    await lcd.send('char', { char: '♥', payload: HEART });
    await lcd.send('print', { payload: 'a♥b' });
    for (let nibble = 0; nibble < 16; nibble++) {
      lcd.simulator.strayStrobe(false, nibble << 4);
      await lcd.repair();
      assert.equal(lcd.rows()[0], 'a♥b');
      assert.match(lcd.written(), /^28 17 06 0C 02 /);
    }
  });

  it('has no steps of brightness, and is off at 0', async () => {
    const lcd = await direct(WS0010, GPIO4);
    await lcd.send('brightness', { payload: 30 });
    assert.equal(lcd.written(), '');
    await lcd.send('brightness', { payload: 0 });
    assert.equal(lcd.written(), '08');
  });
});
