// Lines, boxes and ellipses. Their cost is bounded by the target, however far they reach outside it.
import { type Area, type Bitmap, eachDot, fillArea, listEdges } from '../panel/bitmap';

/** From `x1`, `y1` to `x2`, `y2`, both included. It has the same dots from either end. */
export function drawLine(target: Bitmap, { x1, y1, x2, y2 }: Area): void {
  const isSteep = Math.abs(y2 - y1) > Math.abs(x2 - x1);
  const [along1, across1, along2, across2] = isSteep ? [y1, x1, y2, x2] : [x1, y1, x2, y2];
  const last = Math.min(Math.max(along1, along2), (isSteep ? target.height : target.width) - 1);
  const length = along2 - along1;
  for (let along = Math.max(0, Math.min(along1, along2)); along <= last; along++) {
    const across = length ? Math.round((across1 * (along2 - along) + across2 * (along - along1)) / length) : across1;
    const [x, y] = isSteep ? [across, along] : [along, across];
    if (x >= 0 && x < target.width && y >= 0 && y < target.height) target.dots[y * target.width + x] = 1;
  }
}

/** The square of the distance from the middle, where 1 is the edge. An even length has two middle dots. */
function createAxis(first: number, last: number): (at: number) => number {
  // A little under half a dot beyond the outermost: small circles are then round, not square.
  const radius = Math.floor((last - first) / 2) + 0.4;
  return (at) => (Math.floor(Math.abs(at - (first + last) / 2)) / radius) ** 2;
}

/** The ellipse that touches the four sides of `area`. */
export function drawEllipse(target: Bitmap, area: Area, isFilled: boolean): void {
  const [across, down] = [createAxis(area.x1, area.x2), createAxis(area.y1, area.y2)];
  const isInside = (x: number, y: number): boolean => across(x) + down(y) <= 1;
  const isEnclosed = (x: number, y: number): boolean =>
    isInside(x - 1, y) && isInside(x + 1, y) && isInside(x, y - 1) && isInside(x, y + 1);
  eachDot(target, area, (index, x, y) => {
    if (isInside(x, y) && (isFilled || !isEnclosed(x, y))) target.dots[index] = 1;
  });
}

/** An outline without its four corner dots. */
export function drawRoundedBox(target: Bitmap, area: Area): void {
  for (const edge of listEdges(area)) {
    const ends = edge.y1 === edge.y2 ? { x1: edge.x1 + 1, x2: edge.x2 - 1 } : { y1: edge.y1 + 1, y2: edge.y2 - 1 };
    fillArea(target, { ...edge, ...ends }, true);
  }
}
