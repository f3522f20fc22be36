// Expected bytes are read off the datasheets' instruction and address tables.
const assert = require('node:assert/strict');
const { parseDevice } = require('../../dist/lib/drivers/device');
const hd44780 = require('../../dist/lib/drivers/hd44780/instructions');
const { drawArea, drawImage } = require('../../dist/lib/drivers/gu128x32f/instructions');
const { direct } = require('../support/direct');
const { HEART, VFD, WIRINGS } = require('../support/rig');

const { GPIO4, GPIO8, SPI, UART } = WIRINGS;
const strobes = ({ steps }) => steps.filter(({ type }) => type === 'strobe');

describe('the HD44780 instruction set', () => {
  it('matches the table of commands', () => {
    const { CLEAR, HOME, entryMode, displayControl, shift, functionSet, cgramAddress, ddramAddress } = hd44780;
    const table = [
      [CLEAR, 0b00000001],
      [HOME, 0b00000010],
      [entryMode(true, false), 0b00000110],
      [entryMode(false, true), 0b00000101],
      [displayControl(true, false, false), 0b00001100],
      [displayControl(false, true, false), 0b00001010],
      [displayControl(false, false, true), 0b00001001],
      [shift('cursor', 'left'), 0b00010000],
      [shift('cursor', 'right'), 0b00010100],
      [shift('display', 'left'), 0b00011000],
      [shift('display', 'right'), 0b00011100],
      [functionSet(true, false, false), 0b00110000],
      [functionSet(false, true, false), 0b00101000],
      [functionSet(false, false, true), 0b00100100],
      [cgramAddress(0x3f), 0b01111111],
      [ddramAddress(0x40), 0b11000000],
    ];
    for (const [byte, expected] of table) assert.equal(byte, expected);
  });

  it('starts up with 3, 3, 3, 2 and the long waits', async () => {
    const lcd = await direct({}, GPIO4);
    assert.deepEqual(
      strobes(lcd).map(({ byte }) => byte >> 4),
      [3, 3, 3, 2],
    );
    assert.ok(lcd.steps.find(({ type }) => type === 'wait').us >= 40_000);
    assert.ok(strobes(lcd)[0].busyUs > 4100 && strobes(lcd)[1].busyUs > 100);
    assert.equal(lcd.written(), '28 06 01 0C');
  });

  it('repairs with 3, 8, 3, 3, 3, 2', async () => {
    const lcd = await direct({}, GPIO4);
    await lcd.repair();
    assert.deepEqual(
      strobes(lcd).map(({ byte }) => byte >> 4),
      [3, 8, 3, 3, 3, 2],
    );
  });

  it('waits for an oscillator of 190 kHz', () => {
    const slow = (us) => (us * 270) / 190;
    for (const [profile, command, data, clear] of [
      ['st7066u', 37, 37, 1520],
      ['ks0066u', 39, 43, 1530],
      ['hd44780', 39, 43, 1530],
    ]) {
      const { times } = parseDevice({ profile });
      assert.ok(times.command >= slow(command) && times.data >= slow(data) && times.slow >= slow(clear), profile);
    }
  });

  it('stretches the waits by timeFactor', async () => {
    const measureTime = async (timeFactor) => {
      const lcd = await direct({ timeFactor }, GPIO4);
      const before = lcd.simulator.elapsedUs;
      await lcd.send('print', { payload: 'abcdefgh' });
      return lcd.simulator.elapsedUs - before;
    };
    assert.ok(Math.abs((await measureTime(3)) / (await measureTime(1)) - 3) < 0.01);
  });

  it('sets the tall font, whose glyphs have 11 rows, 16 addresses apart', async () => {
    const lcd = await direct({ size: '16x1', tallFont: 'true' }, GPIO8);
    assert.match(lcd.written(), /^34 /);
    await lcd.send('char', { slot: 1, payload: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11] });
    assert.equal(lcd.written(), '50 =01 =02 =03 =04 =05 =06 =07 =08 =09 =0A =0B');
    await lcd.send('print', { payload: '\u0001' });
    assert.equal(lcd.written(), '80 =02');
    assert.throws(() => lcd.apply('char', { slot: 4, payload: HEART }), /slot is 4.*0 to 3/);
  });
});

