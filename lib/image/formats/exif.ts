const ORIENTATION_TAG = 0x0112;
const JPEG_PREFIX = 'Exif\0\0';

/** From 1 to 8. Broken Exif data gives undefined: it does not spoil the picture. */
export function readOrientation(exif: Buffer): number | undefined {
  const data =
    exif.toString('latin1', 0, JPEG_PREFIX.length) === JPEG_PREFIX ? exif.subarray(JPEG_PREFIX.length) : exif;
  if (!/^(II\*\0|MM\0\*).{4}/s.test(data.toString('latin1', 0, 8))) return undefined;
  const tiff = new DataView(data.buffer, data.byteOffset, data.length);
  const littleEndian = tiff.getUint8(0) === 0x49;
  const directory = tiff.getUint32(4, littleEndian);
  for (let n = 0, entry = directory + 2; entry + 12 <= tiff.byteLength; n++, entry += 12) {
    if (n === tiff.getUint16(directory, littleEndian)) break;
    if (tiff.getUint16(entry, littleEndian) !== ORIENTATION_TAG) continue;
    const orientation = tiff.getUint16(entry + 8, littleEndian);
    return orientation <= 8 ? orientation : undefined;
  }
  return undefined;
}
