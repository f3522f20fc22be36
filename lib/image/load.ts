import type { Bitmap } from '../panel/bitmap';
import { decodeInBackground } from './background';
import type { ImageOptions } from './bitmap';
import { decodeFile, SMALL } from './file';
import { sourceOf } from './payload';
import { rasterise } from './rasterise';

/**
 * The dots of a picture, fitted to a box. Rows of `#` and `.` and small files give their result at once; a larger
 * file gives a promise. A bad payload is an InputError: thrown, or the promise's rejection if only decoding shows it.
 */
export function loadImage(payload: unknown, options: ImageOptions): Bitmap | Promise<Bitmap> {
  const source = sourceOf(payload);
  if (typeof source === 'string') return decodeInBackground(source, options);
  if ('data' in source) return rasterise(source, options);
  const isSmall = source.width * source.height <= SMALL.pixels && source.bytes.length <= SMALL.bytes;
  return isSmall ? rasterise(decodeFile(source), options) : decodeInBackground(source.bytes, options);
}
