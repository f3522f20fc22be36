// A bar on a panel with fine dots.
import { type Bitmap, blankBitmap, fillArea, type Size } from '../../panel/bitmap';
import { drawRoundedBox } from '../shapes';

/** `share` is from 0 to 1. In a frame, a dark dot parts the bar from it where there is room. */
export function drawBar(share: number, size: Size, isFramed = false): Bitmap {
  const bar = blankBitmap(size);
  const whole = { x1: 0, y1: 0, x2: size.width - 1, y2: size.height - 1 };
  const margin = isFramed ? Math.min(2, (Math.min(size.width, size.height) - 1) >> 1) : 0;
  if (margin) drawRoundedBox(bar, whole);
  const length = Math.round(share * (size.width - 2 * margin));
  fillArea(bar, { x1: margin, y1: margin, x2: margin + length - 1, y2: whole.y2 - margin }, true);
  return bar;
}
