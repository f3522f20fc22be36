// Makes the frame from the scene: what this panel can show of it, at the scene's time.
import { type Frame, SPACE } from '../panel/frame';
import type { Panel } from '../panel/panel';
import type { Cell } from '../scene/cell';
import { isPresent } from '../scene/live';
import { findFront, findLight, type Scene } from '../scene/scene';
import { switchChannels } from '../settings/color';
import type { SlotTable } from '../text/slots';
import { CellCoder, PICTURE_TEXT } from './cell-coder';
import { drawPageDots, finishGlass } from './dots';
import { dressGlass, findNextShift } from './dress';
import { type Painting, paintLive, type RenderContext } from './live';
import { drawMenu } from './menu-page';
import { type View, viewCells } from './view';

/** Half the period of a character LCD's own blink. */
const BLINK_MS = 400;

interface Rendering {
  frame: Frame;
  /** When the same scene would give another frame. */
  until: number;
}

type Content = Pick<Frame, 'cells' | 'glyphs' | 'graphics' | 'cursor'> & { blinks: boolean };

function renderLight(scene: Scene, { glass, light }: Panel): Pick<Frame, 'power' | 'brightness' | 'color'> {
  const { level, power, color } = findLight(scene);
  const quarters = Math.max(1, Math.round(level / 25)) * 25;
  const lit = light.color === 'switched' ? switchChannels(color) : color;
  return {
    power: power && (glass === 'lcd' || level > 0),
    brightness: { fixed: 100, switched: level > 0 ? 100 : 0, quarters, dimmed: level }[light.levels],
    color: light.color === 'none' ? null : level > 0 ? lit : [0, 0, 0],
  };
}

const isBlinkOn = ({ now }: Scene): boolean => Math.floor(now / BLINK_MS) % 2 === 0;

function renderCells({ scene, panel }: RenderContext, coder: CellCoder, view: View, cursor: Frame['cursor']): Content {
  const coded = coder.code(view.cells);
  if (!cursor?.blink || panel.cursor !== 'underline') return { ...coded, cursor, blinks: false };
  return { ...coded, cursor: isBlinkOn(scene) ? { ...cursor, underline: true, blink: false } : null, blinks: true };
}

/** A page of plain text is left to the module's character mode, where it has one. */
function renderDots(
  context: RenderContext,
  coder: CellCoder,
  view: View,
  cursor: Frame['cursor'],
  canvas: Painting['canvas'],
): Content {
  const { scene, panel } = context;
  const inRom = view.cells.map((row) => row.map((cell) => coder.inRom(cell)));
  const mayBePlain = panel.dots?.hasCharacterMode === true && inRom.every((row) => row.every(Boolean));
  const glass = mayBePlain && !canvas ? undefined : drawPageDots(context, view, canvas);
  const graphics = mayBePlain && glass?.isPlain ? undefined : glass;
  const readCell = (cell: Cell | undefined): string => (typeof cell === 'string' ? cell : PICTURE_TEXT);
  const cells = inRom.map((line, row) =>
    line.map((coded, column) => ({
      code: graphics || !coded ? SPACE : coded.code,
      text: coded?.text ?? readCell(view.cells[row]?.[column]),
    })),
  );
  if (!graphics) return { cells, glyphs: [], cursor, blinks: false };
  const drawn = cursor && { ...cursor, blink: cursor.blink && isBlinkOn(scene) };
  return { cells, glyphs: [], graphics: finishGlass(panel, graphics, drawn), cursor: null, blinks: !!cursor?.blink };
}

/** `slots` remembers which glyph is where, so that one stays in its slot from frame to frame. */
export function render(scene: Scene, panel: Panel, slots: SlotTable): Rendering {
  const context = { scene, panel };
  const front = findFront(scene, panel.grid);
  const page = 'menu' in front ? drawMenu(context, front) : front;
  const present = page.live.filter((live) => isPresent(page, live));
  const painting = paintLive(context, page, present);
  const view = viewCells(panel.grid, page, painting.cells);

  const { underline, blink } = page.cursor;
  const look = panel.cursor === 'block' ? { underline: false, blink: true } : { underline, blink };
  const cursor = view.cursorAt && (underline || blink) ? { ...view.cursorAt, ...look } : null;
  const coder = new CellCoder(context, slots);
  const { blinks, ...content } = panel.dots
    ? renderDots(context, coder, view, cursor, painting.canvas)
    : renderCells(context, coder, view, cursor);

  if (content.graphics) content.graphics.bitmap = dressGlass(context, front, content.graphics.bitmap);

  const shift = panel.shiftsItself && !content.graphics ? page.shift : 0;
  const frame = { ...content, ...renderLight(scene, panel), cursorAt: view.cursorAt, shift };
  const blinkAt = blinks ? (Math.floor(scene.now / BLINK_MS) + 1) * BLINK_MS : Infinity;
  return { frame, until: frame.power ? Math.min(painting.until, blinkAt, findNextShift(context)) : Infinity };
}
