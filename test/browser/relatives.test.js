// The forms and the sidebar know no chip: what they show of these modules comes from their drivers.
const assert = require('node:assert/strict');
const { parseDevice } = require('../../dist/lib/drivers/device');
const { describeInEditor } = require('./editor');

const nodes = [{ id: 'lcd', type: 'lcd-display', profile: 'hd44780', size: '16x2' }];

describeInEditor('the character relatives in the editor', { nodes }, (editor) => {
  const $ = (selector) => editor.page.locator(selector);
  const readWire = (pin) => $(`.lcd-pin-signal[data-pin="${pin}"]`).textContent();
  const formText = () => $('.lcd-form').innerText();

  beforeEach(() => editor.open('lcd'));
  afterEach(() => editor.close('cancel'));

  it('puts VCC on the supply of the board, or on the one that is set', async () => {
    await editor.fill({ profile: 'grove-rgb-v4', kind: 'i2c' });
    assert.equal(await readWire(2), 'VCC');
    assert.match(await formText(), /SDA and SCL up to 5 V/);
    await editor.fill({ profile: 'st7032' });
    assert.equal(await readWire(1), 'VCC');
    assert.doesNotMatch(await formText(), /SDA and SCL up to 5 V/);
    await editor.fill({ supply: '5' });
    assert.equal(await readWire(2), 'VCC');
  });

  it('shows the test pattern on each, and offers only the ROMs that a chip has', async () => {
    for (const profile of ['grove-rgb-v5', 'st7032', 'us2066', 'ws0010']) {
      await editor.fill({ profile });
      const answer = editor.page.waitForResponse(/probe/);
      await editor.button('Test pattern').click();
      assert.deepEqual((await (await answer).json()).glass.text, ['A23456789012345A', 'B23456789012345B'], profile);
    }
    await editor.button('Which ROM?').click();
    await $('.lcd-roms').waitFor();
    const roms = await $('[data-rom]').evaluateAll((buttons) => buttons.map(({ dataset }) => dataset.rom));
    assert.deepEqual(roms, ['a00', 'st7066u-0b', 'cyrillic', 'ascii']);
  });

  it("leaves a board's light chip and supply to its profile, so that they follow a change of it", async () => {
    for (const [profile, chip, supply] of [
      ['grove-rgb-v5', 'sgm31323', 3.3],
      ['grove-rgb-v4', 'pca9633', 5],
    ]) {
      await editor.fill({ profile });
      await editor.close('ok');
      const device = parseDevice(await editor.saved('lcd'));
      await editor.open('lcd');
      assert.deepEqual([device.light.name, device.supply], [chip, supply]);
    }
  });

  it('keeps the pin of the PWM channel free, wherever the overlay puts it', async () => {
    await editor.fill({ profile: 'hd44780', kind: 'gpio' });
    await editor.fill({ pwmChannel: '0' });
    assert.match(await formText(), /pin 18 belongs to/);
    await editor.fill({ data: '23, 17, 18, 22' });
    assert.match(await editor.problem('data'), /18.*PWM/);
    await editor.fill({ pwmPin: '12' });
    assert.deepEqual([await editor.problem('data'), await readWire(32)], ['', 'PWM']);
  });

  it('warns of /RD on a pin, and ties it to the supply without one', async () => {
    await editor.fill({ profile: 'gu128x32f-7806a', kind: 'gpio' });
    await editor.fill({ handshake: 'i80', rw: '5', e: '24' });
    assert.match(await formText(), /While \/RD is low/);
    await editor.fill({ e: '' });
    assert.doesNotMatch(await formText(), /While \/RD is low/);
    assert.match((await readWire(2)) + (await readWire(4)), /\/RD/);
  });
});
