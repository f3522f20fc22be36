const assert = require('node:assert/strict');
const { mock } = require('node:test');
const { brightness } = require('../../dist/lib/actions/brightness');
const { page } = require('../../dist/lib/actions/page');
const { print } = require('../../dist/lib/actions/print');
const { Display } = require('../../dist/lib/runtime/display');
const { Keypad } = require('../../dist/lib/runtime/keypad');
const { Simulator } = require('../../dist/lib/simulator/simulator');
const { eventually } = require('../support/eventually');

const nextTurn = () => new Promise(setImmediate);
const I2C = { kind: 'i2c' };
const KNOB = { encoderA: '19', encoderB: 'GPIO26', selectPin: 21 };

/** Stands in for watched pins, on a clock that only the test moves. */
class FakeInputs {
  openings = 0;
  timeUs = 0;

  async open(listener) {
    this.openings++;
    if (this.refusal) throw new Error(this.refusal);
    this.listener = listener;
    this.levels = this.spec.pull === 'down' ? 0 : 0xffff;
    this.requestSample();
    return { canPull: this.canPull ?? true };
  }

  /** Changes the level of each of `pins` in turn. */
  toggle(...pins) {
    for (const pin of pins) {
      this.levels ^= 1 << this.spec.lines.findIndex((line) => line.pin === pin);
      this.requestSample();
    }
  }

  async pass(ms) {
    this.timeUs += 1000 * ms;
    mock.timers.tick(ms);
    await nextTurn();
  }

  async tap(pin) {
    for (let n = 0; n < 2; n++) await (this.toggle(pin), this.pass(50));
  }

  requestSample() {
    this.listener.onSamples([{ levels: this.levels, timeUs: this.timeUs }]);
  }

  async close() {
    this.listener = undefined;
  }
}

