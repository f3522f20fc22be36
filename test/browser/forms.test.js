// What each form does beyond holding its settings.
const assert = require('node:assert/strict');
const { eventually } = require('../support/eventually');
const { describeInEditor } = require('./editor');

const NODES = [
  { id: 'wiring', type: 'lcd-wiring' },
  { id: 'low-voltage', type: 'lcd-wiring', kind: 'spi' },
  { id: 'small', type: 'lcd-display', profile: 'sa8016', wiring: 'low-voltage' },
  { id: 'lcd', type: 'lcd-display', size: '20x4' },
  { id: 'vfd', type: 'lcd-display', profile: 'gu128x32f-7806a' },
  { id: 'print', type: 'lcd-print', display: 'lcd' },
  { id: 'glyph', type: 'lcd-custom-char', display: 'lcd' },
  { id: 'area', type: 'lcd-draw-area', display: 'vfd' },
  { id: 'greet', type: 'inject', once: true, payload: 'kept', payloadType: 'str', wires: [['print']] },
];

describeInEditor('the forms', { nodes: NODES }, (editor) => {
  const valuesOf = (...names) => Promise.all(names.map((name) => editor.field(name).inputValue()));
  const optionsOf = (name) =>
    editor.field(name).evaluate(({ options }) => [...options].map(({ value }) => value).slice(0, -1));
  const formText = () => editor.page.locator('.lcd-form').innerText();
  const shown = async () => {
    const reports = await (await fetch(`${editor.server.url}lcd/displays`)).json();
    return reports.find(({ id }) => id === 'lcd').glass.text;
  };

  afterEach(async () => {
    if (await editor.page.locator('.lcd-form').count()) await editor.close('cancel');
  });

  describe('lcd-wiring', () => {
    const signalOn = (pin) => editor.page.locator(`.lcd-pin-signal[data-pin="${pin}"]`).innerText();
    beforeEach(() => editor.open('wiring'));

    it('shows only the fields of its kind', async () => {
      const visible = () =>
        Promise.all(['address', 'data', 'chipSelect', 'baud'].map((n) => editor.field(n).isVisible()));
      assert.deepEqual(await visible(), [false, false, false, false]);
      for (const [n, kind] of ['i2c', 'gpio', 'spi', 'uart'].entries()) {
        await editor.fill({ kind });
        assert.deepEqual(await visible(), [false, false, false, false].with(n, true), kind);
      }
    });

    it('labels the header, flags a pin used twice and warns about 5 V', async () => {
      await editor.fill({ kind: 'gpio' });
      assert.deepEqual(await Promise.all([22, 18, 16, 15].map(signalOn)), ['RS', 'E', 'D4', 'D7']);
      assert.match(await formText(), /5 V module/);
      await editor.fill({ e: '17' });
      assert.equal(await signalOn(11), 'E + D5');
      assert.match(await editor.problem('e'), /17.*E \+ D5/);
    });

    it('puts the supply of an SA8016 on 3.3 V', async () => {
      await editor.fill({ kind: 'spi' });
      assert.deepEqual(await Promise.all([1, 2].map(signalOn)), ['', 'VCC']);
      await editor.close('cancel');
      await editor.open('low-voltage');
      assert.deepEqual(await Promise.all([1, 2].map(signalOn)), ['VCC', '']);
    });

    it('asks for 0x where an address is ambiguous', async () => {
      await editor.fill({ kind: 'i2c', address: '39' });
      assert.match(await editor.problem('address'), /0x/);
      await editor.fill({ address: '27h' });
      assert.equal(await editor.problem('address'), '');
    });

    it('scans only when asked, and takes the address that is clicked', async () => {
      const asked = [];
      await editor.page.route('**/lcd/scan', (route) => {
        asked.push(route.request().postDataJSON());
        return route.fulfill({ json: { addresses: [0x27, 0x3f] } });
      });
      await editor.fill({ kind: 'i2c', bus: '3' });
      assert.deepEqual(asked, []);
      await editor.button('Scan').click();
      await editor.button('0x3F').click();
      assert.deepEqual(asked, [{ bus: 3 }]);
      assert.deepEqual(await valuesOf('address'), ['0x3F']);
    });
  });

  describe('lcd-display', () => {
    beforeEach(() => editor.open('lcd'));

    it('finds a part number, and offers only the sizes of its profile', async () => {
      await editor.fill({ profile: 'gu128x32f-7806a' });
      assert.deepEqual(await optionsOf('size'), ['16x2', '16x3', '16x4']);
      await editor.fill({ search: 'sc08' });
      assert.deepEqual(await valuesOf('profile', 'size'), ['SC0802E', '8x2']);
      assert.deepEqual(await optionsOf('size'), ['8x2']);
    });

    it('shows a test pattern, and then gives the screen back', async () => {
      await eventually(async () => assert.match((await shown())[0], /^kept/));
      await editor.button('Test pattern').click();
      await editor.page.locator('.lcd-probe canvas').waitFor();
      assert.deepEqual(
        (await shown()).map((row) => row[0]),
        ['A', 'B', 'C', 'D'],
      );
      await eventually(async () => assert.match((await shown())[0], /^kept/));
    });

    it('sets the ROM whose picture is clicked', async () => {
      await editor.button('Which ROM?').click();
      await editor.page.locator('[data-rom="a02"] canvas').waitFor();
      assert.doesNotMatch((await shown())[0], /^kept/);
      await editor.page.locator('[data-rom="a02"]').click();
      assert.deepEqual(await valuesOf('rom'), ['a02']);
      await eventually(async () => assert.match((await shown())[0], /^kept/));
    });
  });

  describe('lcd-print', () => {
    beforeEach(() => editor.open('print'));

    it("checks as you type, against the display's size, and accepts an environment variable", async () => {
      for (const [row, problem] of [
        ['0', /1 to 4/],
        ['5', /1 to 4/],
        [' 4 ', /^$/],
        ['${ROW}', /^$/],
        ['two', /1 to 4/],
      ]) {
        await editor.fill({ row });
        assert.match(await editor.problem('row'), problem, row);
      }
      await editor.close();
      assert.equal(await editor.node('print', ({ valid }) => valid), false);
    });

    it('sets its field from a drag on the display', async () => {
      await editor.drag(editor.page.locator('.lcd-placement'), [0.52, 0.6], [0.99, 0.6]);
      assert.deepEqual(await valuesOf('row', 'column', 'width'), ['3', '11', '10']);
      assert.ok(await editor.page.locator('.lcd-marker').isVisible());
    });
  });

  it('lcd-draw-area takes a rectangle dragged in any direction', async () => {
    await editor.open('area');
    await editor.drag(editor.page.locator('.lcd-placement'), [0.995, 0.98], [0.005, 0.02]);
    assert.deepEqual(await valuesOf('x1', 'y1', 'x2', 'y2'), ['0', '0', '127', '31']);
  });

  describe('lcd-custom-char', () => {
    const grid = () => editor.page.locator('.lcd-dots');
    const rows = async () => (await editor.field('pattern').inputValue()).split('\n');
    beforeEach(() => editor.open('glyph'));

    it('draws by drag and by keyboard', async () => {
      await editor.drag(grid(), [0.12, 0.08], [0.88, 0.08]);
      await grid().locator('button').first().focus();
      for (const key of ['ArrowDown', 'ArrowRight', 'Space']) await editor.page.keyboard.press(key);
      assert.deepEqual(await rows(), ['#####', '.#...', ...Array(6).fill('.....')]);
    });

    it('starts from an icon', async () => {
      await editor.button('♥').click();
      assert.deepEqual(await valuesOf('char'), ['♥']);
      assert.ok((await rows()).includes('#####'));
    });

    it('takes a pasted Arduino array, and names a wrong row', async () => {
      await editor.fill({ pattern: 'byte x[8] = { B10000, B01000, B00100, 0, 0, 0, 0, 0x01 }; // a line' });
      assert.equal(await grid().locator('[aria-pressed="true"]').count(), 4);
      await editor.fill({ pattern: '1, 2, 99, 0, 0, 0, 0, 0' });
      assert.match(await editor.problem('pattern'), /row 3/);
    });
  });
});
