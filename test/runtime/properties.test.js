const assert = require('node:assert/strict');
const fc = require('fast-check');
const { InputError } = require('../../dist/lib/settings/errors');
const { direct, picture } = require('../support/direct');
const { VFD, WIRINGS } = require('../support/rig');

const { I2C, GPIO4, GPIO8, SPI, UART } = WIRINGS;
const check = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 20261221, numRuns });

const LCDS = [
  [{ size: '20x4' }, I2C],
  [{ size: '16x2', profile: 'ks0066u' }, I2C, { i2cHz: 400_000 }],
  [
    { size: '16x1-split', rom: 'a02' },
    { ...GPIO4, backlight: 4 },
  ],
  [{ size: '16x1', tallFont: true }, GPIO8],
  [{ size: '40x4' }, I2C],
  [{ size: '40x4' }, { ...GPIO4, e2: 5, rw: 6, readBack: true }],
  [{ profile: 'ks0078' }, { ...I2C, backpack: 'mcp23008' }],
  [{ size: '16x4' }, { ...I2C, backpack: 'rgb-plate', readBack: true }],
  [{ size: '10x4' }, { ...SPI, backpack: '74hc595' }],
  [{ profile: 'sa8016', size: '40x2' }, SPI],
  [{ profile: 'sa8016' }, { ...SPI, rs: 25 }],
  [{ profile: 'sa8016', size: '32x1-split' }, GPIO4],
  [{ profile: 'grove-rgb-v5' }, I2C, { i2cHz: 400_000 }],
  [{ profile: 'waveshare-i2c' }, I2C],
  [{ profile: 'st7032', size: '8x2' }, I2C, { i2cHz: 400_000 }],
  [{ profile: 'us2066', size: '20x4' }, I2C, { i2cHz: 400_000 }],
  [{ profile: 'us2066', rotation: 180, supply: 5 }, I2C],
  [{ profile: 'ws0010', size: '20x4', rom: 'cyrillic' }, GPIO4],
  [{ profile: 'ws0010' }, GPIO8],
  [
    { profile: 'ws0010', size: '16x1' },
    { ...I2C, readBack: true },
  ],
];
const VFDS = [
  [{ ...VFD, size: '16x4' }, UART],
  [{ ...VFD, size: '16x2' }, SPI],
  [{ ...VFD, size: '16x4' }, GPIO4],
  [{ ...VFD, size: '16x2' }, I2C],
  [
    { ...VFD, size: '16x2' },
    { ...GPIO8, rw: 27, handshake: 'i80', busy: 26 },
  ],
];

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const operation = (name, fields) => fc.tuple(fc.constant(name), fc.record(fields));
const upTo = (max, min = 1) => fc.integer({ min, max });
const text = fc.string({ unit: fc.constantFrom(...'abcXYZ 019\n°é€♥Жżółñ→🔔\u0001'), maxLength: 50, size: 'max' });
const field = { row: maybe(upTo(4)), column: maybe(upTo(12)), width: maybe(upTo(12)) };
const nearFifteen = (max) => fc.oneof(upTo(17, 13), upTo(max, -2));
const ACTIONS = ['fill', 'clear', 'invert', 'outline', 'clear-outline'];
const corners = { x1: nearFifteen(130), y1: nearFifteen(33), x2: nearFifteen(130), y2: nearFifteen(33) };
const art = fc
  .tuple(
    upTo(40),
    fc.array(fc.oneof(fc.constantFrom(-1, 0, 0x0f0f0f0f), fc.integer()), { minLength: 1, maxLength: 32, size: 'max' }),
  )
  .map(([width, rows]) => rows.map((bits) => Array.from({ length: width }, (_, x) => '.#'[(bits >> x) & 1]).join('')));
const drawing = fc.oneof(
  operation('area', { action: fc.constantFrom(...ACTIONS), ...corners }),
  operation('image', { payload: art, x: nearFifteen(127), y: nearFifteen(31) }),
);

