// A dial: a band that fills clockwise, around the reading, or around a needle where that has no room.
import { clamp } from '../../panel/arithmetic';
import { type Bitmap, blankBitmap, eachDot, pasteBitmap, type Size } from '../../panel/bitmap';
import type { Align } from '../../scene/cell';
import { measureIndent } from '../cell-line';
import { drawLine } from '../shapes';
import { fitNumerals } from './numerals';

interface Dial {
  x: number;
  y: number;
  radius: number;
  /** Inside the band. */
  innerRadius: number;
  /** The angle from 12 o'clock to either end. */
  reach: number;
  bottom: number;
}

const HALF = Math.PI / 2;
const HORSESHOE = (2 * Math.PI) / 3;
/** From this radius, the empty part of the band is drawn hollow; below it, as a line. */
const HOLLOW_RADIUS = 18;

/** A horseshoe has more room for the reading; a low box holds a larger half circle. */
function placeDial({ width, height }: Size, align: Align): Dial {
  const widest = (width - 1) >> 1;
  const horseshoe = Math.min(widest, Math.floor((height - 1) / 1.5));
  const isHorseshoe = horseshoe === widest || horseshoe >= 28;
  const radius = isHorseshoe ? horseshoe : Math.min(widest, height - 1);
  const drop = isHorseshoe ? Math.floor(radius / 2) : 0;
  const x = measureIndent(width - 1 - 2 * radius, align) + radius;
  const y = ((height - 1 - radius - drop) >> 1) + radius;
  const innerRadius = radius - Math.max(2, Math.round(radius / 4.5));
  return { x, y, radius, innerRadius, reach: isHorseshoe ? HORSESHOE : HALF, bottom: y + drop };
}

function drawBand(target: Bitmap, { x, y, radius, innerRadius, reach, bottom }: Dial, share: number): void {
  const [outer, inner] = [(radius + 0.4) ** 2, (innerRadius + 0.4) ** 2];
  const isInDisc = (dx: number, dy: number): boolean => dx * dx + dy * dy <= outer;
  const isInBand = (dx: number, dy: number): boolean =>
    isInDisc(dx, dy) && dx * dx + dy * dy > inner && (dy <= 0 || Math.abs(Math.atan2(dx, -dy)) <= reach);
  const isInTrack = radius >= HOLLOW_RADIUS ? isInBand : isInDisc;
  eachDot(target, { x1: x - radius, y1: y - radius, x2: x + radius, y2: bottom }, (index, dotX, dotY) => {
    const [dx, dy] = [dotX - x, dotY - y];
    if (!isInBand(dx, dy)) return;
    const isFilled = share > 0 && Math.atan2(dx, -dy) <= (2 * share - 1) * reach;
    const isEdge = !(isInTrack(dx - 1, dy) && isInTrack(dx + 1, dy) && isInTrack(dx, dy - 1) && isInTrack(dx, dy + 1));
    target.dots[index] = Number(isFilled || isEdge);
  });
}

/** The largest reading whose corners stay inside the band. */
function drawReading(target: Bitmap, { x, y, innerRadius, reach, bottom }: Dial, text: string): boolean {
  const clear = innerRadius - 1.5;
  for (let height = Math.floor(innerRadius * (reach === HALF ? 0.7 : 0.9)); height >= 7; height--) {
    const top = Math.min(y - (height >> 1), bottom + 1 - height);
    const width = 2 * Math.floor(Math.sqrt(Math.max(0, clear ** 2 - (y - top) ** 2))) + 1;
    const numerals = fitNumerals(text, { width, height });
    if (!numerals || (numerals.height < height - 3 && height > 10)) continue;
    pasteBitmap(target, x - (numerals.width >> 1), top + height - numerals.height, numerals);
    return true;
  }
  return false;
}

function drawNeedle(target: Bitmap, { x, y, innerRadius, reach }: Dial, share: number): void {
  const [angle, length] = [(2 * share - 1) * reach, Math.max(1, innerRadius - 1)];
  const [x2, y2] = [x + Math.round(length * Math.sin(angle)), y - Math.round(length * Math.cos(angle))];
  drawLine(target, { x1: x, y1: y, x2, y2 });
}

/** `share` is from 0 to 1, or null for no reading. The first of `texts` that fits whole stands in the middle. */
export function drawGauge(share: number | null, texts: readonly string[], size: Size, align: Align = 'center'): Bitmap {
  const gauge = blankBitmap(size);
  const dial = placeDial(size, align);
  drawBand(gauge, dial, clamp(share ?? 0, 0, 1));
  const isWritten = texts.some((text) => drawReading(gauge, dial, text));
  if (!isWritten && share !== null) drawNeedle(gauge, dial, clamp(share, 0, 1));
  return gauge;
}
