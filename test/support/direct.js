// Scene, planner, encoder and simulator with no loop between them: the test owns the clock and runs each repair.
const { Connection } = require('../../dist/lib/runtime/connection');
const { Simulator } = require('../../dist/lib/simulator/simulator');
const { sceneOn } = require('./scene');

const toHex = (byte) => byte.toString(16).padStart(2, '0').toUpperCase();

async function direct(settings = {}, wiringSettings = {}, { i2cHz, shiftsItself = false } = {}) {
  const createPort = (device, wiring) => new Simulator(device, wiring, { i2cHz });
  const connection = new Connection(settings, wiringSettings, { isRepaired: !shiftsItself, createPort });
  const { device, panel, isSimulated, planner, port: simulator } = connection;
  const stage = sceneOn(panel, isSimulated);
  const encoder = connection.createEncoder(await simulator.open(() => {}));

  const self = {
    device,
    panel,
    stage,
    scene: stage.scene,
    simulator,
    planner,
    /** Set it to look at the glass after every single step. */
    afterStep: undefined,
    /** The steps and transfers of the last `flush` or `repair`. */
    steps: [],
    transfers: [],
    target: undefined,
    apply: stage.apply,
    async flush() {
      self.target = stage.render().frame;
      Object.assign(self, { steps: [], transfers: [] });
      await run();
    },
    async send(name, msg) {
      await self.apply(name, msg);
      await self.flush();
    },
    async at(ms) {
      stage.at(ms);
      await self.flush();
    },
    async repair() {
      Object.assign(self, { steps: [], transfers: [] });
      for (const slice of planner.repairSlices()) {
        slice();
        await run();
      }
    },
    glass: () => connection.capture(self.target, true),
    rows: () => self.glass().text.map((row) => row.trimEnd()),
    cells: () => simulator.appearance().cells,
    /** The VFD's graphics as rows of # and . */
    dots: () =>
      Buffer.from(simulator.appearance().dots.map((lit) => (lit ? 35 : 46)))
        .toString()
        .match(/.{128}/g),
    /** The last writes as hex, with `=` before data: `80 =41`. */
    written: () =>
      self.steps
        .filter(({ type }) => type === 'write')
        .flatMap(({ rs, bytes }) => [...bytes].map((byte) => (rs ? '=' : '') + toHex(byte)))
        .join(' '),
    /** The bytes that last went over a bus. */
    wire: () => self.transfers.flatMap(({ bytes = [] }) => [...bytes]),
  };
  async function run() {
    const steps = planner.plan(self.target);
    self.steps.push(...steps);
    for (const part of self.afterStep ? steps.map((step) => [step]) : [steps]) {
      const { transfers } = encoder.encode(part);
      self.transfers.push(...transfers);
      await simulator.run(transfers);
      self.afterStep?.();
    }
  }
  await self.flush();
  return self;
}

const picture = (isLit) =>
  Array.from({ length: 32 }, (_, y) => Array.from({ length: 128 }, (_, x) => (isLit(x, y) ? '#' : '.')).join(''));

module.exports = { direct, picture };
