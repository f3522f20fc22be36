// A line chart. Its values are spread over the width, the newest on the right.
import { type Bitmap, blankBitmap, type Size } from '../../panel/bitmap';
import { drawLine, drawRoundedBox } from '../shapes';

/** The frame, and a dark dot inside it. */
const FRAME_MARGIN = 2;

/** `shares` are from 0 to 1; null breaks the line. */
export function drawChart(shares: readonly (number | null)[], size: Size, isFramed = false): Bitmap {
  const chart = blankBitmap(size);
  const margin = isFramed && Math.min(size.width, size.height) > 2 * FRAME_MARGIN + 1 ? FRAME_MARGIN : 0;
  if (margin) drawRoundedBox(chart, { x1: 0, y1: 0, x2: size.width - 1, y2: size.height - 1 });
  const [spanX, spanY] = [size.width - 1 - 2 * margin, size.height - 1 - 2 * margin];
  const points = shares.map((share, n) => {
    const along = shares.length > 1 ? n / (shares.length - 1) : 1;
    return share === null
      ? null
      : { x: margin + Math.round(along * spanX), y: margin + Math.round((1 - share) * spanY) };
  });
  points.forEach((point, n) => {
    if (!point) return;
    const from = points[n - 1] ?? point;
    drawLine(chart, { x1: from.x, y1: from.y, x2: point.x, y2: point.y });
  });
  return chart;
}
