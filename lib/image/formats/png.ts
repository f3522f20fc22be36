import { inflateSync } from 'node:zlib';
import type * as Pngjs from 'pngjs';
import type { Size } from '../../panel/bitmap';
import { readOrientation } from './exif';
import { CUT_SHORT, type Format, loadDecoder } from './format';

const FIRST_CHUNK = 8;
const [DEPTH, COLOR_TYPE, INTERLACE] = [24, 25, 28];
const CHANNELS: Partial<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };

/** The first column and row of a pass, and its steps across and down. */
type Pass = readonly [x: number, y: number, across: number, down: number];
const ADAM7: Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const readChunkType = (file: Buffer, chunk: number): string => file.toString('latin1', chunk + 4, chunk + 8);

/** What the image data must inflate to: each row of each pass, after its filter byte. */
function countInflatedBytes(file: Buffer, { width, height }: Size): number {
  const bits = file.readUInt8(DEPTH) * (CHANNELS[file.readUInt8(COLOR_TYPE)] ?? 0);
  if (bits === 0 || bits > 64) throw new Error('its header has no valid colour type and depth');
  const passes: Pass[] = file.readUInt8(INTERLACE) ? ADAM7 : [[0, 0, 1, 1]];
  return passes.reduce((sum, [x, y, across, down]) => {
    const columns = Math.ceil((width - x) / across);
    return columns > 0 ? sum + Math.ceil((height - y) / down) * (1 + Math.ceil((columns * bits) / 8)) : sum;
  }, 0);
}

/** Visits each chunk with the bounds of its data, and gives the end of the last. */
function walkChunks(file: Buffer, visit: (type: string, start: number, end: number) => void): number {
  for (let chunk = FIRST_CHUNK; chunk + 12 <= file.length;) {
    const type = readChunkType(file, chunk);
    const next = chunk + 12 + file.readUInt32BE(chunk);
    if (type === 'IEND') return next;
    if (type === 'IHDR' && chunk !== FIRST_CHUNK) throw new Error('it has two headers');
    visit(type, chunk + 8, next - 4);
    chunk = next;
  }
  throw new Error(CUT_SHORT);
}

/** pngjs inflates an interlaced image without a bound, and does not notice data that falls short. */
function checkInflatedLength(deflated: Buffer, length: number): void {
  try {
    if (inflateSync(deflated, { maxOutputLength: length }).length === length) return;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw new Error('its data does not match the size in its header');
}

export const png: Format = {
  name: 'PNG',
  signature: /^\x89PNG/,

  measure(file) {
    const size = { width: file.readUInt32BE(16), height: file.readUInt32BE(20) };
    if (readChunkType(file, FIRST_CHUNK) !== 'IHDR') throw new Error('it has no header');
    let orientation: number | undefined;
    walkChunks(file, (type, start, end) => {
      if (type === 'eXIf') orientation ??= readOrientation(file.subarray(start, end));
    });
    return { ...size, orientation };
  },

  decode(file, size) {
    const parts: Buffer[] = [];
    const end = walkChunks(file, (type, from, to) => {
      if (type === 'IDAT') parts.push(file.subarray(from, to));
    });
    checkInflatedLength(Buffer.concat(parts), countInflatedBytes(file, size));
    const { PNG } = loadDecoder('pngjs') as typeof Pngjs;
    return { ...size, data: PNG.sync.read(file.subarray(0, end)).data };
  },
};
