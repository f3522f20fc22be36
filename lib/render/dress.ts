// What a panel with fine dots adds to the glass: the look of a menu, an alert's frame, and the shift against burn-in.
import { reframe } from '../fonts/font';
import { areaAt, type Bitmap } from '../panel/bitmap';
import type { OpenMenu } from '../scene/menu';
import type { Page } from '../scene/page';
import type { RenderContext } from './live';
import { dressMenu } from './menu-look';
import { countEditedCells } from './menu-page';
import { drawRoundedBox } from './shapes';

const SHIFT_MS = 180_000;
/** Round a square, one dot a step. */
const SHIFTS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
] as const;

/** When `dressGlass` would next move the picture. */
export const findNextShift = ({ panel, scene }: RenderContext): number =>
  panel.dots?.pixelShift ? (Math.floor(scene.now / SHIFT_MS) + 1) * SHIFT_MS : Infinity;

export function dressGlass(context: RenderContext, front: Page | OpenMenu, glass: Bitmap): Bitmap {
  const { panel, scene } = context;
  if ('menu' in front) {
    const level = front.levels.at(-1);
    return panel.dots?.isDetailed && level ? dressMenu(panel, glass, level, countEditedCells(context, front)) : glass;
  }
  // A test pattern has to show the true edges.
  const isShifted = panel.dots?.pixelShift === true && front !== scene.cover?.page;
  const [right, down] = (isShifted && SHIFTS[Math.floor(scene.now / SHIFT_MS) % SHIFTS.length]) || [0, 0];
  const [alert] = scene.alerts;
  const inset = alert?.page === front ? alert.inset : undefined;
  if (!inset) return right || down ? reframe(glass, glass, right, down) : glass;
  const framed = reframe(glass, glass, inset.x + right, inset.y + down);
  const frame = areaAt(0, 0, glass);
  drawRoundedBox(framed, {
    ...frame,
    x1: right,
    y1: down,
    x2: frame.x2 - Number(isShifted && !right),
    y2: frame.y2 - Number(isShifted && !down),
  });
  return framed;
}
