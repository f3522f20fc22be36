// Bytes from MQTT, serial lines and files, as text.

const UTF_8 = new TextDecoder('utf-8');

/** Windows-1252 differs from Latin-1 only at 80h–9Fh, which is just where Node 20's TextDecoder gets it wrong. */
const WINDOWS_1252_FROM_80H = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** Latin-1 letters, signs and emoji, or two characters in a row: Windows-1252 text hardly ever spells these by chance. */
const SURELY_UTF_8 = /[\xa0-\xff\u2000-\u2bff\u{1f000}-\u{1faff}]|[^\0-\x7f\ufffd]{2}/gu;
/** Other Latin letters, accents, Greek and Cyrillic. `ß“` and `É»` in Windows-1252 spell characters outside these. */
const LIKELY_UTF_8 = /[\u0100-\u017f\u0218-\u021b\u0370-\u045f\u3000-\ud7a3]|[\u0300-\u036f]/gu;
const BAD_BYTES_PER_SURE_CHARACTER = 4;
/** The start of `°`, `é`, `€` or an emoji, where a message was cut off. */
const CUT_CHARACTER = /([\da-z][ÂÃ]|â[€‚„†]|ðŸ.?)$/;

const decodeWindows1252 = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => WINDOWS_1252_FROM_80H[byte - 0x80] ?? String.fromCharCode(byte)).join('');

/**
 * What a byte-order mark says; without one UTF-8 if it mostly is, else Windows-1252.
 * A bad byte becomes U+FFFD rather than nothing, which would join the digits on either side of it.
 */
export function decodeText(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  const text = UTF_8.decode(bytes);
  if (!text.includes('\ufffd')) return text;
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const legacy = decodeWindows1252(bytes);
  const spelledOut = legacy.split('ï¿½').length - 1;
  const bad = count(/\ufffd/g) - spelledOut - Number(CUT_CHARACTER.test(legacy.slice(-3)));
  return bad <= count(SURELY_UTF_8) * BAD_BYTES_PER_SURE_CHARACTER + count(LIKELY_UTF_8) ? text : legacy;
}
