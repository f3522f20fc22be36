// What each form does beyond holding its settings.
const assert = require('node:assert/strict');
const { describeInEditor } = require('./editor');

const NODES = [
  { id: 'lcd', type: 'lcd-display', size: '20x4' },
  { id: 'vfd', type: 'lcd-display', profile: 'gu128x32f-7806a' },
  { id: 'print', type: 'lcd-print', display: 'lcd' },
  { id: 'glyph', type: 'lcd-custom-char', display: 'lcd' },
  { id: 'area', type: 'lcd-draw-area', display: 'vfd' },
  { id: 'greet', type: 'inject', once: true, payload: 'kept', payloadType: 'str', wires: [['print']] },
];

describeInEditor('the forms', { nodes: NODES }, (editor) => {
  const readValues = (...names) => Promise.all(names.map((name) => editor.field(name).inputValue()));

  afterEach(async () => {
    if (await editor.page.locator('.lcd-form').count()) await editor.close('cancel');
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
      assert.deepEqual(await readValues('row', 'column', 'width'), ['3', '11', '10']);
      assert.ok(await editor.page.locator('.lcd-marker').isVisible());
    });
  });

  it('lcd-draw-area takes a rectangle dragged in any direction', async () => {
    await editor.open('area');
    await editor.drag(editor.page.locator('.lcd-placement'), [0.995, 0.98], [0.005, 0.02]);
    assert.deepEqual(await readValues('x1', 'y1', 'x2', 'y2'), ['0', '0', '127', '31']);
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
      assert.deepEqual(await readValues('char'), ['♥']);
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
