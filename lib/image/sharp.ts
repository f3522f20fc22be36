// Decodes with libvips, which works in its own threads and never holds a whole photograph.
import type Sharp from 'sharp';
import type { Bitmap, Size } from '../panel/bitmap';
import { describeError, InputError } from '../settings/errors';
import { brokenFile, checkPixelCount, type ImageFile } from './file';
import { loadDecoder } from './formats/format';
import { SVG } from './formats/svg';
import type { ImageOptions } from './options';
import { findFlips, type ImageHeader, measureUpright } from './pixels';
import { place, type Placement, rasterise } from './rasterise';

type Library = typeof Sharp;
type Pipeline = ReturnType<Library>;

/** libvips shrinks to this many pixels a dot each way. The rest is our own averaging, as for every other decoder. */
const PIXELS_A_DOT = 4;
/** Up to here our own averaging is quick enough to do it all. */
const MOST_UNSHRUNK_PIXELS = 512 * 256;
const TIMEOUT_SECONDS = 20;

let loaded: Library | Error | undefined;

/** The library, or why it is not to be had. */
export function loadSharp(): Library | Error {
  if (loaded) return loaded;
  try {
    loaded = loadDecoder('sharp') as Library;
    loaded.cache(false);
  } catch (error) {
    const cause = describeError(error).split('\n', 1).join();
    const isAbsent = cause.includes("Cannot find module 'sharp'");
    loaded = new Error(isAbsent ? 'is not installed' : `is installed but does not load (${cause})`);
  }
  return loaded;
}

/** Cuts out and shrinks the part that is shown. It stays as it is stored, since turning it first would cost memory. */
function reduce(pipeline: Pipeline, header: ImageHeader, { from, to }: Placement, fit: ImageOptions['fit']): Pipeline {
  const asStored = ({ width, height }: Size): Size => measureUpright({ ...header, width, height });
  if (fit === 'none') {
    const { columnsReversed, rowsReversed } = findFlips(header);
    const { width, height } = asStored(from);
    const [left, top] = [columnsReversed ? header.width - width : 0, rowsReversed ? header.height - height : 0];
    return pipeline.extract({ left, top, width, height });
  }
  const size = asStored({ width: to.width * PIXELS_A_DOT, height: to.height * PIXELS_A_DOT });
  // A sharper kernel overshoots at edges, and would set dots round a shape that is just below the threshold.
  return pipeline.resize({ ...size, fit: fit === 'cover' ? 'cover' : 'fill', kernel: 'linear' });
}

async function decode(sharp: Library, { name, bytes, own }: ImageFile, options: ImageOptions): Promise<Bitmap> {
  // Cameras write files that draw warnings. The size is checked here, with an error that gives it.
  const source = sharp(bytes, { failOn: 'error', ignoreIcc: true, limitInputPixels: false });
  const { width, height, orientation } = own?.header ?? (await source.metadata());
  const header = { width, height, orientation };
  // A drawing that is scaled is drawn at the size that is wanted, whatever its own.
  const isRedrawn = name === SVG && options.fit !== 'none';
  if (!isRedrawn) checkPixelCount(header);
  const placement = place(measureUpright(header), options);
  const isWhole = width * height <= MOST_UNSHRUNK_PIXELS && !isRedrawn;
  const { data, info } = await (isWhole ? source : reduce(source, header, placement, options.fit))
    .timeout({ seconds: TIMEOUT_SECONDS })
    .toColourspace('srgb')
    .ensureAlpha()
    .raw({ depth: 'uchar' })
    .toBuffer({ resolveWithObject: true });
  const pixels = { width: info.width, height: info.height, orientation, data };
  const from = isWhole ? placement.from : { x: 0, y: 0, ...measureUpright(pixels) };
  return rasterise(pixels, options, { ...placement, from });
}

export async function decodeWithSharp(sharp: Library, file: ImageFile, options: ImageOptions): Promise<Bitmap> {
  try {
    return await decode(sharp, file, options);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = describeError(error).split('\n', 1).join();
    throw brokenFile(file.name, cause.startsWith('timeout') ? `it takes over ${TIMEOUT_SECONDS} s` : cause);
  }
}
