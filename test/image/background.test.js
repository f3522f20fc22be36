const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { InputError } = require('../../dist/lib/settings/errors');
const { direct } = require('../support/direct');
const { sceneOn } = require('../support/scene');
const { formatArt, load, SHAPE, shapePng, shapeSvg } = require('./files');

describe('decoding a large image', () => {
  const BOX = { width: 5, height: 3, fit: 'contain' };

  it('gives a promise, and leaves the payload free to change', async () => {
    const file = shapePng(40);
    const promise = load(file, BOX);
    assert.ok(promise instanceof Promise);
    file.fill(0);
    const image = await promise;
    assert.deepEqual(formatArt(image), SHAPE);
  });

  it('takes long base64, up to the last byte allowed', async () => {
    const wrapped = (length) => Buffer.concat([shapePng()], length).toString('base64').replace(/.{76}/g, '$&\r\n');
    assert.deepEqual(formatArt(await load(`data:image/png;base64,${wrapped(8 * 2 ** 20)}`, BOX)), SHAPE);
    assert.throws(() => load(wrapped(8 * 2 ** 20 + 1), BOX), /at most 8 MB/);
  });

  it('rejects a broken file with an InputError', async () => {
    const broken = (error) => error instanceof InputError && /PNG image is broken/.test(error.message);
    await assert.rejects(load(shapePng(40).fill(0xff, 60, 100), BOX), broken);
  });

  const listKept = (images) => images.flatMap((image, n) => (image ? [n] : []));

  it('drops the oldest waiting pictures of a burst, and keeps the order of the rest', async () => {
    const file = shapePng(40);
    const finished = [];
    await Promise.all(Array.from({ length: 20 }, (_, n) => load(file, BOX).then((image) => image && finished.push(n))));
    assert.deepEqual(finished, [0, 12, 13, 14, 15, 16, 17, 18, 19]);
  });

  it('loses no icon to a burst in another place', async () => {
    const icons = Array.from({ length: 12 }, (_, n) => load(shapeSvg(), { place: `icon ${n}` }));
    const frames = Array.from({ length: 20 }, () => load(shapeSvg(), { place: 'camera' }));
    assert.equal(listKept(await Promise.all(icons)).length, 12);
    assert.deepEqual(listKept(await Promise.all(frames)), [12, 13, 14, 15, 16, 17, 18, 19]);
  });

  it('draws the icon of every page, when one node sends them all at once', async () => {
    const scene = sceneOn((await direct({ profile: 'gu128x32f-7806a' })).panel);
    const pages = [...'abcdefghijkl'];
    await Promise.all(pages.map((page) => scene.apply('image', { payload: shapeSvg(), page })));
    for (const page of pages) {
      scene.apply('page', { page });
      assert.equal(scene.render().frame.graphics.bitmap.dots.filter(Boolean).length, 7, page);
    }
  });

  it('keeps at most 32 MB waiting, and drops first what a newer picture covers', async () => {
    const file = Buffer.concat([shapePng()], 8 * 2 ** 20);
    const images = await Promise.all([...'abcccc'].map((place) => load(file, { place })));
    assert.deepEqual(listKept(images), [0, 1, 3, 4, 5]);
  });

  /** Loads a file in a new process, and tells which decoders its main thread has loaded. */
  function loadApart(input, sharpFailure) {
    const script = `
      const Module = require('module');
      const { _load } = Module;
      const failure = ${JSON.stringify(sharpFailure)};
      Module._load = (name, ...rest) => {
        if (name === 'sharp' && failure) throw new Error(failure);
        return _load(name, ...rest);
      };
      const { loadImage } = require(${JSON.stringify(require.resolve('../../dist/lib/image/load'))});
      const decoders = () => new Set(Object.keys(require.cache).join().match(/(?<=node_modules.)(sharp|pngjs|jpeg-js|bmp-ts)/g));
      Promise.resolve(loadImage(require('fs').readFileSync(0), { width: 5, height: 3, fit: 'cover', invert: false, threshold: 128 }))
        .then(({ dots }) => console.log(dots.join(''), ...decoders()), (error) => console.log(error.message));`;
    return String(execFileSync(process.execPath, ['-e', script], { input, timeout: 15_000 })).trim();
  }

  it('loads sharp only for a file that needs it, and lets the process end', () => {
    assert.equal(loadApart(shapePng()), '111001000011001 pngjs');
    assert.equal(loadApart(shapePng(40)), '111001000011001 sharp');
  });

  it('decodes in a thread on a machine without sharp, and says why an SVG cannot be', () => {
    const absent = "Cannot find module 'sharp'";
    assert.equal(loadApart(shapePng(40), absent), '111001000011001');
    assert.match(loadApart(shapeSvg(), absent), /^SVG images need .* sharp, which is not installed: send a PNG/);
    assert.match(loadApart(shapeSvg(), 'GLIBC_2.36 not found\nat…'), /does not load \(GLIBC_2.36 not found\)/);
  });
});
