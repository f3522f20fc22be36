// A Display on the simulator, on any wiring, driven by the actions that the nodes use.
const { Display } = require('../../dist/lib/runtime/display');
const { Simulator } = require('../../dist/lib/simulator/simulator');
const { ACTIONS, toRequest } = require('./scene');

const GPIO4 = { kind: 'gpio', rs: 25, e: 24, data: '23,17,18,22' };
const GPIO8 = { ...GPIO4, data: '5,6,13,19,23,17,18,22' };
const WIRINGS = { I2C: { kind: 'i2c' }, GPIO4, GPIO8, SPI: { kind: 'spi' }, UART: { kind: 'uart', baud: 38400 } };
const VFD = { profile: 'gu128x32f-7806a' };
const HEART = [0, 10, 31, 31, 14, 4, 0, 0];

const open = new Set();

/** Repairs are off unless the settings turn them on. Rigs are closed after each test. */
function rig(settings = {}, wiring = {}, { i2cHz } = {}) {
  const createPort = (device, wires) => new Simulator(device, wires, { i2cHz });
  const display = new Display({ refresh: 0, ...settings }, wiring, { createPort });
  const simulator = display.connection.port;
  const outages = [];
  display.on('outage', (cause) => outages.push(cause));
  display.start();
  open.add(display);

  const apply = (name, msg = {}) =>
    display.stage.perform(ACTIONS[name], { ...toRequest(msg), mark: display.stage.begin(msg.owner ?? name) });
  const settled = async () => {
    await display.settled();
    if (display.health.state === 'error') throw new Error(display.health.cause);
  };
  return {
    display,
    simulator,
    outages,
    apply,
    settled,
    async send(name, msg) {
      await apply(name, msg);
      await settled();
    },
    /** What the emulated module shows, without trailing spaces. */
    rows: () => display.glass().text.map((row) => row.trimEnd()),
    cells: () => simulator.appearance().cells,
    isLit: (x, y) => simulator.appearance().dots[y * 128 + x] === 1,
    /** The bytes on the bus that `action` causes. */
    async cost(action) {
      await settled();
      const before = simulator.traffic.bytes;
      await action();
      return simulator.traffic.bytes - before;
    },
    close: () => display.close(),
  };
}

async function closeRigs() {
  await Promise.all([...open].map((display) => display.close()));
  open.clear();
}

/** Waits for a condition. The limit only ends a test that would hang. */
async function until(condition, describe = () => String(condition)) {
  for (const deadline = Date.now() + 15_000; !(await condition());) {
    if (Date.now() > deadline) throw new Error(`never happened: ${describe()}`);
    await new Promise((resolve) => setTimeout(resolve, 2));
  }
}

/** A full screen in which every cell differs from the same cell of frame n - 1. */
const frame = (n, columns, rows) =>
  Array.from({ length: rows }, (_, y) =>
    Array.from({ length: columns }, (_, x) => String.fromCharCode(97 + ((n + y * 7 + x) % 26))).join(''),
  );

module.exports = { rig, closeRigs, until, frame, WIRINGS, VFD, HEART };