describe('a repair under a visible cursor', () => {
  for (const [settings, wiring] of [
    [{ size: '20x4' }, GPIO4],
    [{ size: '40x4' }, { ...GPIO4, e2: 5 }],
    [{ profile: 'us2066', size: '20x4' }, {}],
    [VFD, UART],
  ]) {
    it(`switches it off once: ${Object.values(settings).join(' ')}`, async () => {
      const lcd = await direct(settings, wiring);
      await lcd.send('print', { payload: 'Text on the glass, and more of it than one row holds' });
      await lcd.send('cursor', { row: 2, column: 3, style: 'blink' });
      let states = 'on';
      lcd.afterStep = () => {
        const state = lcd.simulator.appearance().cursor ? 'on' : 'off';
        if (!states.endsWith(state)) states += ` ${state}`;
      };
      await lcd.repair();
      assert.equal(states, 'on off on');
    });
  }

  it('goes in slices until the cursor appears, and then to its end at once', async () => {
    const lcd = await direct({ size: '20x4' });
    await lcd.send('print', { payload: 'x'.repeat(80) });
    const [first, second, ...rest] = lcd.planner.repairSlices();
    const count = async (slice) => {
      slice();
      await lcd.flush();
      return lcd.written().match(/=78/g)?.length ?? 0;
    };
    assert.equal(await count(first), 0);
    await lcd.send('cursor', { row: 1, column: 1, style: 'underline' });
    assert.equal(await count(second), 80);
    for (const slice of rest) assert.equal(await count(slice), 0);
  });
});

describe('the sizes', () => {
  const ROW_STARTS = {
    '8x1': [0x00],
    '8x2': [0x00, 0x40],
    '10x4': [0x00, 0x40, 0x0a, 0x4a],
    '12x2': [0x00, 0x40],
    '16x1': [0x00],
    '16x2': [0x00, 0x40],
    '16x4': [0x00, 0x40, 0x10, 0x50],
    '20x2': [0x00, 0x40],
    '20x4': [0x00, 0x40, 0x14, 0x54],
    '24x2': [0x00, 0x40],
    '40x1': [0x00],
    '40x2': [0x00, 0x40],
    '40x4': [0x00, 0x40, 0x00, 0x40],
  };
  const listStarts = (settings) => {
    const { geometry } = parseDevice(settings);
    return Array.from({ length: geometry.rows }, (_, row) => geometry.locate(row, 0).address);
  };

  it('have the addresses of the datasheets', () => {
    for (const [size, starts] of Object.entries(ROW_STARTS)) assert.deepEqual(listStarts({ size }), starts, size);
    assert.deepEqual(listStarts({ profile: 'ks0078' }), [0x00, 0x20, 0x40, 0x60]);
    assert.deepEqual(listStarts({ ...VFD, size: '16x4' }), [0x00, 0x40, 0x14, 0x54]);
    assert.equal(parseDevice({ size: '16x1' }).geometry.locate(0, 8).address, 0x08);
    assert.equal(parseDevice({ size: '16x1-split' }).geometry.locate(0, 8).address, 0x40);
    assert.equal(parseDevice({ size: '32x1-split' }).geometry.locate(0, 31).address, 0x4f);
  });

  it('are set by a part number, in any letter case', () => {
    const parts = {
      sc0802e: '8x2',
      'HDM16116H-L': '16x1',
      HDM16116L: '16x1-split',
      hdm24416l: '24x4',
      'HDM40416L-4': '40x4',
    };
    for (const [profile, size] of Object.entries(parts))
      assert.equal(parseDevice({ profile, size: '16x2' }).geometry.size, size);
    assert.equal(parseDevice({ profile: 'SC0802E' }).driver.chip, 'st7066u');
    assert.equal(parseDevice({ size: ' 20 × 4 ' }).geometry.size, '20x4');
  });

  it('are refused on a controller that lacks them', () => {
    assert.throws(() => parseDevice({ size: '24x4' }), /needs the profile ks0078/);
    assert.throws(() => parseDevice({ ...VFD, size: '20x4' }), /16x2, 16x3 or 16x4/);
    assert.throws(() => parseDevice({ profile: 'nokia' }), /profile is "nokia"/);
    assert.throws(() => parseDevice({ tallFont: true }), /tallFont/);
  });
});