const common = [
  operation('print', { payload: text, ...field, overflow: maybe(fc.constantFrom('wrap', 'clip', 'scroll')) }),
  operation('print', { payload: text, mode: fc.constantFrom('cursor', 'log', 'place') }),
  operation('clear', field),
  operation('cursor', {
    ...field,
    style: fc.constantFrom('off', 'underline', 'blink', 'both'),
    autoShift: fc.boolean(),
  }),
  operation('shift', { direction: fc.constantFrom('left', 'right', 'home'), steps: upTo(50) }),
  operation('brightness', { payload: upTo(100, 0), power: fc.constantFrom(true, true, false) }),
  operation('char', {
    char: fc.constantFrom('♥', 'a', '🦄'),
    slot: maybe(upTo(3, 0)),
    payload: fc.array(upTo(31, 0), { minLength: 8, maxLength: 8 }),
  }),
  operation('widget', { widget: fc.constantFrom('bar', 'big-number', 'sparkline'), payload: upTo(100, 0), ...field }),
];
const createOperations = (isVfd) =>
  isVfd
    ? fc.oneof(
        ...common,
        drawing,
        drawing,
        operation('print', {
          payload: fc.constantFrom('21', 'Run', 'Hÿ'),
          x: nearFifteen(100),
          y: nearFifteen(20),
          font: fc.constantFrom('5x7', '10x14', 'module-5x7', 'module-10x14'),
        }),
      )
    : fc.oneof(...common);

const fault = fc.oneof(
  fc.constant(['powerCut']),
  fc.tuple(fc.constant('strayStrobe'), fc.boolean(), fc.oneof(upTo(255, 0), fc.constant(0x0f))),
  fc.tuple(fc.constant('scramble'), fc.nat()),
  fc.tuple(fc.constant('cutOff'), upTo(40, 0)),
);

