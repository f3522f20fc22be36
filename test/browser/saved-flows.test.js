// Flows that users saved open whole, and every form keeps what it is given.
const assert = require('node:assert/strict');
const manifest = require('../../package.json');
const { describeInEditor } = require('./editor');

const readFixture = (version) => require(`../fixtures/flows-${version}.json`).filter(({ type }) => type !== 'tab');
const [oldest, latest] = ['0.1', '0.2'].map(readFixture);
const TYPES = Object.keys(manifest['node-red'].nodes);
const firstOfEachType = TYPES.map((type) => latest.find((node) => node.type === type));

const listSettings = (editor, type) =>
  editor.page.evaluate((type) => Object.keys(RED.nodes.getType(type).defaults), type);

/** `opened` are those of `nodes` whose forms are tried. */
function testSavedFlow(editor, nodes, opened) {
  it('has no setting that its form has lost', async () => {
    const own = ['id', 'type', 'z', 'x', 'y', 'wires'];
    for (const node of nodes) {
      const known = await listSettings(editor, node.type);
      assert.deepEqual(
        Object.keys(node).filter((name) => ![...own, ...known].includes(name)),
        [],
        node.id,
      );
    }
  });

  for (const node of opened) {
    it(`keeps ${node.id} through open and save`, async () => {
      await editor.open(node.id);
      assert.equal(await editor.page.locator('.lcd-form .input-error').count(), 0);
      await editor.fill({ name: 'renamed' });
      await editor.close();
      // A label of another width moves the node's centre.
      const saved = await editor.saved(node.id);
      const kept = Object.fromEntries(Object.keys(node).map((name) => [name, saved[name]]));
      assert.deepEqual({ ...kept, x: 0 }, { ...node, name: 'renamed', x: 0 });
      // Settings that the flow is too old to have stay blank or off.
      for (const name of Object.keys(saved).filter((key) => !(key in node)))
        assert.match(String(saved[name]), /^(false|0)?$/, name);
      assert.equal(await editor.node(node.id, ({ valid }) => valid), true);
    });
  }
}

describeInEditor('the flow saved by 0.1', { nodes: oldest }, (editor) => {
  testSavedFlow(editor, oldest, oldest);

  it('keeps settings that were written by hand, as numbers or not at all', async () => {
    const written = { id: 'by-hand', type: 'lcd-print', z: 'tab', x: 900, y: 40, display: 'lcd', row: 2, decimals: 0 };
    await editor.page.evaluate((node) => void RED.nodes.import([node]), { ...written, wires: [[]] });
    await editor.open('by-hand');
    await editor.fill({ column: '4' });
    await editor.close();
    const { row, column, decimals } = await editor.saved('by-hand');
    assert.deepEqual({ row, column, decimals }, { row: 2, column: '4', decimals: 0 });
  });
});

describeInEditor('the flow saved by 0.2', { nodes: latest }, (editor) => {
  testSavedFlow(
    editor,
    latest,
    latest.filter((node) => !oldest.some(({ id }) => id === node.id)),
  );

  it('fills in every setting of every node, or else the next version needs a fixture', async () => {
    for (const type of TYPES) {
      const isUsed = (name) => latest.some((node) => node.type === type && (node[name] ?? '') !== '');
      assert.deepEqual(
        (await listSettings(editor, type)).filter((name) => !isUsed(name)),
        [],
        type,
      );
    }
  });
});

describeInEditor('the forms in German', { nodes: latest, locale: 'de' }, (editor) => {
  for (const { id, type } of firstOfEachType) {
    it(`${type} has its strings, a label on every control, and help`, async () => {
      await editor.open(id);
      const { text, unlabelled } = await editor.page.locator('.lcd-form').evaluate((form) => ({
        text: form.textContent,
        unlabelled: [...form.querySelectorAll('input, select, textarea')]
          .filter((control) => control.offsetParent && !control.labels?.length && !control.ariaLabel)
          .map((control) => control.outerHTML),
      }));
      assert.doesNotMatch(text, /\b(field|hint|option|section|problem|blank|label|header)\.[a-z]|__\w+__/);
      assert.deepEqual(unlabelled, []);
      assert.match(await editor.page.evaluate((type) => RED.nodes.getNodeHelp(type), type), /\b(der|die|das|ein)/i);
      await editor.close('cancel');
    });
  }
});