describe('the KS0078', () => {
  it('is put into four lines by 2C 09 28', async () => {
    assert.match((await direct({ profile: 'ks0078' }, GPIO4)).written(), /^2C 09 28 /);
    assert.match((await direct({ profile: 'ks0078' }, GPIO8)).written(), /^3C 09 38 /);
    assert.match((await direct({ profile: 'ks0078', functionBit0: true }, GPIO4)).written(), /^2D 09 29 /);
  });

  it('has shifted text written out, also without repairs', async () => {
    const lcd = await direct({ profile: 'ks0078' }, GPIO4, { shiftsItself: true });
    await lcd.send('print', { payload: ' A' });
    await lcd.send('shift', { direction: 'left' });
    assert.match(lcd.written(), /^80 =41 =20/);
  });
});

describe('a 40x4', () => {
  it('has its cursor on one controller, and its glyphs on both', async () => {
    const lcd = await direct({ size: '40x4' }, { ...GPIO4, e2: 5 });
    const cursors = () => lcd.simulator.controllers.map(({ underline }) => underline);
    await lcd.send('cursor', { row: 1, style: 'underline' });
    assert.deepEqual(cursors(), [true, false]);
    await lcd.send('cursor', { row: 4 });
    assert.deepEqual(cursors(), [false, true]);
    await lcd.send('char', { slot: 0, payload: HEART });
    for (const { cgram } of lcd.simulator.controllers) assert.deepEqual([...cgram].slice(0, 8), HEART);
  });
});

describe('the SA8016', () => {
  const SA8016 = { profile: 'sa8016' };

  it('sets bias and direction among its extended instructions', async () => {
    const lcd = await direct({ ...SA8016, bias: '6.8K', mirror: 'c1, s2' }, { ...SPI, rs: 25 });
    assert.match(lcd.written(), /^3C 06 49 38 /);
    assert.deepEqual([lcd.simulator.controllers[0].bias, lcd.simulator.controllers[0].mirror], [2, 0b1001]);
  });

  it('announces data on three wires', async () => {
    const lcd = await direct(SA8016, SPI);
    await lcd.send('print', { payload: 'AB', row: 2 });
    assert.deepEqual(lcd.wire(), [0xc0, 0x3c, 0x81, 0x41, 0x42, 0x38]);
  });

  it('selects the font page with bit 0 of Display On/Off', async () => {
    const lcd = await direct(SA8016, GPIO8);
    await lcd.send('print', { payload: [0x141, 0x42], encoding: 'raw' });
    assert.equal(lcd.written(), '0D =41 0C =42');
  });

  it('is cleared with the first font page, whichever was selected', async () => {
    const lcd = await direct({ ...SA8016, size: '40x2' }, GPIO8);
    assert.equal(lcd.written(), '3C 04 40 38 06 08 01 0C');
    await lcd.send('print', { payload: new Array(80).fill(0x141), encoding: 'raw' });
    await lcd.send('clear');
    assert.match(lcd.written(), /^0C 01/);
    assert.ok(
      lcd
        .cells()
        .flat()
        .every(({ code }) => code === 0x20),
    );
  });

  it('blinks in software', async () => {
    const lcd = await direct(SA8016, GPIO8);
    await lcd.send('cursor', { style: 'blink' });
    assert.equal(lcd.written(), '0E');
    await lcd.at(500);
    assert.equal(lcd.written(), '0C');
  });

  it('loads glyphs by itself on three wires only when told that this works', async () => {
    const shown = async (settings) => {
      const lcd = await direct({ ...SA8016, ...settings }, SPI);
      await lcd.send('print', { payload: 'é' });
      return lcd.rows()[0];
    };
    assert.deepEqual([await shown({}), await shown({ threeWireGlyphs: true })], ['e', 'é']);
  });

  it('pulses its reset pin at the start, and not in a repair', async () => {
    const lcd = await direct(SA8016, { ...GPIO8, reset: 4 });
    const [controller] = lcd.simulator.controllers;
    assert.ok(lcd.transfers.some(({ levels = [] }) => levels.some((bits) => (bits & (1 << 10)) === 0)));
    await lcd.repair();
    assert.equal(lcd.simulator.controllers[0], controller);
  });
});

