// Smooth digits of any size: a round pen follows their centre lines.
import { clamp } from '../panel/arithmetic';
import { type Bitmap, blankBitmap, eachDot, type Size } from '../panel/bitmap';
import { memoize } from '../text/memoize';

/** Both from 0 to 1, from the top left. A corner is moved onto the grid of dots, so that straight strokes are even. */
type Point = readonly [x: number, y: number, isCorner?: boolean];
type Stroke = readonly Point[];

const DEGREES_A_STEP = 10;

const corner = (x: number, y: number): Point => [x, y, true];

/** Angles run clockwise from 3 o'clock. */
function arc(x: number, y: number, radiusX: number, radiusY: number, from: number, to: number): Point[] {
  const steps = Math.ceil((to - from) / DEGREES_A_STEP);
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = ((from + ((to - from) * step) / steps) * Math.PI) / 180;
    return [x + radiusX * Math.cos(angle), y + radiusY * Math.sin(angle)];
  });
}

const SIX: Stroke[] = [arc(0.5, 0.69, 0.5, 0.31, 0, 360), [[0, 0.69], ...arc(0.68, 0.52, 0.68, 0.52, 180, 280)]];

const STROKES: Partial<Record<string, Stroke[]>> = {
  0: [[...arc(0.5, 0.34, 0.5, 0.34, 180, 360), ...arc(0.5, 0.66, 0.5, 0.34, 0, 180), [0, 0.34]]],
  1: [
    [corner(0.1, 0.2), corner(0.55, 0), corner(0.55, 1)],
    [corner(0.1, 1), corner(1, 1)],
  ],
  2: [[...arc(0.5, 0.26, 0.48, 0.26, 190, 395), corner(0, 1), corner(1, 1)]],
  3: [[...arc(0.48, 0.235, 0.46, 0.235, 200, 450), [0.38, 0.47], ...arc(0.48, 0.735, 0.52, 0.265, 270, 515)]],
  4: [[corner(0.78, 1), corner(0.78, 0), corner(0, 0.72), corner(1, 0.72)]],
  5: [[corner(0.9, 0), corner(0.14, 0), ...arc(0.46, 0.68, 0.54, 0.32, 222, 508)]],
  6: SIX,
  7: [[corner(0, 0), corner(1, 0), corner(0.35, 1)]],
  8: [arc(0.5, 0.23, 0.43, 0.23, 0, 360), arc(0.5, 0.73, 0.5, 0.27, 0, 360)],
  9: SIX.map((stroke) => stroke.map(([x, y]) => [1 - x, 1 - y])),
  '-': [[corner(0, 0.55), corner(1, 0.55)]],
  '+': [
    [corner(0, 0.55), corner(1, 0.55)],
    [corner(0.5, 0.3), corner(0.5, 0.8)],
  ],
  '.': [[corner(0.5, 1)]],
  ',': [[corner(1, 0.88), corner(0, 1)]],
  ':': [[corner(0.5, 0.28)], [corner(0.5, 0.78)]],
  '°': [arc(0.5, 0.15, 0.5, 0.15, 0, 360)],
  '%': [
    arc(0.2, 0.13, 0.2, 0.13, 0, 360),
    arc(0.8, 0.87, 0.2, 0.13, 0, 360),
    [
      [0.95, 0.2],
      [0.05, 0.8],
    ],
  ],
  C: [[...arc(0.52, 0.66, 0.52, 0.34, 35, 180), ...arc(0.52, 0.34, 0.52, 0.34, 180, 325)]],
  F: [
    [corner(1, 0), corner(0, 0), corner(0, 1)],
    [corner(0, 0.48), corner(0.8, 0.48)],
  ],
  ' ': [],
};

/** Of the height: a digit's usual width, and the least at which it still looks well. */
export const DIGIT_ASPECT = { usual: 0.58, least: 0.46 };

const measurePen = ({ width, height }: Size): number => Math.max(1, Math.round(Math.min(height / 7.5, width / 4.2)));

/** The dots between two digits whose ink has this size. */
export const measureDigitGap = (size: Size): number => Math.max(1, Math.round(measurePen(size) * 0.7));

const isMark = (char: string): boolean => '.,: '.includes(char);

/** All digits are equally wide, and a space is as wide as a colon, so that a clock stands still. */
function measureInk(char: string, size: Size): number {
  if (isMark(char)) return measurePen(size) + 1;
  return char === '-' || char === '°' ? Math.ceil(size.width * 0.65) : size.width;
}

/** With the gap that follows it. */
export const measureDigit = (char: string, size: Size): number => measureInk(char, size) + measureDigitGap(size);

function drawSegment(target: Bitmap, [x1, y1]: Point, [x2, y2]: Point, radius: number): void {
  const [dx, dy, reach] = [x2 - x1, y2 - y1, Math.ceil(radius)];
  const around = {
    x1: Math.floor(Math.min(x1, x2)) - reach,
    y1: Math.floor(Math.min(y1, y2)) - reach,
    x2: Math.ceil(Math.max(x1, x2)) + reach,
    y2: Math.ceil(Math.max(y1, y2)) + reach,
  };
  eachDot(target, around, (index, x, y) => {
    const along = clamp(((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1), 0, 1);
    if ((x - x1 - along * dx) ** 2 + (y - y1 - along * dy) ** 2 <= radius ** 2) target.dots[index] = 1;
  });
}

function draw(char: string, size: Size): Bitmap {
  const target = blankBitmap({ width: measureDigit(char, size), height: size.height });
  const pen = '°%'.includes(char) ? Math.ceil(measurePen(size) * 0.6) : measurePen(size) + Number('.:'.includes(char));
  const [spanX, spanY, margin] = [measureInk(char, size) - pen, size.height - pen, (pen - 1) / 2];
  const toDots = ([x, y, isCorner]: Point): Point =>
    isCorner
      ? [margin + Math.round(x * spanX), margin + Math.round(y * spanY)]
      : [margin + x * spanX, margin + y * spanY];
  for (const stroke of STROKES[char] ?? []) {
    const points = stroke.map(toDots);
    points.forEach((point, n) => drawSegment(target, points[n - 1] ?? point, point, pen / 2));
  }
  return target;
}

const drawOnce = memoize((key) => {
  const [char = '', width, height] = key.split('|');
  return draw(char, { width: Number(width), height: Number(height) });
});

/** `size` is that of a digit's ink; the gap is added on the right. Undefined for other than digits, `+-.,:°%CF` and space. */
export const findDigit = (char: string, { width, height }: Size): Bitmap | undefined =>
  Object.hasOwn(STROKES, char) ? drawOnce(`${char}|${width}|${height}`) : undefined;
