// The forms in which a message carries a picture.
import { InputError, invalid } from '../settings/errors';
import { markedEncoding } from '../text/decode';
import { pixelsOfRows, pixelsOfText } from './art';
import type { Pixels } from './bitmap';
import { checkFileLength, formatOf, identify, type ImageFile, MOST_BYTES, refuseOtherFormat, SMALL } from './file';

const ALLOWED = 'a PNG, BMP or JPEG (as a Buffer, base64 or a data URL), or rows of # and .';
/** Enough of a text to tell what it is, and whether its base64 is broken into lines. */
const START = 512;
const DATA_URL = /^\s*data:([^,]*),/i;

/** The pixels of rows of `#` and `.`, a file that is measured but not decoded, or base64 too long to unpack here. */
type Source = Pixels | ImageFile | string;

function fromBase64(text: string): ImageFile | string | undefined {
  const length = Buffer.byteLength(text, 'base64');
  // Line ends, up to two characters in 66 and a few at the end, are not data. The exact length is checked later.
  const isWrapped = /\S\s+\S/.test(text.slice(0, START));
  if (length > MOST_BYTES + 4) checkFileLength(isWrapped ? (length * 64) / 66 - 4 : length);
  if (length <= SMALL.bytes) return identify(Buffer.from(text, 'base64'));
  return formatOf(Buffer.from(text.slice(0, START), 'base64')) && text;
}

function fromText(marked: string, payload: unknown): Source {
  const text = marked.startsWith('\ufeff') ? marked.slice(1) : marked;
  const start = text.slice(0, START);
  refuseOtherFormat(start);
  if (/^.PNG\r?\n|^\ufffd{3}/.test(start)) {
    throw new InputError('the image is broken, because it was read as text: have the node before send a Buffer');
  }
  const [prefix = '', mediaType] = DATA_URL.exec(start) ?? [];
  if (mediaType?.includes('svg')) refuseOtherFormat('<svg');
  if (mediaType === undefined && (/^\s*\[/.test(start) || /#|^[\s.]*\.[\s.]*$/.test(start))) return pixelsOfText(text);
  const file = fromBase64(text.slice(prefix.length));
  if (file) return file;
  const isPath = /\.(png|bmp|jpe?g)\s*$/i.test(start);
  throw invalid(
    'the image',
    payload,
    isPath ? 'the file itself: read it with a "read file" or "http request" node' : ALLOWED,
  );
}

function fromBytes(bytes: Buffer): Source {
  const file = identify(bytes);
  if (file) return file;
  const decoder = new TextDecoder(markedEncoding(bytes) ?? 'utf-8');
  const isBinary = /[^\P{Cc}\s]|\ufffd./u.test(decoder.decode(bytes.subarray(0, START)));
  if (isBinary) throw new InputError(`the image is a Buffer of an unknown or broken format, but it must be ${ALLOWED}`);
  return fromText(decoder.decode(bytes), bytes);
}

/** What JSON makes of a Buffer. */
function isSerialisedBuffer(value: unknown): value is { data: number[] } {
  const { type, data } = (value ?? {}) as Record<string, unknown>;
  return type === 'Buffer' && Array.isArray(data);
}

export function sourceOf(payload: unknown): Source {
  if (typeof payload === 'string') return fromText(payload, payload);
  if (Array.isArray(payload)) return pixelsOfRows(payload);
  // Not `instanceof`: a Function node's arrays come from another context.
  if (ArrayBuffer.isView(payload))
    return fromBytes(Buffer.from(payload.buffer, payload.byteOffset, payload.byteLength));
  if (!isSerialisedBuffer(payload)) throw invalid('the image', payload, ALLOWED);
  checkFileLength(payload.data.length);
  return fromBytes(Buffer.from(payload.data));
}
