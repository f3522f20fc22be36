import type { Bitmap } from '../panel/bitmap';
import { fitArt } from './art';
import { decodeInBackground } from './background';
import { decodeFile, type ImageFile } from './file';
import type { ImageOptions } from './options';
import { readSource } from './payload';
import { rasterise } from './rasterise';

/** A file within both takes a few milliseconds. That covers a picture drawn for the glass. */
const SMALL = { pixels: 128 * 64, bytes: 64 * 1024 };

const isSmall = ({ bytes, own }: ImageFile): boolean =>
  own !== undefined && own.header.width * own.header.height <= SMALL.pixels && bytes.length <= SMALL.bytes;

/**
 * The dots of a picture, fitted to a box. Rows of `#` and `.` and small files give their result at once; other files
 * give a promise, of undefined if the picture was dropped in a burst. A bad payload is an InputError: thrown, or the
 * promise's rejection if only decoding shows it.
 */
export function loadImage(payload: unknown, options: ImageOptions): Bitmap | Promise<Bitmap | undefined> {
  const source = readSource(payload);
  if ('dots' in source) return fitArt(source, options);
  return isSmall(source) ? rasterise(decodeFile(source), options) : decodeInBackground(source, options);
}
