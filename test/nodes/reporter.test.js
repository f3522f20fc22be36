const assert = require('node:assert/strict');
const { EventEmitter } = require('node:events');
const { mock } = require('node:test');
const { Reporter } = require('../../dist/nodes/display/reporter');

describe("the sidebar's reports", () => {
  let events, published, lists, warnings, reporter;

  function addDisplay(id) {
    const display = Object.assign(new EventEmitter(), {
      picture: 0,
      connection: {},
      stage: { scene: { pages: { drawn: new Map(), shown: 'main' } } },
      glass: mock.fn(() => display.picture),
      change() {
        display.picture++;
        display.emit('glass');
      },
    });
    reporter.add((display.host = { id, display }));
    return display;
  }
  const openEditor = (session) => events.emit('comms:message:lcd/watch', { session, data: { wantsAll: true } });
  /** The ids of the displays that each message since the last call had a report of. */
  function listSent() {
    mock.timers.tick(1000);
    return published.splice(0).map((reports) => reports.map(({ id }) => id));
  }

  beforeEach(() => {
    mock.timers.enable({ apis: ['setTimeout'] });
    [events, published, lists, warnings] = [new EventEmitter(), [], [], []];
    const comms = { publish: (topic, data) => (topic === 'lcd/displays' ? published : lists).push(data) };
    reporter = new Reporter({ events, comms, log: { warn: (text) => warnings.push(text) } });
  });
  afterEach(() => mock.timers.reset());

  it('capture nothing before the first editor opens, or after the last has closed', () => {
    const display = addDisplay('lcd');
    display.change();
    assert.deepEqual([listSent(), display.glass.mock.callCount()], [[], 0]);
    ['one', 'two'].forEach(openEditor);
    assert.deepEqual(listSent(), [['lcd']]);
    events.emit('comms:connection-removed', { session: 'one' });
    display.change();
    assert.deepEqual(listSent(), [['lcd']]);
    display.change();
    events.emit('comms:connection-removed', { session: 'two' });
    assert.deepEqual([listSent(), display.glass.mock.callCount()], [[], 2]);
  });

  it('hold only the display that changed, and all of them for a new editor', () => {
    const [hall, shed] = ['hall', 'shed'].map(addDisplay);
    openEditor('one');
    assert.deepEqual(listSent(), [['hall', 'shed']]);
    shed.change();
    hall.emit('scene');
    assert.deepEqual([listSent(), hall.glass.mock.callCount()], [[['shed']], 1]);
    hall.stage.scene.pages.drawn.set('hidden', true);
    hall.emit('scene');
    assert.deepEqual([listSent(), hall.glass.mock.callCount()], [[['hall']], 1]);
    openEditor('two');
    assert.deepEqual(listSent(), [['hall', 'shed']]);
  });

  it('go out at most ten times a second, and end with the newest picture', () => {
    const display = addDisplay('lcd');
    openEditor('one');
    while (display.picture < 1000) {
      display.change();
      mock.timers.tick(1);
    }
    assert.ok(published.length >= 8 && published.length <= 10, `${published.length} in a second`);
    mock.timers.tick(1000);
    assert.equal(published.at(-1)[0].glass, 1000);
  });

  it('outlive a display that cannot be drawn or reported', () => {
    const [broken, sound] = ['broken', 'sound'].map(addDisplay);
    broken.glass = () => assert.fail('no dots');
    openEditor('one');
    mock.timers.tick(1000);
    const [first, second] = published[0];
    assert.deepEqual([first.state, /no dots/.test(first.cause), second.glass], ['error', true, 0]);
    sound.stage = undefined;
    sound.change();
    mock.timers.tick(1000);
    assert.equal(warnings.length, 1);
  });

  it('let go of a display that leaves', () => {
    const display = addDisplay('lcd');
    openEditor('one');
    reporter.remove(display.host);
    mock.timers.tick(1000);
    assert.deepEqual([display.eventNames(), published, lists], [[], [], [[]]]);
  });
});
