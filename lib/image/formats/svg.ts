// Readies the text of an SVG for sharp. It is handed over as bytes: with no address of its own, it can load nothing.
import { InputError } from '../../settings/errors';
import { identify, type ImageFile } from '../file';

export const SVG = 'SVG';
const LONGEST_SVG = 2 ** 20;
const ROOT = /<(\w+:)?svg[\s>/]/;
/** Names the encoding that the text had before it was decoded. */
const DECLARATION = /^\s*<\?xml[^>]*>/;
const COMMENT = /<!--[^]*?(-->|$)/g;
const EMBEDDED_FILE = /;base64,([^"')]+)/g;

/** Undefined for markup that is not an SVG. */
export function prepareSvg(text: string): ImageFile | undefined {
  if (text.length > LONGEST_SVG) throw new InputError('the image is too large: an SVG may have at most 1 MB');
  const rootAt = text.replace(COMMENT, (comment) => ' '.repeat(comment.length)).search(ROOT);
  if (rootAt < 0) return undefined;
  // Photographs inside it are decoded whole, so they are held to the limits of any other.
  for (const [, base64 = ''] of text.matchAll(EMBEDDED_FILE)) identify(Buffer.from(base64, 'base64'));
  // libvips looks for the root only near the start, where a licence may stand.
  const prologue = text.slice(0, rootAt).replace(DECLARATION, '').replace(COMMENT, '').trim();
  return { name: SVG, bytes: Buffer.from(prologue + text.slice(rootAt)) };
}
