const assert = require('node:assert/strict');
const { EventEmitter } = require('node:events');
const { mock } = require('node:test');
const { Reporter } = require('../../dist/nodes/display/reporter');

describe("the sidebar's reports", () => {
  afterEach(() => mock.timers.reset());

  it('go out at most ten times a second, retained, and end with the newest picture', () => {
    mock.timers.enable({ apis: ['setTimeout'] });
    const published = [];
    let picture = 0;
    const display = Object.assign(new EventEmitter(), {
      device: { geometry: {} },
      connection: {},
      glass: () => picture,
    });
    const publish = (_topic, [{ glass }], isRetained) => published.push({ glass, isRetained });
    new Reporter({ comms: { publish } }).add({ id: 'lcd', display });

    while (picture < 1000) {
      picture++;
      display.emit('glass');
      mock.timers.tick(1);
    }
    assert.ok(published.length >= 8 && published.length <= 10, `${published.length} in a second`);
    mock.timers.tick(1000);
    assert.deepEqual(published.at(-1), { glass: 1000, isRetained: true });
  });
});
