const assert = require('node:assert/strict');
const { direct, picture } = require('../support/direct');
const { HEART, VFD, WIRINGS } = require('../support/rig');

const { GPIO8, UART } = WIRINGS;
const within = (x, y, x1, y1, x2, y2) => x >= x1 && x <= x2 && y >= y1 && y <= y2;
const crop = (lcd, x, y, width, height) =>
  lcd
    .dots()
    .slice(y, y + height)
    .map((row) => row.slice(x, x + width));
const listLabels = (lcd) =>
  lcd.simulator.appearance().labels.map(({ x, y, font, pitch, gap, codes }) => [x, y, font + pitch + gap, ...codes]);
const LETTER_T = ['#####', '..#..', '..#..', '..#..', '..#..', '..#..', '..#..'];

describe('areas', () => {
  it('take corners in either order, and are clipped', async () => {
    const lcd = await direct(VFD, UART);
    await lcd.send('area', { action: 'outline', x1: 200, y1: 20, x2: 120, y2: -4 });
    assert.deepEqual(
      lcd.dots(),
      picture((x, y) => within(x, y, 120, 0, 120, 20) || within(x, y, 120, 20, 127, 20)),
    );
  });

  it('invert the text under them, which can still change', async () => {
    const lcd = await direct({ ...VFD, size: '16x4' });
    await lcd.send('print', { payload: 'T' });
    await lcd.send('area', { action: 'invert', row: 1, column: 1, width: 1, height: 1 });
    assert.deepEqual(crop(lcd, 0, 0, 9, 2), ['#.....##.', '###.####.']);
    await lcd.send('area', { action: 'invert', x1: 0, y1: 0, x2: 7, y2: 7 });
    assert.deepEqual([lcd.cells()[0][0].code, lcd.dots()], [0x54, picture(() => false)]);
  });

  it('are whole cells on a character LCD', async () => {
    const lcd = await direct({ size: '10x4' });
    await lcd.send('area', { action: 'outline', row: 1, column: 7, width: 9, height: 3 });
    await lcd.send('area', { action: 'fill', row: 4, width: 3 });
    await lcd.send('area', { action: 'clear', row: 4, column: 2, width: 1 });
    assert.deepEqual(lcd.rows(), ['      ████', '      █', '      ████', '█ █']);
    assert.throws(() => lcd.apply('area', { action: 'invert' }), /needs a graphic display/);
    assert.throws(() => lcd.apply('area', { x1: 1 }), /row, column, width and height/);
  });
});

describe('the cost of a VFD update', () => {
  const background = (x, y) => (x + y) % 3 === 0;
  async function measureCost(before, after) {
    const lcd = await direct(VFD, UART);
    await lcd.send('image', { payload: picture(before) });
    await lcd.send('image', { payload: picture(after) });
    assert.deepEqual(lcd.dots(), picture(after));
    return lcd.wire().length;
  }
  const flipped =
    (x1, y1, x2 = x1, y2 = y1) =>
    (x, y) =>
      background(x, y) !== within(x, y, x1, y1, x2, y2);

  it('is 8 bytes at most for one dot, and 10 on column 15', async () => {
    assert.equal(await measureCost(background, flipped(50, 20)), 7);
    assert.ok((await measureCost(background, flipped(50, 15))) <= 8);
    assert.ok((await measureCost(background, flipped(15, 15))) <= 10);
    assert.equal(await measureCost(background, background), 0);
  });

  it('is one command for each area', async () => {
    assert.equal(await measureCost(background, flipped(20, 2, 100, 30)), 7);
    assert.equal(await measureCost(background, (x, y) => background(x, y) || within(x, y, 20, 2, 100, 30)), 7);
    const box = (x, y) => within(x, y, 20, 2, 100, 30) && !within(x, y, 21, 3, 99, 29);
    assert.equal(await measureCost(background, (x, y) => background(x, y) || box(x, y)), 7);
    assert.equal(await measureCost(background, (x, y) => flipped(0, 0, 10, 31)(x, y) || x > 110), 14);
  });

  it('is one image for a picture that has no reserved byte', async () => {
    assert.equal(await measureCost((x, y) => x + y === 1, background), 7 + 512);
  });
});

describe('images', () => {
  it('set and clear their rectangle, and keep the rest', async () => {
    const lcd = await direct(VFD);
    await lcd.send('area', { x1: 0, y1: 0, x2: 3, y2: 2 });
    await lcd.send('image', { payload: '.#\n#.', x: 1, y: 1 });
    assert.deepEqual(crop(lcd, 0, 0, 5, 3), ['####.', '#.##.', '##.#.']);
  });

  it('become custom glyphs on a character LCD, up to eight cells', async () => {
    const lcd = await direct();
    await lcd.send('print', { payload: 'abcd' });
    await lcd.send('image', { payload: ['#....#', '.#...#'], column: 2 });
    const [a, first, second, d] = lcd.cells()[0];
    assert.deepEqual(
      [a.code, first.pattern.slice(0, 3), second.pattern.slice(0, 3), d.code],
      [0x61, [16, 8, 0], [16, 16, 0], 0x64],
    );
    assert.throws(() => lcd.apply('image', { payload: ['#'.repeat(41)] }), /covers 9 cells.*8 custom glyphs/);
    await lcd.send('image', { payload: picture(() => true), fit: 'cover' });
    assert.deepEqual(
      lcd.glass().dots.map((row) => row.lastIndexOf('#')),
      new Array(16).fill(19),
    );
  });
});

