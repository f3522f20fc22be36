const assert = require('node:assert/strict');
const { parseDevice } = require('../../dist/lib/drivers/device');
const { parseWiring } = require('../../dist/lib/links/parse-wiring');
const { toAddress, toBackpackMap, toDataPins } = require('../../dist/lib/links/parse');
const { direct } = require('../support/direct');
const { frame, VFD, WIRINGS } = require('../support/rig');

const { I2C, GPIO4, SPI, UART } = WIRINGS;

describe('backpacks', () => {
  // "A" is 41h: RS settles, then the nibbles 4 and 1, each with E high and E low. The backlight is on.
  const LETTER_A = {
    pcf8574: [0x49, 0x4d, 0x49, 0x1d, 0x19],
    'pcf8574-inverted': [0x41, 0x45, 0x41, 0x15, 0x11],
    mjkdz: [0x44, 0x54, 0x44, 0x51, 0x41],
    lcdxio: [0x14, 0x54, 0x14, 0x51, 0x11],
    mcp23008: [0x0a, 0xa2, 0xa6, 0xa2, 0x8e, 0x8a],
    'rgb-plate': [0x14, 0, 0x84, 0, 0xa4, 0, 0x84, 0, 0xb0, 0, 0x90],
    '74hc595': [0x92, 0x96, 0x92, 0xc6, 0xc2],
  };
  for (const [backpack, bytes] of Object.entries(LETTER_A)) {
    it(`${backpack} puts a letter on its own pins`, async () => {
      const lcd = await direct({}, { kind: backpack === '74hc595' ? 'spi' : 'i2c', backpack });
      await lcd.send('print', { payload: 'A' });
      assert.deepEqual(lcd.wire(), bytes);
    });
  }

  it('a custom map does the same', async () => {
    const map = 'RS=6, rw=5, E = 4, d4=0, d5=1, d6=2, d7=3, backlight=7, activeLow';
    const lcd = await direct({}, { ...I2C, backpack: 'Custom', map });
    await lcd.send('print', { payload: 'A' });
    assert.deepEqual(lcd.wire(), LETTER_A.mjkdz);
  });

  it('a repair sets every register of the plate that a stream of levels may have run through', async () => {
    const lcd = await direct({}, { ...I2C, backpack: 'rgb-plate' });
    await lcd.repair();
    const writes = lcd.transfers.slice(0, 7).map(({ bytes }) => Buffer.from(bytes).toString('hex'));
    // BANK, IOCON, IPOL, GPINTEN, DEFVAL, INTCON, and GPPU for the five buttons.
    assert.deepEqual(writes, ['0500', '0a20', '020000', '040000', '060000', '080000', '0c1f00']);
  });

  it('the plate with readBack comes back from a power cut in the middle of any text', async () => {
    for (const payload of ['before  X', 'beforn', 'be', 'before 12']) {
      const lcd = await direct({}, { ...I2C, backpack: 'rgb-plate', readBack: true });
      await lcd.send('print', { payload: 'before' });
      lcd.simulator.powerCut();
      await lcd.send('print', { payload }).catch((error) => assert.match(error.message, /stays busy/));
      await lcd.repair();
      assert.equal(lcd.rows()[0], payload);
    }
  });

  it('the plate shows colours', async () => {
    const lcd = await direct({}, { ...I2C, backpack: 'rgb-plate' });
    for (const [color, channels] of [
      ['Red', [1, 0, 0]],
      ['#0ff', [0, 1, 1]],
      [
        [0, 20, 200],
        [0, 0, 1],
      ],
    ]) {
      await lcd.send('brightness', { color });
      assert.deepEqual(lcd.simulator.appearance().color, channels);
    }
    assert.throws(() => lcd.apply('brightness', { color: 'plaid' }), /color is "plaid"/);
  });

  it('a whole update is one write, padded at 400 kHz', async () => {
    for (const [i2cHz, perCharacter] of [
      [100_000, 4],
      [400_000, 5],
    ]) {
      const lcd = await direct({ size: '20x4' }, I2C, { i2cHz });
      await lcd.send('print', { payload: frame(0, 20, 4) });
      assert.equal(lcd.transfers.filter(({ type }) => type === 'i2c-write').length, 1);
      assert.ok(Math.abs(lcd.wire().length - 80 * perCharacter) <= 1, `${lcd.wire().length} bytes`);
    }
  });

  it('a frame of more than 8192 bytes arrives whole', async () => {
    const lcd = await direct({ size: '40x4', timeFactor: 15 }, I2C, { i2cHz: 1_000_000 });
    await lcd.send('print', { payload: frame(0, 40, 4) });
    assert.ok(lcd.wire().length > 8192);
    assert.deepEqual(lcd.rows(), frame(0, 40, 4));
  });
});

