// Working a display from the sidebar, and what the editor says of its state: in German, and to a user who may only read.
const assert = require('node:assert/strict');
const { eventually } = require('../support/eventually');
const { createPi } = require('../support/stand-in-pi');
const { describeInEditor } = require('./editor');

const pi = createPi();
const onPage = (page) => [
  { id: page, type: 'lcd-print', display: 'lcd', page },
  { id: `fill-${page}`, type: 'inject', repeat: '', once: true, payload: page, payloadType: 'str', wires: [[page]] },
];
const NODES = [
  { id: 'idle', type: 'lcd-display' },
  { id: 'lcd', type: 'lcd-display', name: 'Flur' },
  { id: 'absent', type: 'lcd-display', wiring: 'nobody' },
  { id: 'nobody', type: 'lcd-wiring', kind: 'i2c' },
  ...['eins', 'zwei', 'drei'].flatMap(onPage),
  { id: 'unheard', type: 'lcd-print', display: 'absent' },
  {
    id: 'off-glass',
    type: 'inject',
    repeat: '',
    props: [{ p: 'payload' }, { p: 'row', v: '9', vt: 'num' }],
    payloadType: 'date',
    wires: [['eins']],
  },
];

describeInEditor('the sidebar in German', { nodes: NODES, locale: 'de', env: pi.env }, (editor) => {
  const card = (id) => editor.page.locator(`.lcd-card[data-display="${id}"]`);
  const listCards = () =>
    editor.page.locator('.lcd-card').evaluateAll((all) => all.map(({ dataset }) => dataset.display));
  const reads = (locator, words) => eventually(async () => assert.match(await locator.textContent(), words));
  const shows = (page) =>
    eventually(async () => {
      assert.match(await card('lcd').locator('canvas').getAttribute('aria-label'), new RegExp(`^${page}`));
      assert.equal(await card('lcd').locator('.lcd-pages').inputValue(), page);
    });
  after(() => pi.remove());

  it("comes up by itself, the open flow's displays first, and works them by mouse, keyboard and wheel", async () => {
    await card('lcd').waitFor();
    assert.equal((await listCards()).at(-1), 'idle');
    await card('lcd').locator('.lcd-pages').selectOption('zwei');
    await shows('zwei');
    await card('lcd').locator('[data-key="next"]').click();
    await shows('drei');
    await card('lcd').locator('canvas').click();
    await editor.page.keyboard.press('ArrowUp');
    await shows('zwei');
    await editor.page.mouse.wheel(0, -100);
    await shows('eins');
  });

  it('keeps a card folded, and is shown again by its action and by a new simulated display', async () => {
    await card('idle').locator('summary').click();
    await card('idle').locator('canvas').waitFor({ state: 'hidden' });
    const putAway = async () => {
      await editor.page.evaluate(() => RED.sidebar.show('help'));
      await card('lcd').waitFor({ state: 'hidden' });
    };
    await editor.load();
    await card('lcd').locator('canvas').waitFor();
    assert.equal(await card('idle').locator('canvas').isVisible(), false);
    await putAway();
    await editor.page.evaluate(() => void RED.actions.invoke('lcd:show-lcd-tab'));
    await card('lcd').waitFor();
    await putAway();
    await editor.page.evaluate(() => {
      RED.nodes.import([
        { id: 'new', type: 'lcd-display' },
        { id: 'user', type: 'lcd-clear', z: 'tab', x: 600, y: 40, display: 'new' },
      ]);
      RED.nodes.dirty(true);
    });
    await editor.deploy();
    await card('new').waitFor();
  });

  it('has statuses, causes and errors in German, and the log in English', async () => {
    const node = (id) => editor.page.locator(`#${id}`);
    await reads(node('unheard'), /keine Antwort an 0x27/);
    await reads(card('absent').locator('.lcd-cause'), /^An der Adresse 0x27 antwortet nichts/);
    await editor.inject('off-glass');
    await reads(node('eins'), /row ungültig/);
    await editor.inject('fill-eins');
    await reads(node('eins'), /simuliert/);
    assert.match(editor.server.log(), /row is 9, but it must be/);

    await editor.open('absent');
    await editor.button('Testbild').click();
    await reads(editor.page.locator('.lcd-probe'), /An der Adresse 0x27 antwortet nichts/);
    await editor.fill({ bus: '${NICHT_GESETZT}' });
    await editor.button('Suchen').click();
    await reads(
      editor.page.locator('.lcd-scan'),
      /bus ist "\$\{NICHT_GESETZT\}", muss aber eine ganze Zahl von 0 bis 255 sein/,
    );
    await editor.close('cancel');
    editor.complaints = editor.complaints.filter((complaint) => !/status of (400|503)/.test(complaint));
    await editor.assertLegibleInTheDark('.lcd-sidebar');
  });

  it('says when the server is away', async () => {
    await editor.server.stop();
    await editor.page.locator('.lcd-sidebar > .lcd-warning').waitFor();
    assert.ok(await card('lcd').locator('[data-key="next"]').isDisabled());
    await editor.page.close();
    editor.complaints = editor.complaints.filter((complaint) => !/WebSocket|ERR_CONNECTION/.test(complaint));
  });
});

const adminAuth = { type: 'credentials', users: [], default: { permissions: 'read' } };
const UNUSED = [
  { id: 'lcd', type: 'lcd-display' },
  { id: 'real', type: 'lcd-display', wiring: 'bus' },
  { id: 'bus', type: 'lcd-wiring', kind: 'i2c' },
];

describeInEditor('a user who may only read', { nodes: UNUSED, settings: { adminAuth } }, (editor) => {
  it('sees the displays, and disabled buttons', async () => {
    await editor.page.locator('.lcd-card canvas').first().waitFor();
    assert.equal(await editor.page.locator('.lcd-keypad :is(button, select):enabled').count(), 0);
    await editor.open('real');
    for (const name of ['Scan', 'Test pattern', 'Which ROM?']) assert.ok(await editor.button(name).isDisabled(), name);
  });
});
