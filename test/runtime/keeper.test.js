const assert = require('node:assert/strict');
const { fingerprintAction } = require('../../dist/lib/actions/action');
const { Keeper } = require('../../dist/lib/runtime/keeper');
const { findLight } = require('../../dist/lib/scene/scene');
const { Simulator } = require('../../dist/lib/simulator/simulator');
const { until } = require('../support/rig');
const { ACTIONS, toRequest } = require('../support/scene');

const WIRING = { kind: 'gpio', rs: 25, e: 24, data: '23,17,18,22', reset: 5 };
const RESET_LINE = 'reset';

/** One module on a bench, which outlasts the displays that drive it. Nodes are `[action, settings]` by id. */
function bench() {
  const keeper = new Keeper();
  const self = { log: [], outages: [], displays: {}, leaves: [] };
  const createPort = (device, wiring) => {
    const module = (self.module ??= new Simulator(device, wiring));
    const resetBit = 1 << wiring.spec.gpio.lines.findIndex(({ signal }) => signal === RESET_LINE);
    let isOpen = false;
    return {
      open: (onLost) => ((isOpen = true), self.log.push('open'), module.open(onLost)),
      close: async () => isOpen && ((isOpen = false), self.log.push('close'), module.close()),
      async run(transfers) {
        if (self.isAway) throw new Error('no answer');
        const pulses = transfers.some(({ levels }) => levels?.some((level) => !(level & resetBit)));
        const values = await module.run(transfers);
        self.log.push(...(pulses ? ['reset'] : []), self.rows().join('|'));
        return values;
      },
    };
  };
  self.rows = () =>
    self.module.appearance().cells.map((row) => String.fromCharCode(...row.map(({ code }) => code)).trimEnd());
  self.stop = async () => {
    keeper.beginDeploy();
    for (const leave of self.leaves.splice(0)) leave();
    await Promise.all(Object.keys(self.displays).map((id) => keeper.leave(id, false)));
  };
  self.shutDown = async () => {
    await self.stop();
    keeper.abandonDeploy();
    await Promise.all(Object.values(self.displays).map((display) => display.close()));
  };
  self.deploy = async (displays, nodes) => {
    await self.stop();
    for (const [id, settings] of Object.entries(displays)) {
      const use = (display) => (self.displays[id] = display.on('outage', (cause) => self.outages.push(cause)));
      keeper.open(id, {
        settings: { size: '8x2', refresh: 0, ...settings },
        wiring: WIRING,
        options: { createPort },
        use,
      });
    }
    self.nodes = nodes;
    for (const [id, [action, own]] of Object.entries(nodes)) {
      const display = self.displays[own.display ?? 'lcd'];
      self.leaves.push(display.users.join(id, fingerprintAction(ACTIONS[action], own, display.panel)));
      display.start();
    }
    keeper.endDeploy();
    await Promise.all(Object.values(self.displays).map((display) => display.settled()));
  };
  self.send = async (id, payload) => {
    const [action, own] = self.nodes[id];
    const { stage } = self.displays[own.display ?? 'lcd'];
    stage.perform(ACTIONS[action], { ...toRequest({ ...own, payload }), mark: stage.begin(id) });
    await self.displays[own.display ?? 'lcd'].settled();
  };
  return self;
}

