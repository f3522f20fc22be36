const assert = require('node:assert/strict');
const { PORT, usePort } = require('../../dist/lib/actions/port');
const { read } = require('../../dist/lib/actions/read');
const { RepairSchedule } = require('../../dist/lib/runtime/repair-schedule');
const { READ } = require('../../dist/lib/actions/read-settings');
const { readSettings } = require('../../dist/lib/settings/schema');
const { closeRigs, frame, HEART, rig, until, VFD, WIRINGS } = require('../support/rig');

const { I2C, GPIO4, GPIO8, SPI, UART } = WIRINGS;
const readFrom = async (lcd, source) => (await read(lcd.display, readSettings(READ, { own: { source } }))).payload;

describe('a display', () => {
  afterEach(closeRigs);

  it('sends 11 bytes for one digit, and nothing for no change', async () => {
    const lcd = rig({ size: '20x4' });
    const cost = (payload) => lcd.cost(() => lcd.send('print', { payload }));
    await cost('Living room 21.5');
    assert.deepEqual([await cost('Living room 21.6'), await cost('Living room 21.6')], [11, 0]);
  });

  it('sends only the newest of a burst, and completes every message once', async () => {
    const lcd = rig({ size: '20x4' });
    await lcd.send('clear');
    const { calls } = lcd.simulator.traffic;
    let completed = 0;
    for (let n = 0; n < 1000; n++) {
      lcd.apply('print', { payload: frame(n, 20, 4) });
      lcd.display.whenShown(() => completed++);
    }
    await lcd.settled();
    assert.deepEqual([completed, lcd.simulator.traffic.calls - calls, lcd.rows()], [1000, 1, frame(999, 20, 4)]);
  });

  it('moves a scrolling field and a software blink by its own clock', async () => {
    const lcd = rig({ profile: 'sa8016' });
    await lcd.send('print', {
      payload: 'abcde',
      row: 1,
      width: 4,
      overflow: 'scroll',
      scrollSpeed: 50,
      scrollPause: 0.05,
    });
    await until(() => lcd.rows()[0] === 'bcde');
    await lcd.send('print', { payload: 'still' });
    await lcd.send('cursor', { style: 'blink' });
    for (const isOn of [true, false, true]) await until(() => Boolean(lcd.simulator.appearance().cursor) === isOn);
  });

  it('repairs itself with no message, and during a flood of them', async () => {
    const lcd = rig({ refresh: 0.01 }, GPIO4);
    await lcd.send('char', { char: '♥', payload: HEART });
    await lcd.send('print', { payload: 'Boiler ♥' });
    lcd.simulator.scramble(1);
    await until(() => lcd.rows()[0] === 'Boiler ♥');
    lcd.simulator.powerCut();
    let count = 0;
    await until(() => (lcd.apply('print', { payload: count++, row: 2 }), lcd.rows()[0] === 'Boiler ♥'));
    assert.deepEqual(lcd.outages, []);
  });

  for (const [settings, wiring] of [
    [{}, I2C],
    [VFD, UART],
  ]) {
    it(`reports an outage on ${wiring.kind} once, takes messages meanwhile, and comes back with the last`, async () => {
      const lcd = rig(settings, wiring);
      await lcd.send('print', { payload: 'before' });
      lcd.simulator.unplug();
      for (const payload of ['one', 'two', 'three']) await assert.rejects(lcd.send('print', { payload }));
      assert.equal(lcd.rows()[0], 'three');
      lcd.simulator.plug();
      await until(() => lcd.display.health.state === 'connected');
      assert.deepEqual([lcd.rows()[0], lcd.outages.length], ['three', 1]);
    });
  }

  it('does not share hardware with another, but takes it over when that closes', async () => {
    const [first, second] = [rig({}, GPIO4), rig({}, { ...GPIO4, e: 5 })];
    await assert.rejects(second.send('clear'), /GPIO pin 25 is already in use/);
    await first.close();
    await until(() => second.display.health.state === 'connected');
  });

  it('finishes what is in flight when it closes, then does what onStop says', async () => {
    for (const [onStop, code, power] of [
      ['keep', 0x78, true],
      ['clear', 0x20, true],
      ['off', 0x78, false],
    ]) {
      const lcd = rig({ onStop });
      lcd.apply('print', { payload: 'x' });
      await lcd.close();
      const seen = lcd.simulator.appearance();
      assert.deepEqual([seen.cells[0][0].code, seen.power, seen.brightness > 0], [code, power, power]);
    }
  });
});