describe('a keypad', () => {
  let opened;
  beforeEach(() => (opened = []));
  afterEach(async () => {
    mock.timers.reset();
    for (const one of opened.reverse()) await one.close();
  });

  async function openDisplay(wiring = I2C, { name = '"Hall"', adapt = (port) => port } = {}) {
    const createPort = (device, parsed) => adapt(new Simulator(device, parsed));
    const display = new Display({ size: '16x2', refresh: 0 }, wiring, { name, createPort });
    opened.push(display);
    display.start();
    await eventually(() => assert.notEqual(display.health.state, 'connecting'));
    const perform = (action, own, payload) =>
      display.stage.perform(action, { mark: display.stage.begin('test'), own, payload });
    return Object.assign(display, {
      perform,
      firstRow: () => display.settled().then(() => display.glass().text[0].trim()),
    });
  }

  async function attach(display, settings, { name = '"Knob"', inputs = new FakeInputs() } = {}) {
    const keypad = new Keypad(display, settings, { name, createInputs: (spec) => Object.assign(inputs, { spec }) });
    const [heard, logged] = [[], []];
    keypad.on('key', (event) => heard.push(event));
    for (const event of ['outage', 'recovered', 'warning']) keypad.on(event, (text = event) => logged.push(text));
    opened.push(keypad);
    await keypad.start();
    return { keypad, inputs, heard, logged, keys: () => heard.map(({ key }) => key) };
  }
  const stopClock = () => mock.timers.enable({ apis: ['setTimeout'] });

  for (const pull of ['up', 'down', 'none']) {
    it(`reads a knob and buttons with the pull ${pull}`, async () => {
      const { inputs, heard, keys } = await attach(await openDisplay(), {
        ...KNOB,
        upPin: 16,
        pull,
        navigate: 'false',
      });
      stopClock();
      inputs.toggle(19, 26, 19, 26, 26, 19, 26, 19);
      await inputs.tap(21);
      inputs.toggle(16);
      await inputs.pass(20);
      await inputs.pass(480);
      assert.deepEqual(keys(), ['next', 'previous', 'select', 'up', 'up']);
      assert.deepEqual(heard.slice(3), [{ key: 'up' }, { key: 'up', repeat: true }]);
    });
  }

  it('does not take a stall of its own process for a long press', async () => {
    const { inputs, keys } = await attach(await openDisplay(), { ...KNOB, navigate: false });
    stopClock();
    inputs.toggle(21);
    await inputs.pass(20);
    inputs.requestSample = () => {};
    await inputs.pass(3000);
    inputs.listener.onSamples([100_000, 3_020_000].map((timeUs) => ({ levels: 0xffff, timeUs })));
    assert.deepEqual(keys(), ['select']);
  });

  it('wakes without sending, turns pages, and tells what it acknowledged', async () => {
    const display = await openDisplay();
    const { inputs, keypad, heard } = await attach(display, KNOB);
    display.perform(print, {}, 'first');
    display.perform(print, { page: 'two' }, 'second');
    display.perform(brightness, {}, 0);
    inputs.toggle(19, 26, 19, 26);
    assert.deepEqual([heard, await display.firstRow()], [[], 'first']);
    inputs.toggle(19, 26, 19, 26);
    assert.deepEqual([heard, await display.firstRow()], [[{ key: 'next' }], 'second']);
    display.perform(page, { action: 'alert', alertId: 'leak' }, 'Leak');
    assert.deepEqual(keypad.press({ key: 'select' }), { key: 'select', acknowledged: 'leak' });
    assert.equal(await display.firstRow(), 'second');
  });

  it('leaves the display alone without navigate, and sends a key even in the dark', async () => {
    const display = await openDisplay();
    const { keypad } = await attach(display, { navigate: false });
    display.perform(brightness, {}, 0);
    assert.deepEqual(keypad.press({ key: 'down' }), { key: 'down' });
    assert.equal(display.stage.render().brightness, 0);
  });

  it("sends the sidebar's keys once, and none of another keypad's", async () => {
    const display = await openDisplay();
    const all = [await attach(display, { navigate: false }), await attach(display, {}), await attach(display, KNOB)];
    display.press('down');
    all[2].inputs.toggle(19, 26, 19, 26);
    assert.deepEqual(
      all.map(({ keys }) => keys()),
      [[], ['down'], ['next']],
    );
  });

  it('opens no pin on a simulated display', async () => {
    const { inputs, logged } = await attach(await openDisplay({}), { ...KNOB, plate: true });
    assert.deepEqual([inputs.openings, logged], [0, []]);
  });

  it('refuses wrong settings by name', async () => {
    const display = await openDisplay();
    const REFUSALS = [
      [{ encoderA: 19 }, /encoderB is missing/],
      [{ upPin: 5, encoderA: 6, encoderB: '5' }, /GPIO pin 5 is listed twice, for upPin and encoderB/],
      [{ upPin: 'top' }, /upPin is "top".*BCM/],
      [{ upPin: 5, pull: 'sideways' }, /pull is "sideways".*up, down or none/],
      [{ plate: true }, /rgb-plate/],
    ];
    for (const [settings, message] of REFUSALS) await assert.rejects(attach(display, settings), message);
  });

  it("names both sides of a clash with a display's pin, its bus, or other keys, and takes over once it can", async () => {
    const display = await openDisplay();
    await openDisplay({ kind: 'gpio', rs: 25, e: 24 }, { name: '"Cellar"' });
    const first = await attach(display, KNOB);
    stopClock();
    const clashes = [];
    for (const upPin of [24, 3, 21]) clashes.push(await attach(display, { upPin }, { name: '"Pad"' }));
    assert.deepEqual(
      clashes.flatMap(({ logged }) => logged),
      [
        'GPIO pin 24 is already in use by the display "Cellar" (E), so the keys "Pad" (upPin) cannot have it',
        'GPIO pin 3 is already in use by the display "Hall" (SCL), so the keys "Pad" (upPin) cannot have it',
        'GPIO pin 21 is already in use by the keys "Knob" (selectPin), so the keys "Pad" (upPin) cannot have it',
      ],
    );
    await first.keypad.close();
    await first.inputs.pass(1000);
    assert.deepEqual(
      clashes.map(({ inputs }) => inputs.openings),
      [0, 0, 1],
    );
    assert.equal(clashes[2].keypad.problem, undefined);
  });

  it('reports an outage once, comes back, and forgets the button that was held', async () => {
    const { inputs, logged, keys } = await attach(await openDisplay(), { ...KNOB, navigate: false });
    stopClock();
    inputs.toggle(21);
    await inputs.pass(50);
    inputs.refusal = 'still away';
    inputs.listener.onLost(new Error('gone'));
    for (let n = 0; n < 5; n++) await inputs.pass(1000);
    inputs.refusal = undefined;
    await inputs.pass(1000);
    await inputs.tap(21);
    assert.deepEqual([logged, keys()], [['gone', 'recovered'], ['select']]);
  });

  it('says what to do where pulls cannot be set, unless none is wanted', async () => {
    const display = await openDisplay();
    const onSysfs = (settings) =>
      attach(display, settings, { inputs: Object.assign(new FakeInputs(), { canPull: false }) });
    assert.match((await onSysfs(KNOB)).logged.join(), /cannot set a pull-up.*"gpio=21,19,26=ip,pu"/);
    assert.deepEqual((await onSysfs({ upPin: 5, pull: 'none' })).logged, []);
  });

  it('does not hold up a stop for an I/O process that hangs, and is silent from then on', async () => {
    const { keypad, inputs, heard } = await attach(await openDisplay(), KNOB);
    stopClock();
    inputs.close = () => new Promise(() => {});
    const closing = keypad.close();
    inputs.toggle(19, 26, 19, 26);
    await inputs.pass(250);
    await closing;
    assert.deepEqual(heard, []);
    delete inputs.close;
  });

  describe('on the RGB plate', () => {
    let plate;
    /** Port A of its MCP23017: 0Ch is the pull-ups and 12h the levels. A pin without a pull-up reads low. */
    function adapt(port) {
      const run = port.run.bind(port);
      port.run = async (transfers) => {
        if (plate.isAway) throw new Error('unplugged');
        for (const { bytes } of transfers) if (bytes?.[0] === 0x0c) plate.pullUps = bytes[1];
        const values = await run(transfers);
        if (values.length === 0) return values;
        assert.deepEqual(transfers.slice(-2), [
          { type: 'i2c-write', bytes: Uint8Array.of(0x12) },
          { type: 'i2c-read' },
        ]);
        plate.reads++;
        return [0xc0 | (plate.pullUps & ~(plate.glitches.shift() ?? plate.held))];
      };
      return port;
    }
    async function hold(bits) {
      const { reads } = Object.assign(plate, { held: bits });
      await eventually(() => assert.ok(plate.reads >= reads + 4));
    }
    async function start() {
      plate = { pullUps: 0, held: 0, reads: 0, glitches: [] };
      const display = await openDisplay({ kind: 'i2c', address: 0x20, backpack: 'rgb-plate' }, { adapt });
      const attached = await attach(display, { plate: true, navigate: false });
      await hold(0);
      return { display, ...attached };
    }

    it('reads its five buttons between the writes', async () => {
      const { display, heard } = await start();
      for (const bit of [1, 2, 3, 4]) {
        display.perform(print, {}, `bit ${bit}`);
        await hold(1 << bit);
      }
      plate.glitches = [1, 1];
      await hold(0);
      assert.deepEqual(
        heard.filter(({ repeat }) => !repeat).map(({ key }) => key),
        ['right', 'down', 'up', 'left', 'select'],
      );
      assert.equal(await display.firstRow(), 'bit 4');
    });

    it('takes neither noise, a power cut nor an outage for a key, and works after them', async () => {
      const { display, keys } = await start();
      plate.glitches = [0b00100];
      await hold(0);
      plate.pullUps = 0;
      await hold(0);
      Object.assign(plate, { isAway: true, pullUps: 0 });
      await eventually(() => assert.equal(display.health.state, 'error'));
      plate.isAway = false;
      await hold(0);
      await hold(0b00010);
      assert.deepEqual(keys(), ['right']);
    });

    it('gives its buttons to one keypad only', async () => {
      const { logged } = await attach((await start()).display, { plate: true }, { name: '"Twin"' });
      assert.match(logged.join(), /in use by the keys "Knob", so the keys "Twin" cannot/);
    });
  });
});
