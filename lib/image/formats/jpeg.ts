import type * as JpegJs from 'jpeg-js';
import type { Size } from '../../panel/bitmap';
import { readOrientation } from './exif';
import { CUT_SHORT, type Format, loadDecoder } from './format';

const [START_OF_SCAN, END_OF_IMAGE, JFIF, EXIF, ADOBE] = [0xda, 0xd9, 0xe0, 0xe1, 0xee];
/** Baseline, extended and progressive. */
const LAST_SUPPORTED_FRAME = 0xc2;
/** A scan of a few bytes can cost a pass over the whole picture. Encoders write about ten. */
const MOST_SCANS = 64;

const isFrame = (marker: number): boolean => (marker & 0xf0) === 0xc0 && ![0xc4, 0xc8, 0xcc].includes(marker);
/** A stuffed FFh in a scan, a restart marker, or padding. */
const hasNoSegment = (marker: number): boolean => marker === 0 || (marker & 0xf8) === 0xd0 || marker === 0xff;

/** Each marker before the end of the image, and where its data starts. */
function* listSegments(file: Buffer): Generator<{ marker: number; start: number }> {
  for (let at = 2; at + 1 < file.length; at++) {
    if (file[at] !== 0xff) at = file.indexOf(0xff, at);
    if (at < 0) break;
    const marker = file[at + 1] ?? 0;
    if (hasNoSegment(marker)) continue;
    if (marker === END_OF_IMAGE) return;
    yield { marker, start: at + 4 };
    at += 1 + file.readUInt16BE(at + 2);
  }
  throw new Error(CUT_SHORT);
}

/** Three channels are YCbCr, unless there is no JFIF header and Adobe's header or the channels' names say RGB. */
function isCodedAsRgb(file: Buffer): boolean {
  let [hasThreeChannels, isNamedRgb] = [false, false];
  let adobeTransform: number | undefined;
  for (const { marker, start } of listSegments(file)) {
    if (marker === START_OF_SCAN) break;
    const head = file.toString('latin1', start, start + 13);
    if (marker === JFIF && head.startsWith('JFIF')) return false;
    if (marker === ADOBE && head.startsWith('Adobe')) adobeTransform = file[start + 11];
    if (isFrame(marker)) [hasThreeChannels, isNamedRgb] = [file[start + 5] === 3, /^.{6}R..G..B/s.test(head)];
  }
  return hasThreeChannels && (adobeTransform === undefined ? isNamedRgb : adobeTransform === 0);
}

export const jpeg: Format = {
  name: 'JPEG',
  signature: /^\xff\xd8\xff/,

  measure(file) {
    let size: Size | undefined;
    let orientation: number | undefined;
    let scans = 0;
    for (const { marker, start } of listSegments(file)) {
      if (marker === EXIF) orientation ??= readOrientation(file.subarray(start));
      if (marker === START_OF_SCAN && ++scans > MOST_SCANS) throw new Error(`it has over ${MOST_SCANS} scans`);
      if (!isFrame(marker)) continue;
      if (size) throw new Error('it has two headers');
      if (marker > LAST_SUPPORTED_FRAME) throw new Error('it must be baseline or progressive, with Huffman coding');
      size = { width: file.readUInt16BE(start + 3), height: file.readUInt16BE(start + 1) };
    }
    if (!size || scans === 0) throw new Error('it has no picture');
    return { ...size, orientation };
  },

  decode(file, size) {
    const { decode } = loadDecoder('jpeg-js') as typeof JpegJs;
    // The decoder counts 28 bytes a pixel for four channels, over whole blocks of up to 32 × 32.
    const maxMemoryUsageInMB = 1 + (28 * (size.width + 32) * (size.height + 32)) / 2 ** 20;
    const colorTransform = isCodedAsRgb(file) ? false : undefined;
    const { width, height, data } = decode(file, { useTArray: true, maxMemoryUsageInMB, colorTransform });
    return { width, height, data };
  },
};
