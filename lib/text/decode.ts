// Bytes from MQTT, serial lines and files, as text.

const UTF_8 = new TextDecoder('utf-8', { fatal: true });

/** Windows-1252 differs from Latin-1 only at 80h–9Fh, which is just where Node 20's TextDecoder gets it wrong. */
const WINDOWS_1252_FROM_80H = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** What a byte-order mark says; without one UTF-8 if it is valid, else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  try {
    return UTF_8.decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => WINDOWS_1252_FROM_80H[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
}
