const assert = require('node:assert/strict');
const fc = require('fast-check');
const { Connection } = require('../../dist/lib/runtime/connection');
const { sceneOn } = require('../support/scene');
const { Model } = require('./model');

const TICK_MS = 250;

const owner = fc.constantFrom('ann', 'bob', 'cy');
const page = fc.constantFrom('main', 'main', 'two', 'three');
const seconds = fc.constantFrom(0, 0.5, 1, 3);
const alertId = fc.constantFrom(undefined, undefined, 'door', 'leak');
const step = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), owner, ...fields });

const field = {
  page,
  row: fc.integer({ min: 1, max: 2 }),
  column: fc.integer({ min: 1, max: 16 }),
  width: fc.integer({ min: 1, max: 12 }),
  payload: fc.constantFrom('on', 'Boiler room', 'Room 101', '', 7, 21.5, -12345),
  staleAfter: seconds,
};

const STEPS = fc.array(
  fc.oneof(
    { weight: 5, arbitrary: step('print', field) },
    { weight: 3, arbitrary: step('wait', { ticks: fc.integer({ min: 1, max: 9 }) }) },
    step('clear', { page }),
    step('show', { page }),
    step('rotate', { seconds, pages: fc.shuffledSubarray(['main', 'two', 'three'], { minLength: 1 }) }),
    step('alert', { payload: fc.constantFrom('Door', 'Leak'), priority: fc.constantFrom(0, 0, 5), seconds, alertId }),
    step('dismiss', { alertId }),
    step('brightness', { level: fc.constantFrom(0, 40, 100), timeout: fc.option(seconds, { nil: undefined }) }),
    step('evict'),
    step('clone'),
  ),
  { maxLength: 40, size: 'max' },
);

function play(steps, panel) {
  const [stage, model] = [sceneOn(panel), new Model(16, 2)];
  const compare = () => {
    model.settle();
    assert.deepEqual({ rows: stage.rows(), brightness: stage.render().frame.brightness }, model.glass());
  };
  for (const { kind, ...msg } of steps) {
    if (kind === 'clone') stage.scene = structuredClone(stage.scene);
    else if (kind === 'evict') [stage, model].forEach((one) => one.evict(msg.owner));
    else if (kind === 'wait') {
      for (let n = 0; n < msg.ticks; n++) {
        // The clock is told only of the times that the scene asks for, so a missed wake-up shows as a wrong screen.
        if (stage.nextChange() <= (model.now += TICK_MS) || n === msg.ticks - 1) stage.at(model.now);
        compare();
      }
    } else {
      if (['print', 'clear', 'brightness'].includes(kind)) stage.apply(kind, msg);
      else stage.apply('page', { action: kind, ...msg });
      model[kind](kind === 'show' ? msg.page : msg);
    }
    compare();
  }
}

describe('a scene, against a model of pages, owners and time', () => {
  const { panel } = new Connection({ size: '16x2' }, {});
  const dimmed = { ...panel, light: { ...panel.light, levels: 'dimmed' } };

  it('shows what the model shows, also after being cloned', () => {
    fc.assert(
      fc.property(STEPS, (steps) => play(steps, dimmed)),
      { seed: 11, numRuns: 400 },
    );
  });

  it('ends as if messages had been applied in order, however late one is', () => {
    const drawing = fc.oneof(step('print', { ...field, page: fc.constant('main') }), step('clear'));
    const lateness = fc.array(fc.tuple(drawing, fc.nat(6)), { maxLength: 12, size: 'max' });
    fc.assert(
      fc.property(lateness, (messages) => {
        const [stage, model] = [sceneOn(dimmed), new Model(16, 2)];
        const begun = messages.map(([{ kind, ...msg }, delay], n) => {
          model[kind]({ page: 'main', ...msg });
          return { apply: stage.begin(kind, msg), at: n + delay };
        });
        for (const { apply } of begun.sort((a, b) => a.at - b.at)) apply();
        assert.deepEqual(stage.rows(), model.glass().rows);
      }),
      { seed: 12, numRuns: 300 },
    );
  });
});