describe('dimming', () => {
  it('goes through PWM where a channel is set, and is on or off elsewhere', async () => {
    const levelOn = async (wiring) => {
      const lcd = await direct({}, wiring);
      await lcd.send('brightness', { payload: '30 %' });
      return lcd.simulator.appearance().brightness;
    };
    assert.deepEqual([await levelOn({ ...GPIO4, pwmChannel: '1' }), await levelOn(I2C)], [30, 100]);
  });
});

describe('a UART', () => {
  it('is drained after a command that outlasts a byte', async () => {
    const writesAt = async (baud) => {
      const lcd = await direct(VFD, { ...UART, baud });
      lcd.apply('area', { x1: 0, y1: 0, x2: 40, y2: 3 });
      await lcd.flush();
      lcd.apply('area', { x1: 0, y1: 20, x2: 40, y2: 23 });
      await lcd.send('area', { x1: 80, y1: 28, x2: 120, y2: 31 });
      return lcd.transfers.map(({ type }) => type).join();
    };
    assert.equal(await writesAt(38400), 'uart-write,wait,uart-write,wait');
    assert.equal(await writesAt(9600), 'uart-write');
  });
});

describe('wiring settings', () => {
  const makeWiring = (wiring, display = {}) => parseWiring(wiring, parseDevice(display));

  it('take an address as people type it', () => {
    for (const typed of ['0x27', '0X27', '27h', ' 27 ', 39]) assert.equal(toAddress('address', typed), 0x27);
    for (const typed of ['3f', '3F', '63']) assert.equal(toAddress('address', typed), 0x3f);
    for (const typed of ['38', '39']) assert.throws(() => toAddress('address', typed), /0x/);
    for (const typed of ['0x99', 'lcd', 39.5, '0x']) assert.throws(() => toAddress('address', typed), /address is/);
  });

  it('take pins as people type them', () => {
    for (const typed of [
      '23,17,18,22',
      '23 17 18 22',
      '[23, 17, 18, 22]',
      'GPIO23; gpio 17, 18, 22',
      [23, '17', 18, 22],
    ]) {
      assert.deepEqual(toDataPins('data', typed), [23, 17, 18, 22]);
    }
    assert.throws(() => toDataPins('data', '1,2,3'), /four BCM pins/);
  });

  it('take a map as JSON, and name what is wrong with one', () => {
    assert.deepEqual(toBackpackMap('map', '{"rs":0,"e":2,"data":[4,5,6,7]}').data, [4, 5, 6, 7]);
    assert.throws(() => toBackpackMap('map', 'rs=0 e=0'), /bit 0 is listed twice/);
    assert.throws(() => toBackpackMap('map', 'rs=0 e=1'), /d4 in map is missing/);
    assert.throws(() => toBackpackMap('map', 'clock=3'), /"clock"/);
  });

  it('ignore what belongs to another kind', () => {
    assert.equal(makeWiring({ kind: 'I2C', rs: 'junk', baud: 1 }).spec.i2c.address, 0x27);
    assert.equal(makeWiring({ address: 'junk' }).spec.i2c.address, 0x27);
  });

  it('may have the pins of a bus that the wiring does not drive', () => {
    for (const [wiring, display, pin] of [
      [{ ...SPI, rs: 9 }, { profile: 'sa8016' }, 9],
      [{ ...SPI, rs: 7 }, { profile: 'sa8016' }, 7],
      [{ ...SPI, rs: 10, gpioChip: 'mcp23017' }, { profile: 'sa8016' }, 10],
      [{ ...UART, reset: 15 }, VFD, 15],
      [{ ...UART, path: '/dev/ttyUSB0', reset: 14 }, VFD, 14],
      [{ ...GPIO4, rs: 2 }, {}, 2],
      [{ ...GPIO4, pwmChannel: 0, pwmPin: 'GPIO12' }, {}, 18],
      [{ ...GPIO4, pwmChip: 1, pwmChannel: 0 }, {}, 18],
    ]) {
      assert.ok(makeWiring(wiring, display).spec.gpio.lines.some((line) => line.pin === pin));
    }
  });

  it('need no pin for /RD where nothing is read', async () => {
    const lcd = await direct(VFD, { ...GPIO4, handshake: 'i80', rw: 5, e: '' });
    await lcd.send('print', { payload: 'write only' });
    assert.equal(lcd.rows()[0], 'write only');
  });

  const REFUSED = [
    [UART, {}, /no UART: use gpio/],
    [SPI, {}, /74hc595/],
    [{ ...I2C, backpack: '74hc595' }, {}, /needs spi/],
    [{ ...GPIO4, e: 25 }, {}, /pin 25 is listed twice, for RS and E/],
    [{ kind: 'gpio' }, {}, /rs is missing/],
    [GPIO4, { size: '40x4' }, /e2/],
    [{ ...I2C, backpack: 'mcp23008' }, { size: '40x4' }, /e2/],
    [{ ...GPIO4, handshake: 'i80', rw: 5 }, {}, /m68/],
    [{ ...GPIO4, handshake: 'i80' }, VFD, /rw pin/],
    [{ ...GPIO4, busy: 5 }, {}, /no busy pin/],
    [{ ...SPI, speedHz: 1e6 }, { profile: 'sa8016' }, /speedHz.*400000/],
    [{ ...SPI, backpack: 'custom', map: 'expander=mcp23017 rs=15 e=13 d4=0 d5=1 d6=2 d7=3' }, {}, /bit 15.*0 to 7/],
    [{ ...SPI, rs: 10 }, { profile: 'sa8016' }, /pin 10 belongs to this wiring's own bus \(MOSI\), so RS/],
    [{ ...SPI, chipSelect: 1, reset: 7 }, VFD, /pin 7 .*\(CS\), so reset/],
    [{ ...SPI, bus: 1, rs: 21, gpioChip: 'pinctrl-rp1' }, { profile: 'ssd1306' }, /pin 21 .*\(SCK\)/],
    [{ ...I2C, reset: 3 }, { profile: 'us2066' }, /pin 3 .*\(SCL\)/],
    [{ ...UART, reset: 14 }, VFD, /pin 14 /],
    [{ ...UART, busy: 15, readBack: true }, VFD, /pin 15 /],
    [{ ...GPIO4, pwmChannel: 0 }, {}, /pin 18 .*PWM channel, so D6.*pwmPin/],
    [{ ...GPIO4, pwmChannel: 0, pwmPin: 12, reset: 12 }, {}, /pin 12 .*PWM channel, so reset/],
    [{ ...GPIO4, pwmChip: 2, pwmChannel: 3, backlight: 19 }, {}, /pin 19 .*PWM channel, so backlight/],
    [{ ...GPIO4, handshake: 'i80', rw: 5, e: '', readBack: true }, VFD, /e is missing/],
    [{ ...I2C, address: '0x62' }, { profile: 'grove-rgb-v4' }, /light chip.*0x3E/],
    [GPIO4, { profile: 'st7032' }, /no parallel bus: use i2c/],
    [{ ...UART, baud: 115200 }, VFD, /9600, 19200 or 38400/],
  ];
  it('refuse what the hardware lacks, and say what would work', () => {
    for (const [wiring, display, words] of REFUSED) assert.throws(() => makeWiring(wiring, display), words);
  });
});