describe('the VFD', () => {
  const listBytes = (steps) => steps.flatMap(({ bytes }) => bytes);

  it('names its area commands by letter', () => {
    const letters = { invert: 0x49, fill: 0x46, clear: 0x43, outline: 0x4f, 'clear-outline': 0x6f };
    for (const [action, letter] of Object.entries(letters)) {
      assert.deepEqual(listBytes(drawArea({ x1: 1, y1: 2, x2: 3, y2: 4 }, action)), [0xf1, 1, 2, 3, 4, letter]);
    }
  });

  it('encodes an image in all four layouts', () => {
    const isLit = (x, y) => (x === 0 && y === 0) || (x === 8 && y === 0) || (x === 1 && y === 8);
    const data = (layout) => listBytes(drawImage({ x1: 0, y1: 0, x2: 8, y2: 8 }, layout, isLit)).slice(6);
    const zeros = (count) => new Array(count).fill(0);
    assert.deepEqual(data('H'), [0x80, 0x80, ...zeros(14), 0x40, 0]);
    assert.deepEqual(data('h'), [0x80, ...zeros(7), 0x40, 0x80, ...zeros(8)]);
    assert.deepEqual(data('V'), [0x80, ...zeros(7), 0x80, 0, 0x80, ...zeros(7)]);
    assert.deepEqual(data('v'), [0x80, 0, 0, 0x80, ...zeros(12), 0x80, 0]);
  });

  it('has four steps of brightness, and is off at 0', async () => {
    const lcd = await direct(VFD, GPIO8);
    for (const [payload, bytes] of [
      [80, '30 =01'],
      [55, '30 =02'],
      [1, '30 =03'],
      [0, '08'],
      [100, '30 =00 0C'],
    ]) {
      await lcd.send('brightness', { payload });
      assert.equal(lcd.written(), bytes);
    }
  });

  it('sets its number of lines with F2h', async () => {
    for (const [size, letter] of [
      ['16x2', '4C'],
      ['16x3', '33'],
      ['16x4', '34'],
    ]) {
      assert.match((await direct({ ...VFD, size }, GPIO8)).written(), new RegExp(`F2 =${letter}`));
    }
  });

  it('takes its codes from its own fonts, whatever rom says', async () => {
    const send = async (rom) => {
      const lcd = await direct({ ...VFD, rom }, UART);
      await lcd.send('print', { payload: '█ é ÿ ア' });
      return lcd.wire();
    };
    const plain = await send(undefined);
    for (const rom of ['a00', 'a02', 'cyrillic']) assert.deepEqual(await send(rom), plain);
  });

  for (const [what, msg, isShown] of [
    ['a raw code', { payload: [0x41, 0xff, 0xfe], encoding: 'raw' }, (lcd) => lcd.rows()[0] === 'A??'],
    ['a label at x = 15', { payload: 'Hi', x: 15, y: 0, font: 'module-5x7' }, (lcd) => lcd.dots()[0][15] === '#'],
    ['a label with ÿ', { payload: 'Hÿ', x: 20, y: 0, font: 'module-5x7' }, (lcd) => lcd.dots()[0][20] === '#'],
  ]) {
    it(`shows ${what} that was drawn for GPIO on a serial line, with no command among the data`, async () => {
      const [before, lcd] = [await direct(VFD, GPIO8), await direct(VFD, UART)];
      await before.send('print', msg);
      Object.assign(lcd.scene, before.scene);
      await lcd.flush();
      assert.doesNotMatch(lcd.written(), /=(0F|FE|FF)/);
      await lcd.repair();
      assert.doesNotMatch(lcd.written(), /=(0F|FE|FF)/);
      assert.ok(isShown(lcd));
    });
  }

  it('marks commands with 0Fh on a serial line', async () => {
    const lcd = await direct(VFD, UART);
    await lcd.send('print', { payload: 'Hi', row: 2 });
    assert.deepEqual(lcd.wire(), [0x0f, 0xc0, 0x48, 0x69]);
  });
});
