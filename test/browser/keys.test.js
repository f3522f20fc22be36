const assert = require('node:assert/strict');
const { describeInEditor } = require('./editor');

const NODES = [
  { id: 'backpack', type: 'lcd-wiring', kind: 'i2c', bus: '1' },
  { id: 'wall', type: 'lcd-display', wiring: 'backpack' },
  { id: 'lcd', type: 'lcd-display' },
  { id: 'keys', type: 'lcd-keys', display: 'lcd' },
  { id: 'remote', type: 'inject', payload: 'next', payloadType: 'str', wires: [['keys']] },
];

describeInEditor("lcd-keys' form", { nodes: NODES }, (editor) => {
  const signalOn = (pin) => editor.page.locator(`.lcd-pin-signal[data-pin="${pin}"]`).innerText();
  beforeEach(() => editor.open('keys'));
  afterEach(() => editor.close('cancel'));

  it("shows its pins on the header, beside the display's", async () => {
    await editor.fill({ display: 'wall', encoderA: '19', encoderB: '26', selectPin: '21' });
    assert.deepEqual(await Promise.all([35, 37, 40, 3].map(signalOn)), [
      'A (CLK)',
      'B (DT)',
      'Select (SW)',
      'display SDA',
    ]);
    assert.ok(await editor.field('detent').isVisible());
    assert.doesNotMatch(await editor.field('upPin').evaluate(({ placeholder }) => placeholder), /msg/);
  });

  it('names both users of a pin, and asks for the other half of a knob', async () => {
    await editor.fill({ display: 'wall', upPin: '2', encoderA: '19' });
    assert.equal(await editor.problem('upPin'), 'Up: GPIO 2 is used twice: Up + display SDA.');
    assert.match(await editor.problem('encoderB'), /must be filled in/);
  });

  it('lights a key as it is pressed', async () => {
    const lamps = await editor.page.locator('.lcd-key-lamps').elementHandle();
    await lamps.evaluate((all) => {
      const note = ([{ target }]) => (all.dataset.lit ??= target.matches('.lcd-key-lit') ? target.dataset.key : '');
      new MutationObserver(note).observe(all, { subtree: true, attributeFilter: ['class'] });
    });
    await editor.inject('remote');
    await editor.page.locator('.lcd-key-lamps[data-lit="next"]').waitFor();
  });
});
