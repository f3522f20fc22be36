const assert = require('node:assert/strict');
const fc = require('fast-check');
const { KeyDecoder } = require('../../dist/lib/keys/decoder');

const SEEDED = { seed: 13, numRuns: 200 };

describe('a button', () => {
  /** Each step is [milliseconds, closed]. With `isOnTime`, the decoder is also sampled whenever it asks. */
  function play(key, steps, { atStart = 0, isOnTime = true } = {}) {
    const decoder = new KeyDecoder({ buttons: [key] }, atStart, 15_000);
    const heard = [];
    let closed = atStart;
    const feed = (us) =>
      heard.push(...decoder.feed(closed, us).map((p) => `${p.key}${p.repeat ? '+' : ''} ${us / 1000}`));
    for (const [ms, level] of [...steps, [60_000, steps.at(-1)[1]]]) {
      while (isOnTime && decoder.dueAt < ms * 1000) feed(decoder.dueAt);
      closed = level;
      feed(ms * 1000);
    }
    return heard;
  }
  const tap = (from, to) => [
    [from, 1],
    [to, 0],
  ];

  it('counts once however it bounces', () => {
    assert.deepEqual(play('left', [...tap(0, 1), ...tap(3, 4), ...tap(8, 100), ...tap(102, 105)]), ['left 23']);
  });

  it('ignores a spike, and a gap while it is held', () => {
    assert.deepEqual(play('left', tap(0, 5)), []);
    assert.deepEqual(play('select', [...tap(0, 200), ...tap(205, 400)]), ['select 415']);
  });

  it('is select at release, or back after a second', () => {
    assert.deepEqual(play('select', tap(0, 990)), ['select 1005']);
    assert.deepEqual(play('select', [...tap(0, 5000), ...tap(6000, 6100)]), ['back 1000', 'select 6115']);
  });

  it('repeats up and down after half a second, eight times a second, and no other key', () => {
    assert.deepEqual(play('down', tap(0, 800)), ['down 15', 'down+ 500', 'down+ 625', 'down+ 750']);
    for (const key of ['left', 'right', 'back']) assert.deepEqual(play(key, tap(0, 3000)), [`${key} 15`]);
  });

  it('counts for nothing while it is closed from the start', () => {
    assert.deepEqual(play('select', [[2000, 0], ...tap(3000, 3100)], { atStart: 1 }), ['select 3115']);
    assert.deepEqual(play('up', [[2000, 0]], { atStart: 1 }), []);
  });

  it('is judged by the times of its edges after a stall, with no burst of repeats', () => {
    const keys = (...args) => play(...args, { isOnTime: false }).map((press) => press.split(' ')[0]);
    assert.deepEqual(keys('select', [...tap(0, 100), ...tap(200, 1300)]), ['select', 'back']);
    assert.deepEqual(keys('up', tap(0, 3000)), ['up', 'up+']);
  });
});

describe('a knob', () => {
  /** Bit 0 is A. Clockwise, A closes first. */
  const CLOCKWISE = [0b00, 0b01, 0b11, 0b10];
  function play(options, states) {
    const decoder = new KeyDecoder({ buttons: [], knob: { detent: 'full', reverse: false, ...options } }, 0, 0);
    return states.flatMap((closed) => decoder.feed(closed, 0)).map(({ key }) => key);
  }

  it('is next where A closes first, unless reversed', () => {
    assert.deepEqual(play({}, [0b01, 0b11, 0b10, 0b00, 0b10, 0b11, 0b01, 0b00]), ['next', 'previous']);
    assert.deepEqual(play({ reverse: true }, [0b01, 0b11, 0b10, 0b00]), ['previous']);
    assert.deepEqual(play({ detent: 'half' }, [0b01, 0b11, 0b10, 0b00]), ['next', 'next']);
  });

  it('survives a missed state, and takes no step for a turn that is taken back', () => {
    assert.deepEqual(play({}, [0b01, 0b10, 0b00]), ['next']);
    assert.deepEqual(play({}, [0b01, 0b11, 0b10, 0b11, 0b01, 0b00]), []);
  });

  for (const [detent, quarters] of [
    ['full', 4],
    ['half', 2],
  ]) {
    it(`with ${detent} detents loses and doubles no step, whatever the bounce`, () => {
      const turn = fc.record({
        way: fc.constantFrom(1, -1),
        bounces: fc.array(fc.nat(4), { minLength: 4, maxLength: 4 }),
      });
      const property = fc.property(fc.array(turn, { maxLength: 30 }), (turns) => {
        const states = [];
        let at = 0;
        for (const { way, bounces } of turns) {
          for (let n = 0; n < quarters; n++, at += way) {
            const [from, to] = [CLOCKWISE[at & 3], CLOCKWISE[(at + way) & 3]];
            states.push(to, ...new Array(bounces[n]).fill([from, to, to]).flat());
          }
        }
        assert.deepEqual(
          play({ detent }, states),
          turns.map(({ way }) => (way > 0 ? 'next' : 'previous')),
        );
      });
      fc.assert(property, SEEDED);
    });
  }
});
