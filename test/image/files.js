// Builds image files byte by byte. Those in fixtures/ are SHAPE at four times its size, as libvips encodes it.
const fs = require('node:fs');
const path = require('node:path');
const { deflateSync } = require('node:zlib');
const { PNG } = require('pngjs');
const crc = require('pngjs/lib/crc');
const { loadImage } = require('../../dist/lib/image/load');

const SHAPE = ['###..', '#....', '##..#'];

const fixture = (name) => fs.readFileSync(path.join(__dirname, 'fixtures', name));
const load = (payload, options) =>
  loadImage(payload, { width: 128, height: 32, fit: 'none', dither: false, invert: false, threshold: 128, ...options });
const formatArt = ({ width, height, dots }) =>
  Array.from({ length: height }, (_, y) =>
    Array.from(dots.subarray(y * width, (y + 1) * width), (dot) => '.#'[dot]).join(''),
  );
const draw = (payload, options) => formatArt(load(payload, options));

/** `colorAt` gives red, green, blue and alpha. */
function png(width, height, colorAt) {
  const data = Buffer.alloc(4 * width * height);
  for (let n = 0; n < width * height; n++) data.set(colorAt(n % width, Math.floor(n / width)), 4 * n);
  return PNG.sync.write({ width, height, data });
}

const grey = (level) => [level, level, level, 255];
const shapePng = (scale = 1) =>
  png(5 * scale, 3 * scale, (x, y) => grey(SHAPE[Math.floor(y / scale)][Math.floor(x / scale)] === '#' ? 255 : 0));

function words(order, ...values) {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, n) => bytes[`writeUInt32${order}`](value >>> 0, 4 * n));
  return bytes;
}

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([words('BE', data.length), body, words('BE', crc.crc32(body))]);
}

/** An 8-bit grey PNG with a header for each of `sizes`, whatever `rows` holds. */
function rawPng(sizes, rows, interlace = 0) {
  const header = (size) => chunk('IHDR', Buffer.from([...words('BE', ...size), 8, 0, 0, 0, interlace]));
  const signature = Buffer.from('89504e470d0a1a0a', 'hex');
  return Buffer.concat([
    signature,
    ...sizes.map(header),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

/** SHAPE as a BMP whose pixels have the values `lit` and `dark`; `extra` is its masks or palette. */
function bmp({ depth, lit, dark = 0, topDown = false, headerSize = 40, compression = 0, extra = [], data }) {
  const packRow = (art) => {
    const values = [...art].map((dot) => (dot === '#' ? lit : dark));
    const row = Buffer.alloc(4 * Math.ceil((5 * depth) / 32));
    values.forEach((value, x) => {
      if (depth >= 8) row.writeUIntLE(value, (x * depth) / 8, depth / 8);
      else row[(x * depth) >> 3] |= value << (8 - depth - ((x * depth) % 8));
    });
    return row;
  };
  data ??= Buffer.concat((topDown ? SHAPE : SHAPE.toReversed()).map(packRow));
  const colors = depth <= 8 ? extra.length : 0;
  const fields = [
    headerSize,
    5,
    topDown ? -3 : 3,
    1 | (depth << 16),
    compression,
    data.length,
    0,
    0,
    colors,
    0,
    ...extra,
  ];
  const header = Buffer.concat([words('LE', ...fields)], Math.max(headerSize, 4 * fields.length));
  const start = 14 + header.length;
  return Buffer.concat([Buffer.from('BM'), words('LE', start + data.length, 0, start), header, data]);
}

/** A PNG with an Exif orientation, stored after its header. */
function turnPng(file, orientation) {
  const exif = Buffer.from(`4d4d002a000000080001011200030000000100${String(orientation).padStart(2, '0')}0000`, 'hex');
  return Buffer.concat([file.subarray(0, 33), chunk('eXIf', exif), file.subarray(33)]);
}

const svg = (content, size = 'width="5" height="3"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" ${size}>${content}</svg>`;
const shapeSvg = (fill = 'white', size = undefined) =>
  svg(`<path fill="${fill}" d="M0 0h3v1H1v1h1v1H0zM4 2h1v1H4z"/>`, size);

module.exports = { formatArt, bmp, shapeSvg, svg, turnPng, draw, fixture, grey, load, png, rawPng, SHAPE, shapePng };
