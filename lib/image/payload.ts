// The forms in which a message carries a picture.
import { unescape } from 'node:querystring';
import type { Bitmap } from '../panel/bitmap';
import { InputError, invalid } from '../settings/errors';
import { decodeText, markedEncoding } from '../text/decode';
import { countBytes, readBytes, readJson } from '../text/message-data';
import { parseArt, parseRows } from './art';
import {
  checkFileLength,
  HEAD_LENGTH,
  identify,
  type ImageFile,
  KNOWN_FORMATS,
  MOST_BYTES,
  refuseOtherFormat,
} from './file';
import { prepareSvg } from './formats/svg';

const ALLOWED = `${KNOWN_FORMATS} (as a Buffer, base64 or a data URL), or rows of # and .`;
const DATA_URL = /^\s*data:([^,]*),/i;
const MARKUP = /^\s*</;
/** No text that is a picture comes near this, but for base64. */
const LONGEST_TEXT = 4 * 2 ** 20;

/** The dots of rows of `#` and `.`, or a file that is not decoded yet. */
type ImageSource = Bitmap | ImageFile;

function readMarkup(text: string): ImageFile | undefined {
  const head = text.slice(0, HEAD_LENGTH);
  refuseOtherFormat(head);
  return MARKUP.test(head) ? prepareSvg(text) : undefined;
}

function readBase64(text: string): ImageFile | undefined {
  const length = Buffer.byteLength(text, 'base64');
  // Line ends, up to two characters in 66 and a few at the end, are not data. The exact length is checked later.
  const isWrapped = /\S\s+\S/.test(text.slice(0, HEAD_LENGTH));
  if (length > MOST_BYTES + 4) checkFileLength(isWrapped ? (length * 64) / 66 - 4 : length);
  const bytes = Buffer.from(text, 'base64');
  const isMarkup = MARKUP.test(decodeText(bytes.subarray(0, HEAD_LENGTH)));
  return identify(bytes) ?? (isMarkup ? readMarkup(decodeText(bytes.subarray(0, LONGEST_TEXT))) : undefined);
}

function readTextSource(text: string): ImageSource | undefined {
  const head = text.slice(0, HEAD_LENGTH);
  if (/^.PNG\r?\n|^\ufffd{3}|^GIF8[79]a|^RIFF.{1,4}WEBP/s.test(head)) {
    throw new InputError('the image is broken, because it was read as text: have the node before send a Buffer');
  }
  const [prefix, mediaType = ''] = DATA_URL.exec(head) ?? [];
  if (prefix !== undefined) {
    const isSpeltOut = /svg/i.test(mediaType) && !/base64/i.test(mediaType);
    return isSpeltOut
      ? readMarkup(unescape(text.slice(prefix.length, LONGEST_TEXT)))
      : readBase64(text.slice(prefix.length));
  }
  refuseOtherFormat(head);
  if (MARKUP.test(head)) return prepareSvg(text);
  if (/^\s*\{/.test(head)) {
    const bytes = readBytes(readJson(text, 'the image as JSON', LONGEST_TEXT), 'the image', MOST_BYTES);
    return bytes && readByteSource(bytes);
  }
  return /^\s*\[|#|^[\s.]*\.[\s.]*$/.test(head) ? parseArt(text) : readBase64(text);
}

function readByteSource(view: ArrayBufferView): ImageSource | undefined {
  if (view.byteLength === 0) throw new InputError(`the image is an empty Buffer, but it must be ${ALLOWED}`);
  const bytes = Buffer.from(view.buffer, view.byteOffset, view.byteLength);
  const file = identify(bytes);
  if (file) return file;
  const head = decodeText(bytes.subarray(0, HEAD_LENGTH));
  if (/[^\P{Cc}\s]/u.test(head.replace(/\0+$/, '') || '\0')) {
    throw new InputError(`the image is a Buffer of an unknown or broken format, but it must be ${ALLOWED}`);
  }
  // Only markup may hold more than ASCII, and guessing an encoding is slow.
  if (MARKUP.test(head)) return readMarkup(decodeText(bytes.subarray(0, LONGEST_TEXT)));
  return readTextSource(new TextDecoder(markedEncoding(bytes) ?? 'utf-8').decode(bytes));
}

function findSource(payload: unknown): ImageSource | undefined {
  if (typeof payload === 'string') return readTextSource(payload.startsWith('\ufeff') ? payload.slice(1) : payload);
  if (Array.isArray(payload)) return parseRows(payload);
  // Not `instanceof`: a Function node's arrays come from another context.
  if (ArrayBuffer.isView(payload)) return readByteSource(payload);
  checkFileLength(countBytes(payload) ?? 0);
  const bytes = readBytes(payload, 'the image', MOST_BYTES);
  return bytes && readByteSource(bytes);
}

export function readSource(payload: unknown): ImageSource {
  const source = findSource(payload);
  if (source) return source;
  const head = typeof payload === 'string' ? payload.slice(0, HEAD_LENGTH) : '';
  const isAddress = /^\s*https?:|\.(png|bmp|jpe?g|gif|webp|svg)\s*$/i.test(head);
  throw invalid(
    'the image',
    payload,
    isAddress ? 'the file itself: read it with a "read file" or "http request" node' : ALLOWED,
  );
}
