import type * as JpegJs from 'jpeg-js';
import { CUT_SHORT, type Format, loadDecoder } from './format';

const [START_OF_SCAN, END_OF_IMAGE, EXIF] = [0xda, 0xd9, 0xe1];
/** Baseline, extended and progressive. */
const LAST_SUPPORTED_FRAME = 0xc2;
/** A scan of a few bytes can cost a pass over the whole picture. Encoders write about ten. */
const MOST_SCANS = 64;
const ORIENTATION_TAG = 0x0112;

const isFrame = (marker: number): boolean => (marker & 0xf0) === 0xc0 && ![0xc4, 0xc8, 0xcc].includes(marker);
/** A stuffed FFh in a scan, a restart marker, or padding. */
const hasNoSegment = (marker: number): boolean => marker === 0 || (marker & 0xf8) === 0xd0 || marker === 0xff;

/** Each marker before the end of the image, and where its data starts. */
function* segmentsOf(file: Buffer): Generator<{ marker: number; start: number }> {
  for (let at = 2; at + 1 < file.length; at++) {
    const marker = file[at + 1] ?? 0;
    if (file[at] !== 0xff || hasNoSegment(marker)) continue;
    if (marker === END_OF_IMAGE) return;
    yield { marker, start: at + 4 };
    at += 1 + file.readUInt16BE(at + 2);
  }
  throw new Error(CUT_SHORT);
}

/** Broken Exif data does not spoil the picture. */
function orientationIn(segment: Buffer): number | undefined {
  if (segment.toString('latin1', 0, 6) !== 'Exif\0\0' || segment.length < 14) return undefined;
  const tiff = new DataView(segment.buffer, segment.byteOffset + 6, segment.length - 6);
  const littleEndian = tiff.getUint8(0) === 0x49;
  const directory = tiff.getUint32(4, littleEndian);
  for (let n = 0, entry = directory + 2; entry + 12 <= tiff.byteLength; n++, entry += 12) {
    if (n === tiff.getUint16(directory, littleEndian)) break;
    if (tiff.getUint16(entry, littleEndian) !== ORIENTATION_TAG) continue;
    const orientation = tiff.getUint16(entry + 8, littleEndian);
    return orientation <= 8 ? orientation : undefined;
  }
  return undefined;
}

export const jpeg: Format = {
  name: 'JPEG',
  signature: /^\xff\xd8\xff/,

  measure(file) {
    for (const { marker, start } of segmentsOf(file)) {
      if (!isFrame(marker)) continue;
      if (marker > LAST_SUPPORTED_FRAME) throw new Error('it must be baseline or progressive, with Huffman coding');
      return { width: file.readUInt16BE(start + 3), height: file.readUInt16BE(start + 1) };
    }
    throw new Error('it has no picture');
  },

  decode(file, size) {
    let [frames, scans] = [0, 0];
    let orientation: number | undefined;
    for (const { marker, start } of segmentsOf(file)) {
      if (marker === EXIF) orientation ??= orientationIn(file.subarray(start));
      if (isFrame(marker) && ++frames > 1) throw new Error('it has two headers');
      if (marker === START_OF_SCAN && ++scans > MOST_SCANS) throw new Error(`it has over ${MOST_SCANS} scans`);
    }
    if (scans === 0) throw new Error(CUT_SHORT);
    const { decode } = loadDecoder('jpeg-js') as typeof JpegJs;
    // The decoder counts 28 bytes a pixel for four channels, over whole blocks of up to 32 × 32.
    const maxMemoryUsageInMB = 1 + (28 * (size.width + 32) * (size.height + 32)) / 2 ** 20;
    const { width, height, data } = decode(file, { useTArray: true, maxMemoryUsageInMB });
    return { width, height, data, orientation };
  },
};
