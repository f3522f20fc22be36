const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { PNG } = require('pngjs');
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

  it('rejects use from the moment that it is closed', async () => {
    const closed = lcd.close();
    await assert.rejects(lcd.print('late'), /closed/);
    await closed;
    await assert.rejects(lcd.print('later'), /closed/);
  });

  it('has pages, alerts, widgets, areas, a cursor and a shift', async () => {
    await lcd.widget(50, { row: 1 });
    await lcd.print('two', { page: 'two' });
    await lcd.drawArea({ row: 2, column: 8 });
    await lcd.alert('Leak', { alertId: 'leak', seconds: 0 });
    await lcd.alert('Door', { alertId: 'door', seconds: 0 });
    await lcd.dismiss('door');
    assert.equal((await lcd.read())[0], 'Leak    ');
    assert.deepEqual(await lcd.press('select'), { acknowledged: 'leak' });
    assert.deepEqual(await lcd.read(), ['████    ', '       █']);
    await lcd.page({ action: 'next' });
    await lcd.cursor({ page: 'two', row: 1, column: 5 });
    await lcd.print('!', { page: 'two', mode: 'cursor' });
    await lcd.shift({ page: 'two' });
    assert.equal((await lcd.read())[0], 'wo !    ');
  });

  it('has menus', async () => {
    const choices = [];
    const menu = await lcd.menu({ items: [{ id: 'T', type: 'number', value: 20 }] }, (...choice) =>
      choices.push(choice),
    );
    await menu.set('T', '21');
    await assert.rejects(menu.set('U', 1), /id is "U"/);
    await menu.open();
    for (const key of ['select', 'next', 'select']) await lcd.press(key);
    assert.deepEqual([choices, (await lcd.read())[0]], [[['T', 22]], '>T    22']);
    await menu.remove();
    assert.equal((await lcd.read())[0].trim(), '');
  });

  it('draws a layout and feeds it, and refuses one with a wrong element whole', async () => {
    const elements = [{ type: 'value', label: 'In', topic: 'hall', property: 't', width: 8 }];
    const layout = await lcd.layout({ pages: [{ name: 'home', elements }] });
    await layout.feed('hall', { t: 21.5 });
    const wrong = {
      pages: [
        {
          name: 'home',
          elements: [
            { type: 'text', text: 'Over' },
            { type: 'bar', max: 0 },
          ],
        },
      ],
    };
    await assert.rejects(lcd.layout(wrong), /page "home", element 2 \(bar\): max is 0/);
    assert.equal((await lcd.read())[0].trimEnd(), 'In  21.5');
    await layout.remove();
    assert.equal((await lcd.read())[0].trimEnd(), '');
  });

  it('has keys, until they are closed', async () => {
    const heard = [];
    await assert.rejects(lcd.keys({ encoderA: 19 }), /encoderB is missing/);
    const keys = await lcd.keys({ encoderA: 19, encoderB: 26 }, (event) => heard.push(event));
    await lcd.alert('Leak', { alertId: 'leak' });
    await lcd.press('select');
    await keys.close();
    await lcd.press('up');
    assert.deepEqual(heard, [{ key: 'select', acknowledged: 'leak' }]);
  });

  it('draws images, and gives a PNG that shows them', async () => {
    const blank = PNG.sync.read(await lcd.png({ scale: 1 }));
    await lcd.image(['#.#', '.#.']);
    await lcd.brightness({ timeout: 60 });
    assert.equal((await lcd.read())[0][0], '▒');
    assert.notDeepEqual(PNG.sync.read(await lcd.png({ scale: 1 })).data, blank.data);
  });

  it('reads the module and its port', async () => {
    const vfd = await entry.openLcd({ profile: 'gu128x32f-7806a', wiring: { readBack: true } });
    try {
      await vfd.port({ portMode: 'io' });
      await vfd.port({ action: 'write' }, 0x40);
      assert.equal(await vfd.port({ action: 'read' }), 0x40);
    } finally {
      await vfd.close();
    }
    await assert.rejects(lcd.readMemory('ddram'), /readBack/);
  });

  it('keeps a script alive until it is closed, also without repairs', () => {
    const script = `require('@dotglass/node-red-lcd').openLcd({ refresh: 0 }).then((lcd) => {
      setTimeout(() => lcd.close().then(() => console.log('closed')), 200).unref();
    })`;
    assert.equal(execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' }), 'closed\n');
  });
});
