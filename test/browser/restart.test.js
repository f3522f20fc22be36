const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { eventually } = require('../support/eventually');
const { startNodeRed } = require('../support/node-red-server');
const { describeInEditor } = require('./editor');

const ITEMS = [{ id: 'target', label: 'Target', type: 'number', value: 20, max: 30, step: 0.5, unit: '°C' }];
const NODES = [
  { id: 'lcd', type: 'lcd-display', resume: true },
  { id: 'menu', type: 'lcd-menu', display: 'lcd', remember: true, items: ITEMS, wires: [['out']] },
  { id: 'out', type: 'link out', links: ['in'], wires: [] },
  // On a flow that starts after the menu's.
  { id: 'later', type: 'tab', label: 'Later', z: undefined, x: undefined, y: undefined, wires: undefined },
  { id: 'in', type: 'link in', z: 'later', links: ['out'], wires: [['print']] },
  {
    id: 'print',
    type: 'lcd-print',
    z: 'later',
    display: 'lcd',
    template: 'Flow has {{payload}}\n{{#restored}}restored{{/restored}}',
  },
];
const options = { nodes: NODES };

describe('a restart of Node-RED', () => {
  before(() => (options.keptFolder = fs.mkdtempSync(path.join(os.tmpdir(), 'node-red-lcd-'))));
  after(() => fs.rmSync(options.keptFolder, { recursive: true }));

  describeInEditor('with a menu that remembers', options, (editor) => {
    const card = (selector) => editor.page.locator(`.lcd-card[data-display="lcd"] ${selector}`);
    const shows = (...rows) =>
      eventually(async () => {
        const text = await card('canvas').getAttribute('aria-label');
        assert.deepEqual(
          text.split('\n').map((row) => row.trimEnd()),
          rows,
        );
      });
    const press = async (keys) => {
      for (const key of keys.split(' ')) await card(`button[data-key="${key}"]`).click();
    };

    it('keeps a value that was set from the sidebar, and tells the flow', async () => {
      await editor.showSidebar();
      await press('select select up up up select back');
      await shows('Flow has 21.5', '');

      await editor.page.goto('about:blank');
      await editor.server.stop();
      editor.server = await startNodeRed({ keptFolder: options.keptFolder });
      await editor.load();
      await editor.showSidebar();
      await shows('Flow has 21.5', 'restored');
      await press('select');
      await shows('>Target   21.5°C', '');
      assert.doesNotMatch(editor.server.log(), /\[error\]|lcd-menu/);
    });
  });
});