/** Settings that this glass is too small for are refused; that is part of the game. */
function attempt(lcd, [name, msg]) {
  try {
    lcd.apply(name, msg);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

const byPlace = (a, b) => a.x - b.x || a.y - b.y;

function assertShowsTarget({ simulator, target, panel }, isFaulty = false) {
  const { cells, dots, labels, ...rest } = simulator.appearance();
  const { power, cursor, brightness, color, graphics } = target;
  if (panel.glass === 'oled' && brightness === 0) rest.brightness = 0; // it is switched off, at its least current
  assert.deepEqual(rest, { power, cursor, brightness, color });
  const plain = (rows) => rows.map((row) => row.map(({ code, pattern }) => [code, pattern && [...pattern]]));
  const boxes = graphics?.labels ?? [];
  // The dots under a label are the module's own affair: neither the planner nor the simulator knows them.
  if (boxes.length === 0) assert.deepEqual(plain(cells), plain(target.cells));
  if (!panel.dots) return;
  const isUnderLabel = (px, py) =>
    boxes.some(({ x, y, bitmap }) => px >= x - 1 && px <= x + bitmap.width && py >= y - 1 && py <= y + bitmap.height);
  const isRight = (lit, x, y) => lit === (graphics?.bitmap.dots[y * 128 + x] ?? 0) || (isFaulty && isUnderLabel(x, y));
  assert.equal(
    dots.findIndex((lit, n) => !isRight(lit, n % 128, n >> 7)),
    -1,
  );
  const wanted = boxes.map(({ encoded }) => encoded).sort(byPlace);
  const isWanted = (label) => wanted.some(({ x, y }) => x === label.x && y === label.y);
  assert.deepEqual(labels.filter((label) => !isFaulty || isWanted(label)).sort(byPlace), wanted);
  if (boxes.length === 0) assert.deepEqual(labels, []);
}

const describeSetup = ([settings, wiring]) =>
  `${Object.values(settings).join(' ')} on ${Object.values(wiring).join(' ')}`;

describe('any sequence of operations', () => {
  for (const setup of [...LCDS, ...VFDS]) {
    const [settings, wiring, options] = setup;
    const operations = createOperations(VFDS.includes(setup));

    it(`leaves the wanted screen: ${describeSetup(setup)}`, () =>
      check(
        20,
        fc.array(fc.tuple(operations, upTo(900, 0)), { maxLength: 12 }),
        fc.boolean(),
        async (list, shiftsItself) => {
          const lcd = await direct(settings, wiring, { ...options, shiftsItself });
          for (const [step, ms] of list) {
            attempt(lcd, step);
            await lcd.at(lcd.scene.now + ms);
            assertShowsTarget(lcd);
          }
        },
      ));

    it(`and of faults is put right by one repair: ${describeSetup(setup)}`, () =>
      check(20, fc.array(fc.tuple(operations, maybe(fault)), { minLength: 1, maxLength: 8 }), async (list) => {
        const lcd = await direct(settings, { ...wiring, readBack: false }, options);
        for (const [step, [kind, ...values] = []] of list) {
          if (kind) lcd.simulator[kind](...values);
          attempt(lcd, step);
          await lcd.flush();
        }
        await lcd.simulator.run([]); // uses up a cut that no update has met
        await lcd.repair();
        assertShowsTarget(lcd, true);
        lcd.simulator.trust();
        await lcd.repair();
      }));

    it(`is not disturbed by a repair: ${describeSetup(setup)}`, () =>
      check(4, fc.array(operations, { minLength: 2, maxLength: 6 }), async (list) => {
        const lcd = await direct(settings, wiring, options);
        for (const step of list) attempt(lcd, step);
        await lcd.flush();
        const seen = () => {
          const { cursor, ...rest } = lcd.simulator.appearance();
          return {
            ...rest,
            labels: undefined,
            strayCursor:
              (cursor && (cursor.row !== lcd.target.cursor?.row || cursor.column !== lcd.target.cursor.column)) ||
              false,
          };
        };
        const before = JSON.stringify(seen());
        lcd.afterStep = () => assert.equal(JSON.stringify(seen()), before);
        await lcd.repair();
        assert.ok(lcd.steps.length > 10 && !/(^| )01( |$)/.test(lcd.written()), lcd.written());
      }));
  }
});

describe('fields of plain text', () => {
  const word = fc.stringMatching(/^[a-zA-Z][a-zA-Z ]{0,24}$/);
  const print = fc.record({
    payload: word,
    row: upTo(4),
    column: upTo(20),
    width: upTo(25),
    align: fc.constantFrom('left', 'right'),
  });

  it('put on the glass the codes that simple string arithmetic predicts', () =>
    check(100, fc.array(print), async (prints) => {
      const lcd = await direct({ size: '20x4' });
      const rows = new Array(4).fill(' '.repeat(20));
      for (const msg of prints) {
        const width = Math.min(msg.width, 21 - msg.column);
        const cut = msg.payload.slice(0, width);
        const padded = msg.align === 'left' ? cut.padEnd(width) : cut.padStart(width);
        const old = rows[msg.row - 1];
        rows[msg.row - 1] = old.slice(0, msg.column - 1) + padded + old.slice(msg.column - 1 + width);
        await lcd.send('print', msg);
      }
      assert.deepEqual(
        lcd.cells().map((row) => String.fromCharCode(...row.map(({ code }) => code))),
        rows,
      );
    }));
});

describe('drawing on a serial VFD', () => {
  function model(lit, [name, { action, x1, y1, x2, y2, x, y, payload }]) {
    const [left, right, top, bottom] = [Math.min(x1, x2), Math.max(x1, x2), Math.min(y1, y2), Math.max(y1, y2)];
    return picture((px, py) => {
      const was = lit[py][px] === '#';
      if (name === 'image') return (payload[py - y]?.[px - x] ?? lit[py][px]) === '#';
      if (px < left || px > right || py < top || py > bottom) return was;
      if (action.endsWith('outline') && px > left && px < right && py > top && py < bottom) return was;
      return action === 'invert' ? !was : !action.startsWith('clear');
    });
  }

  for (const wiring of [UART, SPI]) {
    it(`is exact and never sends 0Fh, FEh or FFh as data, on ${wiring.kind}`, () =>
      check(100, fc.array(fc.array(drawing, { minLength: 1, maxLength: 3 }), { maxLength: 6 }), async (updates) => {
        const lcd = await direct(VFD, wiring);
        let lit = picture(() => false);
        const assertClean = () => {
          const data = lcd.steps.filter(({ rs }) => rs === 1).flatMap(({ bytes = [] }) => [...bytes]);
          assert.deepEqual(
            data.filter((byte) => byte === 0x0f || byte >= 0xfe),
            [],
          );
          assert.deepEqual(lcd.dots(), lit);
        };
        for (const update of updates) {
          for (const step of update) {
            lcd.apply(...step);
            lit = model(lit, step);
          }
          await lcd.flush();
          assertClean();
        }
        await lcd.repair();
        assertClean();
      }));
  }
});

describe('the glyph slots', () => {
  const letters = fc.string({ unit: fc.constantFrom(...'àáâãèéêëìíîïЖЯЮ€x'), maxLength: 16, size: 'max' });

  it('never show a cell another character’s glyph while they change hands', () =>
    check(60, fc.array(letters, { minLength: 2, maxLength: 6 }), async (screens) => {
      const lcd = await direct({ size: '16x2' });
      for (const payload of screens) {
        const before = lcd.cells()[0];
        const seen = [];
        lcd.afterStep = () => seen.push(lcd.cells()[0]);
        await lcd.send('print', { payload, row: 1 });
        const after = lcd.cells()[0];
        for (const row of seen) {
          row.forEach(({ pattern }, n) => {
            if (pattern) assert.ok([before[n].pattern, after[n].pattern].map(String).includes(String(pattern)));
          });
        }
      }
    }));
});