describe('reading a module', () => {
  afterEach(closeRigs);
  const readable = (wiring) => ({ ...wiring, readBack: true, ...(wiring.kind === 'gpio' && { rw: 27 }) });

  for (const [settings, wiring] of [
    [{ profile: 'ks0066u' }, I2C],
    [{}, { ...I2C, backpack: 'rgb-plate' }],
    [{}, GPIO4],
    [{ profile: 'sa8016' }, GPIO8],
    [VFD, { ...GPIO8, handshake: 'i80' }],
    [VFD, UART],
  ]) {
    it(`gives its address and memory: ${settings.profile ?? 'hd44780'} on ${Object.values(wiring).join(' ')}`, async () => {
      const lcd = rig(settings, readable(wiring));
      lcd.apply('print', { payload: 'abc\nd' });
      lcd.apply('cursor', {
        row: 2,
        column: 3,
        style: 'blink',
        ...(settings.profile === 'sa8016' && { style: 'underline' }),
      });
      const ddram = await readFrom(lcd, 'ddram');
      assert.equal(ddram.toString(), 'abc'.padEnd(40) + 'd'.padEnd(40));
      assert.equal(await readFrom(lcd, 'address'), 0x42);
      assert.deepEqual([...(await readFrom(lcd, 'cgram'))], [...lcd.simulator.controllers[0].cgram]);
    });
  }

  it('gives the address that the cursor was moved to, also while it is not shown', async () => {
    const lcd = rig({}, readable(I2C));
    lcd.apply('cursor', { row: 2, column: 5 });
    lcd.apply('print', { payload: 'elsewhere', row: 1 });
    assert.equal(await readFrom(lcd, 'address'), 0x44);
  });

  it('is refused with what would work', async () => {
    const refusals = [
      [{}, I2C, /needs readBack/],
      [{}, { ...GPIO4, readBack: true }, /rw pin/],
      [{}, readable({ ...I2C, backpack: 'mcp23008', address: 0x20 }), /no R\/W line/],
      [VFD, readable(SPI), /undocumented/],
      [VFD, readable(GPIO4), /4-bit bus: use gpio on 8 bits/],
    ];
    for (const [settings, wiring, words] of refusals)
      await assert.rejects(readFrom(rig(settings, wiring), 'ddram'), words);
  });

  it('times out on a busy flag or pin that stays high', async () => {
    for (const [settings, wiring, words] of [
      [{}, readable(I2C), /0x27 stays busy/],
      [VFD, { ...GPIO8, busy: 26 }, /GPIO 26/],
    ]) {
      const lcd = rig(settings, wiring);
      await lcd.send('clear');
      lcd.simulator.stickBusy();
      await assert.rejects(lcd.send('print', { payload: 'x' }), words);
    }
  });
});

