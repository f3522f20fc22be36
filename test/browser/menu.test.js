const assert = require('node:assert/strict');
const { eventually } = require('../support/eventually');
const { describeInEditor } = require('./editor');

const ITEMS = [
  { id: 'pump', type: 'toggle', note: 'kept' },
  { id: 'more', type: 'menu', items: [{ id: 'fan', type: 'choice', options: [{ value: 1, label: 'low' }] }] },
  { id: 'reset' },
];
const NODES = [
  { id: 'lcd', type: 'lcd-display' },
  { id: 'blank', type: 'lcd-menu', display: 'lcd' },
  { id: 'full', type: 'lcd-menu', display: 'lcd', items: ITEMS },
  { id: 'variable', type: 'lcd-menu', display: 'lcd', items: '${MENU}', d: true },
];

describeInEditor("a menu's list of items", { nodes: NODES }, (editor) => {
  const find = (selector) => editor.page.locator(`.lcd-menu ${selector}`);
  const last = (name) => find(`[name="${name}"]`).last();
  const handle = (n) => find('.red-ui-editableList-item-handle').nth(n);
  const outline = (items) => items.map(({ id, items }) => (items ? `${id}(${outline(items)})` : id)).join(' ');
  const listed = async () => outline(JSON.parse(await editor.field('items').inputValue()));

  afterEach(async () => {
    if (await editor.page.locator('.lcd-form').count()) await editor.close('cancel');
  });

  it('builds nested items, with the JSON folded away', async () => {
    await editor.open('blank');
    await editor.page.getByRole('button', { name: 'Add an item' }).click();
    await editor.page.keyboard.type('Heat');
    await last('type').selectOption('toggle');
    await last('value').check();
    await editor.page.getByRole('button', { name: 'Add an item' }).click();
    await last('type').selectOption('menu');
    await editor.page.getByRole('button', { name: 'Add to this submenu' }).click();
    await last('type').selectOption('number');
    await last('max').fill('30');
    await last('unit').fill(' °C');
    assert.equal(await editor.field('items').isVisible(), false);
    await editor.close();
    const number = { id: 'item3', label: 'Item 3', type: 'number', max: 30, unit: ' °C' };
    assert.deepEqual((await editor.saved('blank')).items, [
      { id: 'item1', label: 'Heat', type: 'toggle', value: true },
      { id: 'item2', label: 'Item 2', type: 'menu', items: [number] },
    ]);
  });

  it('moves an item by dragging, also into a submenu, and by keyboard', async () => {
    await editor.open('full');
    assert.equal(await editor.field('items').isVisible(), false);
    // A submenu's handle follows those of its items.
    await handle(3).hover();
    await editor.page.mouse.down();
    const { x, y } = await find('li li').boundingBox();
    await editor.page.mouse.move(x + 10, y + 10, { steps: 30 });
    await editor.page.mouse.up();
    assert.equal(await listed(), 'pump more(reset fan)');
    await handle(0).press('ArrowDown');
    assert.equal(await listed(), 'more(reset fan) pump');
    await find('.red-ui-editableList-item-remove').first().click();
    await eventually(async () => assert.equal(await listed(), 'more(fan) pump'));
    await editor.close();
    assert.deepEqual((await editor.saved('full')).items, [ITEMS[1], ITEMS[0]]);
  });

  it('says on the item what is wrong with it', async () => {
    await editor.open('blank');
    await last('value').fill('31');
    await last('id').fill('item3');
    await find('[name="id"]').nth(1).fill('item1');
    const problems = await find('.lcd-problem').allInnerTexts();
    assert.deepEqual(problems.slice(0, 2), ['', 'Another item has this id.']);
    assert.match(problems[2], /31.*0 to 30/);
    assert.deepEqual(await find('.input-error').evaluateAll((all) => all.map(({ name }) => name)), ['id', 'value']);
    await editor.close();
    assert.equal(await editor.node('blank', ({ valid }) => valid), false);
  });

  it('shows an environment variable in the JSON box, and keeps it', async () => {
    await editor.open('variable');
    assert.ok(await editor.field('items').isVisible());
    await editor.fill({ timeout: '5' });
    await editor.close();
    assert.equal((await editor.saved('variable')).items, '${MENU}');
  });
});
