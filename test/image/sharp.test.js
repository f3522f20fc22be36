const assert = require('node:assert/strict');
const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const os = require('node:os');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const sharp = require('sharp');
const { decodeFile, identify } = require('../../dist/lib/image/file');
const { rasterise } = require('../../dist/lib/image/rasterise');
const { fixture, formatArt, grey, load, png, rawPng, SHAPE, shapePng, shapeSvg, svg, turnPng } = require('./files');

const draw = async (payload, options) => formatArt(await load(payload, options));
const SHRUNK = { width: 5, height: 3, fit: 'contain' };

describe('images that sharp decodes', () => {
  it('may be GIF or WebP, or large and of any colour depth', async () => {
    for (const format of ['gif', 'webp']) {
      assert.deepEqual(await draw(await sharp(shapePng(8))[format]().toBuffer(), SHRUNK), SHAPE, format);
    }
    for (const name of ['progressive.jpg', 'grey.jpg', 'cmyk.jpg', 'interlaced.png', 'palette.png', '16-bit.png']) {
      assert.deepEqual(await draw(Buffer.concat([fixture(name)], 70_000), SHRUNK), SHAPE, name);
    }
  });

  it('are cut, turned and scaled as by our own decoders', async () => {
    const file = png(480, 320, (x, y) => grey((Math.floor(x / 20) * 3 + Math.floor(y / 20) ** 2) % 7 < 3 ? 255 : 0));
    for (let orientation = 1; orientation <= 8; orientation++) {
      const turned = turnPng(file, orientation);
      const pixels = decodeFile(identify(turned));
      for (const [fit, width, height] of [
        ['none', 50, 30],
        ['contain', 48, 48],
        ['cover', 32, 32],
      ]) {
        const options = { fit, width, height, invert: false, threshold: 128 };
        assert.deepEqual(await draw(turned, options), formatArt(rasterise(pixels, options)), `${fit} ${orientation}`);
      }
    }
  });

  it('are held to the limit of pixels, and called broken when they are', async () => {
    const wide = await sharp({ create: { width: 4001, height: 4000, channels: 3, background: 'black' } })
      .webp({ effort: 0, lossless: true })
      .toBuffer();
    await assert.rejects(load(wide), /4001×4000 pixels/);
    await assert.rejects(load(Buffer.from('GIF89a\x01\x00')), /the GIF image is broken/);
    await assert.rejects(load('<svg width="5" height="3"><path></svg>'), /the SVG image is broken/);
    await assert.rejects(load(svg('', 'width="30000" height="30000"')), /30000×30000 pixels/);
    assert.throws(() => load(svg(' '.repeat(2 ** 20))), /at most 1 MB/);
    const inner = rawPng([[9000, 9000]], '').toString('base64');
    assert.throws(() => load(svg(`<image href="data:image/png;base64,${inner}"/>`)), /9000×9000 pixels/);
  });
});

describe('an SVG', () => {
  const text = shapeSvg('#2196f3');
  for (const [name, payload] of Object.entries({
    text,
    'a Buffer': Buffer.from(text),
    'UTF-16': Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>\r\n${text}`, 'utf16le'),
    'Latin-1': Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?><!-- © Jürgen -->${text}`, 'latin1'),
    'text after a long licence': `\n<!-- <svg> ${'licence '.repeat(500)} -->\n${text}`,
    'text out of a web page': text.replace(/ xmlns\S*/g, '').replace('#2196f3', 'currentColor'),
    base64: Buffer.from(text).toString('base64'),
    'a data URL': `data:image/svg+xml;base64,${Buffer.from(text).toString('base64')}`,
    'a data URL with escapes': `data:image/svg+xml;charset=utf-8,${encodeURIComponent(text)}`,
  })) {
    it(`may come as ${name}`, async () => assert.deepEqual(await draw(payload), SHAPE));
  }

  it('is drawn at the size of its box, whatever its own', async () => {
    for (const size of ['viewBox="0 0 5 3"', 'width="10000" height="6000" viewBox="0 0 5 3"']) {
      const box = { width: 50, height: 30, fit: 'contain' };
      assert.deepEqual(await draw(shapeSvg('black', size), box), await draw(SHAPE, box), size);
    }
  });

  it('loads no file and no address', async () => {
    const white = png(5, 3, () => grey(255));
    const square = '<rect xmlns="http://www.w3.org/2000/svg" id="a" width="5" height="3" fill="white"/>';
    const files = { 'a.png': white, 'a.svg': svg(square), 'a.xml': square, 'a.css': 'rect { fill: white }' };
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lcd-svg-'));
    for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
    const requests = [];
    const server = http.createServer((request, response) => {
      requests.push(request.url);
      response.end(files[request.url.slice(1)]);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const ground = '<rect width="5" height="3"/>';
    const image = (address) => svg(`${ground}<image width="5" height="3" xlink:href="${address}"/>`);
    try {
      const embedded = await draw(image(`data:image/png;base64,${white.toString('base64')}`));
      assert.equal(embedded.join(''), '#'.repeat(15));
      const local = `http://127.0.0.1:${server.address().port}`;
      for (const base of [folder, path.relative('.', folder), pathToFileURL(folder).href, local]) {
        for (const payload of [
          image(`${base}/a.png`),
          svg(`${ground}<use href="${base}/a.svg#a"/>`),
          svg(`<style>@import url("${base}/a.css");</style>${ground}`),
          svg(`${ground}<include xmlns="http://www.w3.org/2001/XInclude" href="${base}/a.xml"/>`),
          `<!DOCTYPE svg [<!ENTITY a SYSTEM "${base}/a.xml">]>${svg(`${ground}&a;`)}`,
        ]) {
          const result = await draw(payload).then((art) => art.join(''), String);
          assert.match(result, /^\.{15}$|SVG image is broken/, payload);
        }
      }
      assert.deepEqual(requests, []);
    } finally {
      server.close();
      fs.rmSync(folder, { recursive: true });
    }
  });
});
