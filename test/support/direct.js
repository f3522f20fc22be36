// Scene, planner, encoder and simulator with no loop between them: the test owns the clock and runs each repair.
const { parseDevice } = require('../../dist/lib/drivers/device');
const { connectionOf } = require('../../dist/lib/runtime/connection');
const { Settings } = require('../../dist/lib/settings/settings');
const { CharacterPlanner } = require('../../dist/lib/drivers/hd44780/planner');
const { describePanel } = require('../../dist/lib/drivers/describe-panel');
const { VfdPlanner } = require('../../dist/lib/drivers/gu128x32f/planner');
const { capture } = require('../../dist/lib/preview/capture');
const { Simulator } = require('../../dist/lib/simulator/simulator');
const { linkOf } = require('../../dist/lib/links/compatibility');
const { Encoder } = require('../../dist/lib/links/encoder');
const { sceneOn } = require('./scene');

async function direct(settings = {}, wiringSettings = {}, { i2cHz, shiftsItself = false } = {}) {
  const device = parseDevice(new Settings(settings));
  const { wiring, isSimulated } = connectionOf(wiringSettings, device);
  const link = linkOf(wiring, device);
  const panel = describePanel(device, link, !shiftsItself);
  const stage = sceneOn(panel, isSimulated);
  const planner = new (device.isVfd ? VfdPlanner : CharacterPlanner)(device, link);
  const simulator = new Simulator(device, wiring, { i2cHz });
  const encoder = new Encoder(wiring, device, (await simulator.open(() => {})).i2cHz);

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
    glass: () => capture(panel, self.target, simulator.appearance()),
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
        .map(({ rs, byte }) => (rs ? '=' : '') + byte.toString(16).padStart(2, '0').toUpperCase())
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
