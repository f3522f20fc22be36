// Image files: what kind they are, whether they are within the limits, and their pixels.
import type { Size } from '../panel/bitmap';
import { describeError, InputError } from '../settings/errors';
import { bmp } from './formats/bmp';
import { CUT_SHORT, type Format } from './formats/format';
import { jpeg } from './formats/jpeg';
import { png } from './formats/png';
import type { ImageHeader, Pixels } from './pixels';

export const MOST_BYTES = 8 * 2 ** 20;
export const KNOWN_FORMATS = 'a PNG, JPEG, BMP, GIF, WebP or SVG';
const MOST_PIXELS = 16e6;
/** The decoders spend far more on a row than on a pixel. */
const LONGEST_SIDE = 32_768;
/** Enough of a file to tell what it is. */
export const HEAD_LENGTH = 512;

const OWN_FORMATS = [png, bmp, jpeg];
const SHARP_FORMATS = Object.entries({ GIF: /^GIF8[79]a/, WebP: /^RIFF.{4}WEBP/s });
const OTHER_FORMATS = Object.entries({
  'a TIFF': /^(II\*\0|MM\0\*)/,
  'a HEIC or AVIF': /^.{4}ftyp/s,
  'an XBM': /^\s*#\s*define\s+\S*width\s/im,
  'an XPM': /^\s*\/\* XPM \*\//,
  'a PBM': /^P[14]\s+[#\d]/,
  'a PGM or PPM': /^P[2356]\s+[#\d]/,
  'an ICO': /^\0\0\cA\0/,
  'a PDF': /^%PDF-/,
  'an HTML': /^\s*<(!doctype html|html)/i,
});

export interface ImageFile {
  /** Its format's, for errors. */
  name: string;
  bytes: Buffer;
  /** Missing for the formats that only sharp reads. */
  own?: { format: Format; header: ImageHeader };
}

export function checkFileLength(bytes: number): void {
  if (bytes <= MOST_BYTES) return;
  const megabytes = Math.ceil((10 * bytes) / 2 ** 20) / 10;
  throw new InputError(`the image is too large: it has ${megabytes} MB, but it may have at most 8 MB`);
}

export function checkPixelCount({ width, height }: Size): void {
  if (width * height <= MOST_PIXELS && Math.max(width, height) <= LONGEST_SIDE) return;
  throw new InputError(
    `the image is too large: it has ${width}×${height} pixels, but it may have at most 16 megapixels, and ${LONGEST_SIDE} on a side`,
  );
}

export function refuseOtherFormat(head: string): void {
  const other = OTHER_FORMATS.find(([, signature]) => signature.test(head));
  if (other) throw new InputError(`the image is ${other[0]} file, but it must be ${KNOWN_FORMATS}: convert it first`);
}

export const brokenFile = (name: string, cause: string): InputError =>
  new InputError(`the ${name} image is broken and cannot be decoded: ${cause}`);

function blameFile<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? error.code : undefined;
    if (code === 'MODULE_NOT_FOUND') throw error;
    const isCut = code === 'ERR_OUT_OF_RANGE' || code === 'ERR_BUFFER_OUT_OF_BOUNDS';
    throw brokenFile(name, isCut ? CUT_SHORT : describeError(error));
  }
}

/** Refuses a file past the limits without decoding it. Undefined if the bytes start like no binary image file. */
export function identify(bytes: Buffer): ImageFile | undefined {
  checkFileLength(bytes.length);
  const head = bytes.toString('latin1', 0, HEAD_LENGTH);
  const format = OWN_FORMATS.find(({ signature }) => signature.test(head));
  if (!format) {
    const name = SHARP_FORMATS.find(([, signature]) => signature.test(head))?.[0];
    if (!name) refuseOtherFormat(head);
    return name ? { name, bytes } : undefined;
  }
  const header = blameFile(format.name, () => format.measure(bytes));
  if (header.width === 0 || header.height === 0) throw brokenFile(format.name, 'it has no pixels');
  checkPixelCount(header);
  return { name: format.name, bytes, own: { format, header } };
}

/** With the decoders that are written in JavaScript. */
export function decodeFile({ name, bytes, own }: ImageFile): Pixels {
  if (!own) throw new Error(`there is no decoder of our own for ${name}`);
  return { ...own.header, ...blameFile(name, () => own.format.decode(bytes, own.header)) };
}
