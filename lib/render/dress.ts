// What a panel with fine dots adds to the glass: the look of a menu, an alert's frame, and the shift against burn-in.
import { areaAt, type Bitmap, blankBitmap, reframe } from '../panel/bitmap';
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

function dressFront(context: RenderContext, front: Page | OpenMenu, glass: Bitmap, isShifted: boolean): Bitmap {
  const { panel, scene } = context;
  if ('menu' in front) {
    const level = front.levels.at(-1);
    return panel.dots?.isDetailed && level ? dressMenu(panel, glass, level, countEditedCells(context, front)) : glass;
  }
  const [alert] = scene.alerts;
  if (alert?.page !== front || !alert.inset) return glass;
  const framed = reframe(glass, glass, alert.inset.x, alert.inset.y);
  // The frame leaves room to be moved.
  const spare = Number(isShifted);
  drawRoundedBox(framed, areaAt(0, 0, { width: glass.width - spare, height: glass.height - spare }));
  return framed;
}

/** What would leave the glass stays on its edge: without its right stroke or its foot, an 8 is no 8. */
function movePicture(picture: Bitmap, right: number, down: number): Bitmap {
  const { width, height, dots } = picture;
  const moved = blankBitmap(picture);
  for (let y = 0; y < height; y++) {
    const row = Math.min(y + down, height - 1) * width;
    for (let x = 0; x < width; x++) if (dots[y * width + x]) moved.dots[row + Math.min(x + right, width - 1)] = 1;
  }
  return moved;
}

export function dressGlass(context: RenderContext, front: Page | OpenMenu, glass: Bitmap): Bitmap {
  const { panel, scene } = context;
  // A test pattern has to show the true edges.
  const isShifted = panel.dots?.pixelShift === true && front !== scene.cover?.page;
  const dressed = dressFront(context, front, glass, isShifted);
  const [right = 0, down = 0] = SHIFTS[Math.floor(scene.now / SHIFT_MS) % SHIFTS.length] ?? [];
  return isShifted ? movePicture(dressed, right, down) : dressed;
}
