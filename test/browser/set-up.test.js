// From an empty flow to text on a display, and the display's and the wiring's forms.
const assert = require('node:assert/strict');
const { PRODUCTS } = require('../../dist/lib/drivers/products');
const { eventually } = require('../support/eventually');
const { createPi } = require('../support/stand-in-pi');
const { describeInEditor } = require('./editor');

const pi = createPi();
const env = { ...pi.env, LCD_ADDRESS: '0x26', LCD_BUS: '1' };

describeInEditor('setting a display up', { nodes: [], env }, (editor) => {
  const $ = (selector) => editor.page.locator(selector);
  const readValues = (...names) => Promise.all(names.map((name) => editor.field(name).inputValue()));
  const formText = () => $('.lcd-form').innerText();
  const readWires = () =>
    $('.lcd-pin-signal:not([data-state="free"])').evaluateAll((cells) =>
      Object.fromEntries(cells.map((cell) => [cell.dataset.pin, cell.textContent])),
    );
  const listConfigs = () =>
    editor.page.evaluate(() =>
      RED.nodes.createCompleteNodeSet().filter(({ type }) => /^lcd-(display|wiring)/.test(type)),
    );
  const run = (action) => editor.page.evaluate((action) => void RED.actions.invoke(action), action);
  async function addDisplay() {
    await editor.page.evaluate(() => RED.editor.editConfig('', 'lcd-display', '_ADD_'));
    await editor.waitForForm('lcd-display');
  }

  afterEach(async () => {
    while (await $('.lcd-form').count()) await editor.close('cancel');
  });
  after(() => pi.remove());

  it('takes one form and ten clicks from an empty flow to text on a 1602 with a backpack', async () => {
    const { page } = editor;
    const [inject, print] = [await editor.drop('inject', 450), await editor.drop('lcd-print', 750)];
    await inject.locator('.red-ui-flow-port-output').hover();
    await page.mouse.down();
    await print.locator('.red-ui-flow-port-input').hover();
    await page.mouse.up();
    await page.evaluate(() => {
      window.acts = [];
      for (const type of ['mousedown', 'keydown']) addEventListener(type, () => window.acts.push(type), true);
    });

    await print.locator('.red-ui-flow-node').dblclick({ force: true });
    await editor.waitForForm('lcd-print');
    await $('#node-input-btn-display-add').click();
    await editor.waitForForm('lcd-display');
    await editor.button('1602 LCD with I2C backpack').click();
    await editor.button('Scan').click();
    await editor.button('0x26').click();
    assert.match(
      await $('.lcd-scan').innerText(),
      /0x26\s+probably an LCD with a backpack\s+0x3C\s+probably a graphic OLED.*0x62 is probably the light.*up to v4/s,
    );
    await $('#node-config-dialog-ok').click();
    await $('#lcd-print-form').waitFor();
    await $('#node-dialog-ok').click();
    await $('#lcd-print-form').waitFor({ state: 'detached' });
    assert.deepEqual([pi.written(0x26), pi.written(0x3c)], [[], []]);
    await editor.deploy();
    await eventually(async () => assert.match(await print.textContent(), /I2C 1, 0x26/));
    await inject.locator('.red-ui-flow-node-button-button').click();

    await eventually(() => assert.match(pi.readCharacters(0x26), /\d{13}/));
    assert.deepEqual(await page.evaluate(() => window.acts), Array(10).fill('mousedown'));
    const [wiring, display] = (await listConfigs()).toSorted((a, b) => b.type.localeCompare(a.type));
    assert.deepEqual([wiring.kind, wiring.address, display.wiring, display.resume], ['i2c', '0x26', wiring.id, true]);
  });

  it("tests a running display with the form's settings and variables, and gives it back", async () => {
    await editor.open((await listConfigs()).find(({ type }) => type === 'lcd-display').id);
    await editor.fill({ size: '20x4', address: '${LCD_ADDRESS}', bus: '${LCD_BUS}' });
    await editor.button('Scan').click();
    await editor.button('0x26').waitFor();
    await editor.button('Test pattern').click();
    await $('.lcd-probe canvas').waitFor();
    assert.match(await $('.lcd-probe').innerText(), /contrast screw/);
    await eventually(() => assert.match(pi.readCharacters(0x26), /D234567890123456789D.*\d{13}/s));

    await editor.fill({ address: '0x27' });
    await editor.button('Test pattern').click();
    assert.match(await $('.lcd-probe .lcd-problem').innerText(), /0x27/);
    await editor.fill({ kind: 'simulated' });
    await editor.button('Which ROM?').click();
    assert.match(await $('.lcd-probe:has(.lcd-roms)').innerText(), /simulated/);
    await $('[data-rom="a02"]').click();
    assert.deepEqual(await readValues('rom'), ['a02']);
    editor.complaints = editor.complaints.filter((complaint) => !complaint.includes('status of 503'));
  });

  it('leaves nothing behind after Cancel or one undo', async () => {
    const before = await listConfigs();
    for (const how of ['cancel', 'ok']) {
      await addDisplay();
      await editor.button('Nokia 5110').click();
      await editor.close(how);
    }
    const added = await listConfigs();
    assert.equal(added.length, before.length + 2);
    await run('core:undo');
    assert.deepEqual([await listConfigs(), await editor.page.evaluate(() => RED.nodes.dirty())], [before, false]);
    await run('core:redo');
    assert.deepEqual(await listConfigs(), added);
    await run('core:undo');

    const { id, wiring } = before.find(({ type }) => type === 'lcd-display');
    for (const settings of [{ address: '0x21' }, { address: '0x21', size: '20x4' }]) {
      await editor.open(id);
      await editor.fill(settings);
      await editor.close();
      assert.equal((await editor.saved(wiring)).address, '0x21');
      await run('core:undo');
      assert.deepEqual(await listConfigs(), before);
    }
  });

  it('makes a valid display of every picture, and draws every wire', async () => {
    await addDisplay();
    const wires = {};
    assert.equal(await $('[data-product] img').count(), 8);
    for (const { id, profile, size } of PRODUCTS) {
      await $(`[data-product="${id}"]`).click();
      assert.deepEqual(await readValues('profile', 'size'), [profile.id, size]);
      assert.equal(await $('.lcd-form .input-error').count(), 0, id);
      assert.doesNotMatch(await formText(), /cannot work|\b[a-z]+\.[a-z]{3,}/, id);
      wires[id] = await readWires();
    }
    assert.deepEqual(wires['1602'], { 2: 'VCC', 3: 'SDA', 5: 'SCL', 6: 'GND' });
    assert.deepEqual(wires['oled-096'], { 1: 'VCC', 3: 'SDA', 5: 'SCL', 6: 'GND' });
    assert.deepEqual(
      [9, 19, 23, 24].map((pin) => wires['12864'][pin]),
      ['PSB', 'R/W', 'E', undefined],
    );

    await $('[data-product="1602"]').click();
    await editor.fill({ kind: 'gpio' });
    const signals = { 22: 'RS', 18: 'E', 16: 'D4', 11: 'D5', 12: 'D6', 15: 'D7' };
    const rails = { 2: 'VCC', 4: 'A (LED+), pot', 6: 'GND', 9: 'R/W', 14: 'K (LED−)', 20: 'pot' };
    assert.deepEqual(await readWires(), { ...signals, ...rails });
    assert.match(await formText(), /5 V module.*V0/s);
    const readColor = (pin) =>
      $(`.lcd-pin-signal[data-pin="${pin}"] span`).evaluate((tag) => getComputedStyle(tag).background);
    assert.equal(new Set(await Promise.all([2, 6, 22].map(readColor))).size, 3);
    await editor.fill({ e: '17' });
    assert.match(await editor.problem('e'), /17.*D5 \+ E/);

    await editor.fill({ profile: 'sa8016', kind: 'spi' });
    assert.deepEqual([await readValues('rs'), (await readWires())[1]], [[''], 'VCC']);
    assert.doesNotMatch(await formText(), /R\/W|E2|5 V module/);
    await editor.fill({ kind: 'gpio' });
    assert.deepEqual(await readValues('rs', 'e'), ['25', '17']);
    await editor.fill({ kind: 'i2c', address: '39' });
    assert.match(await editor.problem('address'), /0x/);
  });

  it('searches by shop names, and changes nothing until a result is chosen', async () => {
    await addDisplay();
    const findFirst = async (query) => {
      await $('#lcd-search').fill(query);
      return $('.lcd-results > *').first().innerText();
    };
    const expected = [
      ['1602', /^1602 LCD/],
      ['LCD2004A', /^2004 LCD/],
      ['20 × 4', /^2004 LCD/],
      ['0,96 inch oled', /^0.96"/],
      ['ssd1306 128x32', /128x32$/],
      ['toaster', /^Nothing matches/],
      ['sc08', /^SC0802E/],
    ];
    for (const [query, first] of expected) assert.match(await findFirst(query), first);
    assert.deepEqual(await readValues('profile', 'size', 'kind'), ['hd44780', '16x2', 'simulated']);
    await $('.lcd-results button').click();
    assert.deepEqual(await readValues('profile', 'size', 'kind'), ['SC0802E', '8x2', 'i2c']);

    await editor.button('1.3" OLED').click();
    await editor.button('Sleep after 5 minutes').click();
    assert.deepEqual(await readValues('sleepAfter'), ['300']);
    await editor.assertLegibleInTheDark('.lcd-form');
  });

  it('marks a profile on a wiring that it lacks, until that is mended in its own form', async () => {
    const nodes = [
      { id: 'shows', type: 'lcd-print', z: 'tab', x: 200, y: 100, display: 'oled', wires: [[]] },
      { id: 'oled', type: 'lcd-display', profile: 'ssd1306', wiring: 'serial' },
      { id: 'serial', type: 'lcd-wiring', kind: 'uart', path: '${PORT}' },
    ];
    const listValid = () => Promise.all(nodes.map(({ id }) => editor.node(id, ({ valid }) => valid)));
    await editor.page.evaluate((nodes) => void RED.nodes.import(nodes), nodes);
    assert.deepEqual(await listValid(), [false, false, false]);
    await editor.open('serial');
    assert.match(await editor.problem('kind'), /It has: (I2C, SPI|SPI, I2C)/);
    await editor.fill({ kind: 'i2c' });
    await editor.close();
    assert.deepEqual(await listValid(), [true, true, true]);
  });
});