describe('the expansion port', () => {
  afterEach(closeRigs);
  function portOn(wiring = { readBack: true }, settings = VFD) {
    const lcd = rig(settings, wiring);
    const use = ({ payload, ...rest }) =>
      usePort(lcd.display.expansionPort(), readSettings(PORT, { own: rest }), payload);
    return { lcd, use, port: () => lcd.simulator.controllers[0].port };
  }

  it('is configured as in the datasheet’s examples', async () => {
    const { use, port } = portOn();
    const examples = [
      [0x82, { portMode: 'io', inputs: 'RXD' }],
      [0x1b, { portMode: 'sync', speedHz: '125000', clockEdge: 'falling', clockIdle: 'high', handshake: true }],
      [0x5a, { portMode: 'async', baud: 19200, parity: 'Even', handshake: 'true' }],
      [0x24, { portMode: 'sync', clockEdge: 'rising', txd: 'high' }],
      [0x6c, { portMode: 'async', baud: 4800, parity: 'odd', miso: 'high' }],
    ];
    for (const [byte, settings] of examples) {
      await use({ action: 'configure', ...settings });
      assert.equal(port().config, byte);
    }
  });

  it('sends more than 128 bytes in order, also from two messages at once', async () => {
    const { use, port } = portOn();
    const long = Buffer.from(Array.from({ length: 300 }, (_, n) => n));
    await Promise.all([
      use({ portMode: 'sync', handshake: true }),
      use({ action: 'write', payload: long }),
      use({ action: 'write', payload: 'é' }),
      use({ action: 'write', payload: Buffer.of(1, 2).toJSON() }),
    ]);
    assert.deepEqual([...port().sent], [...long, 0xc3, 0xa9, 1, 2]);
  });

  it('reads pins and status', async () => {
    const { use, port } = portOn();
    await use({ portMode: 'io', inputs: ['rxd'] });
    await use({ action: 'write', payload: { hb: true } });
    port().driveInputs(0x02);
    const { payload, pins } = await use({ action: 'read' });
    assert.deepEqual([payload, pins.rxd, pins.hb, pins.sck], [0x42, true, true, false]);
    await use({ portMode: 'async' });
    port().receive(0x55);
    assert.equal((await use({ action: 'status' })).payload.rxComplete, true);
    assert.deepEqual(await use({ action: 'read' }), { payload: 0x55 });
  });

  it('is refused where the hardware has none', () => {
    assert.throws(() => portOn(UART).use({}), /needs the parallel bus/);
    assert.throws(() => portOn({}, {}).use({}), /no expansion port/);
    assert.throws(() => portOn({}).use({ action: 'read' }), /readBack/);
    assert.throws(() => portOn({}).use({ action: 'write', payload: [256] }), /0 to 255/);
  });
});

describe('the repair schedule', () => {
  /** Runs displays on one bus in virtual time, and gives each slice's start and display. */
  function simulate(busName, displays, periodMs, slices, sliceMs, totalMs) {
    const schedules = Array.from(
      { length: displays },
      () => new RepairSchedule(periodMs, busName, () => new Array(slices).fill(() => {})),
    );
    for (const schedule of schedules) {
      schedule.restart(0);
      schedule.noteUpdate(slices * sliceMs);
    }
    const sent = [];
    for (let now = 0; now < totalMs; now++) {
      const display = schedules.findIndex((schedule) => schedule.take(now));
      if (display < 0) continue;
      sent.push({ now, display });
      now += sliceMs;
      schedules[display].spent(sliceMs);
    }
    return sent;
  }

  it('repairs once a period where that is cheap, and never with a period of 0', () => {
    assert.deepEqual(
      simulate('cheap', 1, 1000, 1, 10, 3500).map(({ now }) => now),
      [1000, 2000, 3000],
    );
    assert.deepEqual(simulate('off', 1, 0, 1, 10, 3500), []);
  });

  it('keeps to a tenth of a slow line at all times', () => {
    const sent = simulate('slow', 1, 1000, 20, 40, 60_000);
    assert.ok(sent.length > 100 && sent.every(({ now }, n) => n === 0 || now - sent[n - 1].now >= 400));
  });

  it('shares that tenth fairly among the displays on a bus', () => {
    const sent = simulate('shared', 8, 1000, 5, 10, 60_000);
    const counts = Array.from({ length: 8 }, (_, n) => sent.filter(({ display }) => display === n).length);
    assert.ok(
      sent.length * 10 <= 6000 && Math.min(...counts) >= Math.max(...counts) - 5 && counts[7] > 50,
      String(counts),
    );
  });
});
