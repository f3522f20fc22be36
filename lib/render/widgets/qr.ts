// A QR code, as large as its box allows.
import type createQrCode from 'qrcode-generator';
import { type Bitmap, createBitmap, isLitAt, type Size } from '../../panel/bitmap';
import type { Align } from '../../scene/cell';
import { InputError } from '../../settings/errors';
import { memoize } from '../../text/memoize';
import { measureIndent } from '../cell-line';

/** In modules, on each side. */
const QUIET_ZONE = 4;
/** Both sides together may be one module short: that doubles the size of a short address on 64 dots. */
const LEAST_MARGINS = 2 * QUIET_ZONE - 1;
/** The bytes that each version holds with the least error correction, up to the largest that 128 dots can show. */
const CAPACITIES = [
  17, 32, 53, 78, 106, 134, 154, 192, 230, 271, 321, 367, 425, 458, 520, 586, 644, 718, 792, 858, 929, 1003, 1091, 1171,
  1273, 1367,
];
/** Digits take less room than bytes, by this factor. */
const DENSEST = 2.5;

const countModules = (version: number): number => 17 + 4 * version;

/** Its dots are the dark modules. */
const encode = memoize((text): Bitmap => {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- read on first use
  const code = (require('qrcode-generator') as typeof createQrCode)(0, 'L');
  const mode = /^\d+$/.test(text) ? 'Numeric' : /^[\dA-Z $%*+./:-]+$/.test(text) ? 'Alphanumeric' : 'Byte';
  // The library takes each character for one byte.
  code.addData(String.fromCharCode(...new TextEncoder().encode(text)), mode);
  code.make();
  return createBitmap(code.getModuleCount(), code.getModuleCount(), (x, y) => code.isDark(y, x));
});

function encodeWithin(text: string, { width, height }: Size): Bitmap {
  const room = Math.min(width, height) - LEAST_MARGINS;
  const capacity = CAPACITIES.findLast((_, n) => countModules(n + 1) <= room);
  const field = `a field of ${width}×${height} dots`;
  if (capacity === undefined) {
    throw new InputError(`a QR code needs ${countModules(1) + LEAST_MARGINS} dots each way, and this is ${field}`);
  }
  const isHopeless =
    text.length > capacity * DENSEST || (/[^ -Z]/.test(text) && new TextEncoder().encode(text).length > capacity);
  const modules = isHopeless ? undefined : encode(text);
  if (modules && modules.width <= room) return modules;
  throw new InputError(`the text is too long for a QR code in ${field}, which holds ${capacity} bytes`);
}

/** Dark on light, whichever of them a set dot is. Throws an InputError if the text does not fit. */
export function drawQrCode(text: string, size: Size, lightDots: boolean, align: Align = 'center'): Bitmap {
  const modules = encodeWithin(text, size);
  const scale = Math.floor(Math.min(size.width, size.height) / (modules.width + LEAST_MARGINS));
  const [side, withQuietZone] = [modules.width * scale, (modules.width + 2 * QUIET_ZONE) * scale];
  const [width, height] = [Math.min(size.width, withQuietZone), Math.min(size.height, withQuietZone)];
  const [left, top] = [measureIndent(size.width - width, align), (size.height - height) >> 1];
  const [codeLeft, codeTop] = [left + ((width - side) >> 1), top + ((height - side) >> 1)];
  return createBitmap(size.width, size.height, (x, y) => {
    if (x < left || x >= left + width || y < top || y >= top + height) return false;
    return isLitAt(modules, Math.floor((x - codeLeft) / scale), Math.floor((y - codeTop) / scale)) !== lightDots;
  });
}