describe('a deploy', () => {
  const NODES = { top: ['print', { row: 1 }], bottom: ['print', { row: 2 }] };
  let wall;
  async function begin(settings) {
    wall = bench();
    await wall.deploy({ lcd: settings }, NODES);
    await wall.send('top', 'In 21');
    await wall.send('bottom', 'Out 4');
    assert.deepEqual(wall.log.splice(0).slice(0, 2), ['open', 'reset']);
  }
  afterEach(() => wall.shutDown());

  it('sends nothing to a display that resumes with the same settings', async () => {
    await begin({ resume: true });
    await wall.deploy({ lcd: { resume: true } }, NODES);
    assert.deepEqual([wall.log, wall.rows()], [[], ['In 21', 'Out 4']]);
  });

  it('hands the open port to a display with other settings, without a clear or a reset', async () => {
    await begin({ resume: true });
    await wall.deploy({ lcd: { resume: true, refresh: 60, sleepAfter: 600 } }, NODES);
    assert.deepEqual([...new Set(wall.log)], ['In 21|Out 4']);
    assert.deepEqual([wall.displays.lcd.stage.scene.light.sleepMs, wall.outages], [600_000, []]);
  });

  it('starts blank without resume, and with another size', async () => {
    await begin({ resume: true });
    await wall.deploy({ lcd: {} }, NODES);
    assert.deepEqual(wall.rows(), ['', '']);
    await wall.send('top', 'again');
    await wall.deploy({ lcd: { resume: true, size: '16x2' } }, NODES);
    assert.deepEqual([wall.rows(), wall.outages], [['', ''], []]);
  });

  it('shows the stop text meanwhile, and then resumes', async () => {
    const settings = { resume: true, onStop: 'text', stopText: 'Off line' };
    await begin(settings);
    await wall.deploy({ lcd: settings }, NODES);
    assert.deepEqual(
      [wall.log.slice(0, 2), wall.rows()],
      [
        ['Off line|', 'close'],
        ['In 21', 'Out 4'],
      ],
    );
  });

  it('removes what a deleted or moved node drew, but not for a spelt-out default or a new name', async () => {
    await begin({ resume: true });
    const spelt = { row: '1', column: 1, width: '8', align: 'LEFT', overflow: 'clip', scrollSpeed: 9, name: 'Inside' };
    await wall.deploy({ lcd: { resume: true } }, { top: ['print', spelt], bottom: ['print', { row: 2, column: 2 }] });
    assert.deepEqual(wall.rows(), ['In 21', '']);
    await wall.deploy({ lcd: { resume: true } }, { bottom: NODES.bottom });
    assert.deepEqual(wall.rows(), ['', '']);
  });

  it('keeps what a node drew when only a setting changes that its kind does not use', async () => {
    const nodes = (more) => ({
      number: ['widget', { widget: 'big-number', height: 1, ...more }],
      door: ['page', { action: 'alert-while', ...more }],
    });
    await begin({ resume: true });
    await wall.deploy({ lcd: { resume: true } }, nodes({}));
    await wall.send('number', 42);
    await wall.send('door', 'open');
    await wall.deploy({ lcd: { resume: true } }, nodes({ max: 10, frame: true, seconds: 9, pages: 'a,b' }));
    assert.deepEqual(wall.rows(), ['open', '']);
    await wall.send('door', 'closed');
    assert.deepEqual(wall.rows(), ['42', '']);
  });

  it('leaves a page that it has emptied only once the node that showed it is gone too', async () => {
    const show = ['page', { action: 'show', page: 'b' }];
    await begin({ resume: true });
    await wall.deploy({ lcd: { resume: true } }, { ...NODES, show, b: ['print', { page: 'b' }] });
    await wall.send('b', 'Bins');
    await wall.send('show');
    await wall.deploy({ lcd: { resume: true } }, { ...NODES, show });
    assert.deepEqual(wall.rows(), ['', '']);
    await wall.deploy({ lcd: { resume: true } }, NODES);
    assert.deepEqual(wall.rows(), ['In 21', 'Out 4']);
  });

  it('counts a new sleepAfter from the deploy that brings it', async () => {
    await begin({ resume: true });
    wall.displays.lcd.stage.scene.light.wokenAt -= 3_600_000;
    const isDarkWith = async (settings) => {
      await wall.deploy({ lcd: { resume: true, ...settings } }, NODES);
      return findLight(wall.displays.lcd.stage.scene).level === 0;
    };
    assert.equal(await isDarkWith({ sleepAfter: 600 }), false);
    wall.displays.lcd.stage.scene.light.wokenAt -= 3_600_000;
    assert.equal(await isDarkWith({ sleepAfter: 900 }), true);
  });

  it('passes the hardware of a display without users to another, with no outage', async () => {
    await begin({ resume: true });
    await wall.deploy({ lcd: { resume: true }, other: {} }, { top: ['print', { row: 1, display: 'other' }] });
    await wall.send('top', 'second');
    assert.deepEqual([wall.rows(), wall.outages, wall.displays.lcd.health.state], [['second', ''], [], 'unused']);
  });

  it('during an outage keeps the scene for when the module is back', async () => {
    await begin({ resume: true });
    wall.isAway = true;
    await wall.send('top', 'In 22');
    await wall.deploy({ lcd: { resume: true, refresh: 60 } }, NODES);
    assert.deepEqual(wall.rows(), ['In 21', 'Out 4']);
    wall.isAway = false;
    await until(() => wall.rows().join() === 'In 22,Out 4');
  });
});
