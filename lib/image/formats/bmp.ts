import type * as BmpTs from 'bmp-ts';
import type { Size } from '../../panel/bitmap';
import { CUT_SHORT, type Format, loadDecoder } from './format';

/** Offsets in the file. */
const [DATA_START, HEADER_SIZE, WIDTH, HEIGHT, DEPTH, COMPRESSION, DATA_SIZE, COLORS] = [
  10, 14, 18, 22, 28, 30, 34, 46,
];
const [PLANES, MASKS] = [26, 54];
const [SHORT_HEIGHT, SHORT_PLANES] = [20, 22];
const [PLAIN, RLE8, RLE4, BIT_FIELDS, ALPHA_BIT_FIELDS] = [0, 1, 2, 3, 6];
const WINDOWS_HEADER = 40;
/** The first has 16-bit sizes and three bytes a colour. The others are a Windows header, cut short or extended. */
const OS2_HEADERS = [12, 16, 64];
const HEADER_WITH_ALPHA = 56;
/** Red, green, blue and alpha, where the header gives none. */
const PLAIN_MASKS = { 16: [0x7c00, 0x03e0, 0x001f, 0], 32: [0xff0000, 0xff00, 0xff, 0xff000000] };

const hasShortSizes = (file: Buffer): boolean => file.readUInt32LE(HEADER_SIZE) === OS2_HEADERS[0];

/** bmp-ts reads only the headers of Windows. */
function withWindowsHeader(file: Buffer, { width, height }: Size): Buffer {
  const headerSize = file.readUInt32LE(HEADER_SIZE);
  if (!OS2_HEADERS.includes(headerSize)) return file;
  const header = Buffer.alloc(HEADER_SIZE + WINDOWS_HEADER);
  file.copy(header, 0, 0, HEADER_SIZE + headerSize);
  if (hasShortSizes(file)) {
    file.copy(header, PLANES, SHORT_PLANES, SHORT_PLANES + 4);
    header.writeUInt32LE(width, WIDTH);
    header.writeUInt32LE(height, HEIGHT);
  }
  const [depth, dataStart] = [header.readUInt16LE(DEPTH), file.readUInt32LE(DATA_START)];
  const stored = file.subarray(HEADER_SIZE + headerSize, dataStart);
  const step = hasShortSizes(file) ? 3 : 4;
  const palette = Buffer.alloc(depth <= 8 ? 4 << depth : 0).map((_, at) => stored[(at >> 2) * step + (at & 3)] ?? 0);
  header.writeUInt32LE(WINDOWS_HEADER, HEADER_SIZE);
  header.writeUInt32LE(palette.length / 4, COLORS);
  header.writeUInt32LE(header.length + palette.length, DATA_START);
  return Buffer.concat([header, palette, file.subarray(dataStart)]);
}

function readMasks(file: Buffer, depth: 16 | 32): number[] {
  const compression = file.readUInt32LE(COMPRESSION);
  if (compression === PLAIN) return PLAIN_MASKS[depth];
  const hasAlpha = compression === ALPHA_BIT_FIELDS || file.readUInt32LE(HEADER_SIZE) >= HEADER_WITH_ALPHA;
  return [0, 1, 2, 3].map((channel) => (channel < 3 || hasAlpha ? file.readUInt32LE(MASKS + 4 * channel) : 0));
}

/** bmp-ts takes the masks of a long header even where they do not apply, so it gets a header in which they do. */
function withMasks(file: Buffer, masks: number[]): Buffer {
  const header = Buffer.alloc(HEADER_SIZE + HEADER_WITH_ALPHA);
  file.copy(header, 0, 0, COLORS);
  header.writeUInt32LE(header.length, DATA_START);
  header.writeUInt32LE(HEADER_WITH_ALPHA, HEADER_SIZE);
  header.writeUInt32LE(BIT_FIELDS, COMPRESSION);
  masks.forEach((mask, channel) => header.writeUInt32LE(mask, MASKS + 4 * channel));
  return Buffer.concat([header, file.subarray(file.readUInt32LE(DATA_START))]);
}

/** bmp-ts pads a short channel with zeros, which makes five-bit white 248 and one-bit alpha 128. */
function stretch(data: Uint8Array, masks: number[]): void {
  masks.forEach((mask, channel) => {
    const steps = mask / ((mask & -mask) >>> 0) + 1;
    if (mask === 0 || steps >= 256) return;
    const factor = 255 / (256 - 256 / steps);
    for (let at = channel; at < data.length; at += 4) data[at] = Math.round((data[at] ?? 0) * factor);
  });
}

/** Most BMPs have no alpha, and leave that byte 0. */
function makeOpaqueUnlessAlpha(data: Uint8Array): void {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 0) return;
  for (let at = 3; at < data.length; at += 4) data[at] = 255;
}

export const bmp: Format = {
  name: 'BMP',
  // The header's size has zeros in it, which tells a file from text that starts with BM.
  signature: /^BM(.{13}\0|.{0,13}$)/s,

  measure(file) {
    if (hasShortSizes(file)) return { width: file.readUInt16LE(WIDTH), height: file.readUInt16LE(SHORT_HEIGHT) };
    return { width: file.readUInt32LE(WIDTH), height: Math.abs(file.readInt32LE(HEIGHT)) };
  },

  decode(original, size) {
    const file = withWindowsHeader(original, size);
    const depth = file.readUInt16LE(DEPTH);
    const compression = file.readUInt32LE(COMPRESSION);
    const hasMasks = depth === 16 || depth === 32;
    const allowed = hasMasks ? [BIT_FIELDS, ALPHA_BIT_FIELDS] : { 4: [RLE4], 8: [RLE8] }[depth];
    if (compression !== PLAIN && !allowed?.includes(compression)) throw new Error('its compression is unknown');
    const isRle = compression === RLE4 || compression === RLE8;
    if (isRle && file.readUInt32LE(DATA_START) + file.readUInt32LE(DATA_SIZE) > file.length) throw new Error(CUT_SHORT);
    if (file.readUInt32LE(COLORS) > file.length && !hasMasks) throw new Error(CUT_SHORT);

    const masks = hasMasks ? readMasks(file, depth) : [];
    const { decode } = loadDecoder('bmp-ts') as typeof BmpTs;
    const { data } = decode(hasMasks ? withMasks(file, masks) : file, { toRGBA: true });
    stretch(data, masks);
    makeOpaqueUnlessAlpha(data);
    return { ...size, data };
  },
};
