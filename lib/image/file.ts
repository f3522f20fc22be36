// Image files: what kind they are, whether they are within the limits, and their pixels.
import { InputError, messageOf } from '../settings/errors';
import type { Pixels, Size } from './bitmap';
import { bmp } from './formats/bmp';
import { CUT_SHORT, type Format } from './formats/format';
import { jpeg } from './formats/jpeg';
import { png } from './formats/png';

export const MOST_BYTES = 8 * 2 ** 20;
/** A file within both takes a few milliseconds. That covers any picture drawn for the box. */
export const SMALL = { pixels: 128 * 64, bytes: 64 * 1024 };
const MOST_PIXELS = 16e6;
/** The decoders spend far more on a row than on a pixel. */
const LONGEST_SIDE = 32_768;

const FORMATS = [png, bmp, jpeg];
const OTHER_FORMATS = Object.entries({
  'a GIF': /^GIF8[79]a/,
  'a WebP': /^RIFF.{4}WEBP/s,
  'an SVG': /^(\xef\xbb\xbf)?\s*<(svg|\?xml|!DOCTYPE svg)/i,
  'a TIFF': /^(II\*\0|MM\0\*)/,
  'a HEIC or AVIF': /^.{4}ftyp/s,
});

export interface ImageFile extends Size {
  format: Format;
  bytes: Buffer;
}

export function checkFileLength(bytes: number): void {
  if (bytes <= MOST_BYTES) return;
  const megabytes = Math.ceil((10 * bytes) / 2 ** 20) / 10;
  throw new InputError(`the image is too large: it has ${megabytes} MB, but it may have at most 8 MB`);
}

export function refuseOtherFormat(start: string): void {
  const other = OTHER_FORMATS.find(([, signature]) => signature.test(start));
  if (other) throw new InputError(`the image is ${other[0]} file, but it must be a PNG, BMP or JPEG: convert it first`);
}

function orBroken<Result>({ name }: Format, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const code = error instanceof Error && 'code' in error ? error.code : undefined;
    if (code === 'MODULE_NOT_FOUND') throw error;
    const isCut = code === 'ERR_OUT_OF_RANGE' || code === 'ERR_BUFFER_OUT_OF_BOUNDS';
    throw new InputError(`the ${name} image is broken and cannot be decoded: ${isCut ? CUT_SHORT : messageOf(error)}`);
  }
}

/** Undefined if the bytes do not start like an image file of any kind. */
export function formatOf(bytes: Buffer): Format | undefined {
  const start = bytes.toString('latin1', 0, 64);
  refuseOtherFormat(start);
  return FORMATS.find(({ signature }) => signature.test(start));
}

/** Reads only the header, and refuses a file past the limits. */
export function identify(bytes: Buffer): ImageFile | undefined {
  checkFileLength(bytes.length);
  const format = formatOf(bytes);
  if (!format) return undefined;
  const { width, height } = orBroken(format, () => {
    const size = format.measure(bytes);
    if (size.width === 0 || size.height === 0) throw new Error('it has no pixels');
    return size;
  });
  if (width * height > MOST_PIXELS || Math.max(width, height) > LONGEST_SIDE) {
    throw new InputError(
      `the image is too large: it has ${width}×${height} pixels, but it may have at most 16 megapixels, and ${LONGEST_SIDE} on a side`,
    );
  }
  return { format, bytes, width, height };
}

export function decodeFile({ format, bytes, width, height }: ImageFile): Pixels {
  return orBroken(format, () => format.decode(bytes, { width, height }));
}
