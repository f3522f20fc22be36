// A picture as a flow stores it: `16x8:` and then base64 of its dots, row after row, eight to a byte, the first in bit 7.
import { type Bitmap, createBitmap } from '../panel/bitmap';
import { InputError, invalid } from '../settings/errors';
import { LIMITS } from './limits';

const STORED = /^(\d{1,5})x(\d{1,5}):([A-Za-z\d+/]*)={0,2}$/;

export function packPicture({ width, height, dots }: Bitmap): string {
  const bytes = new Uint8Array(Math.ceil(dots.length / 8));
  dots.forEach((dot, n) => (bytes[n >> 3] = (bytes[n >> 3] ?? 0) | (dot << (7 - (n & 7)))));
  return `${width}x${height}:${btoa(String.fromCharCode(...bytes))}`;
}

export function unpackPicture(name: string, value: unknown): Bitmap {
  const tooLarge = (): InputError =>
    new InputError(`${name} is too large: the limit is ${LIMITS.pictureDots} dots`, {
      key: 'pictureTooLarge',
      values: { most: LIMITS.pictureDots },
    });
  if (typeof value === 'string' && value.length > LIMITS.pictureDots) throw tooLarge();
  const [, across, down, base64 = ''] = (typeof value === 'string' && STORED.exec(value.replace(/\s/g, ''))) || [];
  const [width, height] = [Number(across), Number(down)];
  if (width * height > LIMITS.pictureDots) throw tooLarge();
  if (!(width * height > 0) || base64.length !== Math.ceil((Math.ceil((width * height) / 8) * 4) / 3)) {
    throw invalid(name, value, 'a picture as the designer stores it, such as "8x2:/4E="', { key: 'picture' });
  }
  const bytes = atob(base64);
  return createBitmap(width, height, (x, y) => {
    const n = y * width + x;
    return ((bytes.charCodeAt(n >> 3) << (n & 7)) & 0x80) !== 0;
  });
}
