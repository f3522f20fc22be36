const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { InputError } = require('../../dist/lib/settings/errors');
const { artOf, load, SHAPE, shapePng } = require('./files');

describe('decoding a large image', () => {
  const BOX = { width: 5, height: 3, fit: 'contain' };

  it('gives a promise, and leaves the payload free to change', async () => {
    const file = shapePng(40);
    const promise = load(file, BOX);
    assert.ok(promise instanceof Promise);
    file.fill(0);
    const image = await promise;
    assert.deepEqual(artOf(image), SHAPE);
  });

  it('unpacks long base64 there too, up to the last byte allowed', async () => {
    const wrapped = (length) => Buffer.concat([shapePng()], length).toString('base64').replace(/.{76}/g, '$&\r\n');
    assert.deepEqual(artOf(await load(`data:image/png;base64,${wrapped(8 * 2 ** 20)}`, BOX)), SHAPE);
    await assert.rejects(load(wrapped(8 * 2 ** 20 + 1), BOX), /at most 8 MB/);
  });

  it('rejects a broken file with an InputError', async () => {
    const broken = (error) => error instanceof InputError && /PNG image is broken/.test(error.message);
    await assert.rejects(load(shapePng(40).subarray(0, 100), BOX), broken);
  });

  it('keeps the order of eight, refuses a ninth, and takes more afterwards', async () => {
    const file = shapePng(40);
    const finished = [];
    const jobs = Array.from({ length: 8 }, (_, n) => load(file, BOX).then(() => finished.push(n)));
    assert.throws(() => load(file, BOX), /8 are waiting/);
    await Promise.all(jobs);
    assert.deepEqual(finished, [0, 1, 2, 3, 4, 5, 6, 7]);
    assert.deepEqual(artOf(await load(file, BOX)), SHAPE);
  });

  it('loads no decoder into the main thread, and lets the process end', () => {
    const script = `
      const { loadImage } = require(${JSON.stringify(require.resolve('../../dist/lib/image/load'))});
      loadImage(require('fs').readFileSync(0), { width: 5, height: 3, fit: 'cover', threshold: 128 }).then(({ dots }) =>
        console.log(dots.join(''), Object.keys(require.cache).some((file) => /pngjs|jpeg-js|bmp-ts/.test(file))));`;
    const output = execFileSync(process.execPath, ['-e', script], { input: shapePng(40), timeout: 15_000 });
    assert.equal(String(output), '111001000011001 false\n');
  });
});
