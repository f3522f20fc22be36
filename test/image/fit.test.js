const assert = require('node:assert/strict');
const { draw, grey, load, png, SHAPE } = require('./files');

describe('fitting an image', () => {
  it('crops with none', () => {
    assert.deepEqual(draw(SHAPE, { width: 4, height: 2 }), ['###.', '#...']);
    assert.deepEqual(draw(SHAPE, { width: 4, height: 2, invert: true }), ['...#', '.###']);
  });

  it('scales and centres with contain, and leaves the margins dark when inverted', () => {
    const box = { width: 8, height: 4, fit: 'contain' };
    assert.deepEqual(draw(['#.', '.#'], box), ['..##....', '..##....', '....##..', '....##..']);
    assert.deepEqual(draw(['#.', '.#'], { ...box, invert: true }), ['....##..', '....##..', '..##....', '..##....']);
    assert.deepEqual(draw(['#'.repeat(100)], { width: 3, height: 3, fit: 'contain' }), ['...', '###', '...']);
  });

  it('crops both sides with cover', () => {
    assert.deepEqual(draw(['##.#', '#.##'], { width: 4, height: 4, fit: 'cover' }), ['##..', '##..', '..##', '..##']);
  });

  it('averages over the area of a dot, parts of pixels included', () => {
    const box = { width: 2, height: 2, fit: 'contain' };
    // The middle pixel is a ninth of each dot: 28 of 255.
    assert.deepEqual(draw(['...', '.#.', '...'], { ...box, threshold: 28 }), ['##', '##']);
    assert.deepEqual(draw(['...', '.#.', '...'], { ...box, threshold: 29 }), ['..', '..']);
  });

  it('lights a pixel from the threshold up, weighing green most', () => {
    const colors = [grey(127), grey(128), [255, 0, 0, 255], [0, 255, 0, 255], [0, 0, 255, 255], [255, 255, 255, 100]];
    assert.deepEqual(draw(png(6, 1, (x) => colors[x])), ['.#.#..']);
  });

  it('keeps what is transparent dark, whatever the options', () => {
    const icon = png(4, 1, (x) => [grey(0), [0, 0, 0, 0], [255, 255, 255, 0], grey(255)][x]);
    for (const options of [{}, { dither: true }, { threshold: 0 }]) {
      assert.deepEqual([draw(icon, options), draw(icon, { ...options, invert: true })], [['...#'], ['#...']]);
    }
  });

  it('draws the shape of an icon that would set no dot', () => {
    for (const color of [grey(0), grey(255), [33, 150, 243, 255], [0, 0, 0, 97]]) {
      const icon = png(5, 3, (x, y) => (SHAPE[y][x] === '#' ? color : [0, 0, 0, 0]));
      for (const lightDots of [true, false]) assert.deepEqual(draw(icon, { lightDots }), SHAPE, String(color));
    }
    for (const color of [grey(0), [0, 0, 0, 250], [255, 255, 255, 0]])
      assert.deepEqual(draw(png(2, 1, () => color)), ['..']);
  });

  it('sets dark dots for what is dark in a file, but for # in art', () => {
    const file = png(2, 1, (x) => grey(255 * x));
    const options = { width: 4, height: 1, fit: 'contain', lightDots: false };
    assert.deepEqual([draw(file, options), draw(file, { ...options, invert: true })], [['.#..'], ['..#.']]);
    assert.deepEqual(draw(SHAPE, { lightDots: false }), SHAPE);
  });

  it('fills a glass of any size', () => {
    for (const [width, height] of [
      [128, 64],
      [64, 128],
      [256, 128],
    ]) {
      const art = Array.from({ length: height }, (_, y) => '#'.padStart(1 + (y % width), '.').padEnd(width, '.'));
      assert.deepEqual(draw(art, { width, height }), art);
    }
  });

  it('dithers a grey to its share of dots', () => {
    for (const level of [32, 64, 128, 192]) {
      const { dots } = load(
        png(64, 32, () => grey(level)),
        { dither: true },
      );
      const share = dots.reduce((sum, dot) => sum + dot) / dots.length;
      assert.ok(Math.abs(share - level / 255) < 0.02, `${level}: ${share}`);
    }
  });
});
