const assert = require('node:assert/strict');
const entry = require('@dotglass/node-red-lcd');

describe('the entry point', () => {
  let lcd;
  beforeEach(async () => (lcd = await entry.openLcd({ size: '8x2' })));
  afterEach(() => lcd.close());

  it('exports openLcd and nothing else', () => assert.deepEqual(Object.keys(entry), ['openLcd']));

  it('prints, clears and reads', async () => {
    await lcd.customChar('♨', [9, 18, 9, 18, 0, 31, 31, 0]);
    await lcd.print(['♨ warm', 'abcdefgh']);
    await lcd.clear({ row: 2, column: 3, width: 2 });
    await lcd.brightness(50);
    assert.deepEqual(await lcd.read(), ['♨ warm  ', 'ab  efgh']);
  });

  it('rejects bad input, and keeps the screen', async () => {
    await lcd.print('kept');
    await assert.rejects(lcd.print('x', { row: 3 }), /row.*3.*1 to 2/);
    await assert.rejects(lcd.print(undefined), /payload/);
    await assert.rejects(lcd.brightness(101), /101/);
    assert.deepEqual(await lcd.read(), ['kept    ', '        ']);
  });

  it('rejects wrong settings, and a display that cannot be reached', async () => {
    await assert.rejects(entry.openLcd({ size: '3x3' }), /size.*3x3/);
    await assert.rejects(entry.openLcd({ wiring: { kind: 'uart', path: '/nowhere' } }), /uart|UART/);
    await assert.rejects(entry.openLcd({ wiring: { kind: 'i2c', bus: 250 } }), /i2c-250|I2C/);
  });

  it('rejects use after close', async () => {
    await lcd.close();
    await assert.rejects(lcd.print('late'), /closed/);
  });
});