describe('text on the VFD', () => {
  it('is in character mode while plain, and in dots with a glyph', async () => {
    const lcd = await direct({ ...VFD, size: '16x4' }, UART);
    await lcd.send('char', { char: '♥', payload: HEART });
    await lcd.send('print', { payload: 'T♥' });
    assert.deepEqual([crop(lcd, 1, 0, 5, 7), crop(lcd, 9, 1, 5, 2)], [LETTER_T, ['.#.#.', '#####']]);
    assert.deepEqual([lcd.rows()[0], lcd.glass().approximate], ['T♥', false]);
    await lcd.send('print', { payload: 'T' });
    assert.deepEqual([lcd.cells()[0][0].code, lcd.dots(), lcd.glass().approximate], [0x54, picture(() => false), true]);
  });

  it('goes at any dot in our fonts, and leaves nothing of the text before', async () => {
    const lcd = await direct(VFD, UART);
    await lcd.send('print', { payload: 'TTT', x: 15, y: 15 });
    await lcd.send('print', { payload: 'T', x: 15, y: 15 });
    assert.deepEqual(
      lcd.dots(),
      picture((x, y) => LETTER_T[y - 15]?.[x - 15] === '#'),
    );
    await lcd.send('print', { payload: 'T', font: '20x28' });
    assert.deepEqual(
      lcd.dots(),
      picture((x, y) => LETTER_T[y >> 2]?.[x >> 2] === '#'),
    );
  });

  it('is aligned, scrolled and made stale at a dot too', async () => {
    const lcd = await direct(VFD);
    await lcd.send('print', { payload: 'T', x: 0, y: 0, align: 'right' });
    assert.deepEqual(crop(lcd, 123, 0, 5, 7), LETTER_T);
    await lcd.send('print', {
      payload: ' T',
      x: 0,
      y: 20,
      width: 1,
      overflow: 'scroll',
      staleAfter: 9,
      placeholder: '_',
    });
    await lcd.at(1100);
    assert.deepEqual(crop(lcd, 0, 20, 5, 7), LETTER_T);
    await lcd.at(9000);
    assert.deepEqual(crop(lcd, 0, 20, 5, 3), ['.....', '.....', '.....']);
  });

  it('is written in the module’s fonts from the row beneath it', async () => {
    const lcd = await direct(VFD, GPIO8);
    const FONTS = {
      mini: ['a', 5],
      '5x7': ['b', 7],
      '7x7': ['d', 7],
      '7x15': ['e', 15],
      '10x14': ['c', 14],
      '20x28': ['f', 28],
    };
    for (const [name, [letter, height]] of Object.entries(FONTS)) {
      await lcd.send('print', { payload: 'A', x: 15, y: 0, font: `module-${name}` });
      assert.deepEqual(listLabels(lcd), [[15, height, `${letter}M1`, 0x41]]);
    }
    await lcd.send('print', { payload: 'ｱ', x: 15, y: 0, font: 'module-5x7', spacing: 'Proportional 2' });
    assert.deepEqual(listLabels(lcd), [[15, 7, 'BP2', 0xb1]]);
    await lcd.send('print', { payload: 'ÿ', x: 15, y: 0, font: 'module-5x7' });
    assert.deepEqual(listLabels(lcd), [[15, 7, 'bM1', 0xff]]);
  });

  it('falls back to our font where a serial line cannot carry it', async () => {
    for (const msg of [{ x: 15 }, { y: 8 }, { payload: 'Tÿ' }, { payload: 'T€' }]) {
      const lcd = await direct(VFD, UART);
      const { x, y } = { x: 0, y: 0, ...msg };
      await lcd.send('print', { payload: 'T', font: 'module-5x7', x, y, ...msg });
      assert.deepEqual([listLabels(lcd), crop(lcd, x, y, 5, 7)], [[], LETTER_T]);
    }
  });

  it('keeps a label through a repair and beside other drawing, and turns it into dots under one', async () => {
    const lcd = await direct(VFD, UART);
    await lcd.send('print', { payload: 'T', x: 16, y: 16, font: 'module-5x7' });
    await lcd.send('area', { action: 'outline', x1: 10, y1: 10, x2: 40, y2: 30 });
    lcd.afterStep = () => assert.equal(listLabels(lcd).length, 1);
    await lcd.repair();
    lcd.afterStep = undefined;
    await lcd.send('area', { action: 'invert', x1: 16, y1: 16, x2: 20, y2: 17 });
    assert.deepEqual([listLabels(lcd), crop(lcd, 16, 16, 5, 3)], [[], ['.....', '##.##', '..#..']]);
  });
});
