import type { Area, AreaAction } from '../drivers/vfd';
import { InputError } from '../settings/errors';
import type { Settings } from '../settings/settings';
import { toInteger } from '../settings/values';
import { BLANK, BLOCK } from '../scene/cell';
import { edgesOf, WHOLE_GLASS } from '../drivers/gu128x32f/columns';
import { areaOfCells } from '../scene/page';
import { type Drawing, type Painter, refuseOnLcd, type Stage } from './command';

const CORNERS = ['x1', 'y1', 'x2', 'y2'] as const;
const CELL_SETTINGS = ['row', 'column', 'width', 'height'];

/** Not clipped, so that an outline loses the edges that are off the glass, and gains none. */
function cellsOf({ screen }: Stage, settings: Settings) {
  const { rows, columns } = screen.device.geometry;
  const [row, column] = [settings.position('row', rows) ?? 0, settings.position('column', columns) ?? 0];
  const width = Math.min(settings.integer('width', { min: 1 }) ?? columns - column, columns - column + 1);
  const height = Math.min(settings.integer('height', { min: 1 }) ?? rows - row, rows - row + 1);
  return { row, column, width, height };
}

function onCells(stage: Stage, settings: Settings, action: AreaAction): Painter {
  refuseOnLcd(stage, settings, CORNERS, 'row, column, width and height');
  if (action === 'invert') {
    throw new InputError('action is invert, which only the VFD can do: a character LCD can fill, clear and outline');
  }
  const { row, column, width, height } = cellsOf(stage, settings);
  const whole = { x1: column, y1: row, x2: column + width - 1, y2: row + height - 1 };
  const cell = action.startsWith('clear') ? BLANK : BLOCK;
  const lastColumn = stage.screen.device.geometry.columns - 1;
  return (page) => {
    for (const { x1, y1, x2, y2 } of action.endsWith('outline') ? edgesOf(whole) : [whole]) {
      page.fill({ row: y1, column: x1, width: Math.min(x2, lastColumn) - x1 + 1, height: y2 - y1 + 1 }, cell);
    }
  };
}

function areaOf(stage: Stage, settings: Settings): Area {
  if (!CORNERS.some((name) => settings.has(name))) {
    const byCells = CELL_SETTINGS.some((name) => settings.has(name));
    return byCells ? areaOfCells(stage.screen.device.geometry, cellsOf(stage, settings)) : WHOLE_GLASS;
  }
  const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = CORNERS.map((name) =>
    toInteger(name, settings.value(name) ?? WHOLE_GLASS[name]),
  );
  return { x1: Math.min(x1, x2), y1: Math.min(y1, y2), x2: Math.max(x1, x2), y2: Math.max(y1, y2) };
}

export const drawArea: Drawing = (stage, settings) => {
  const action = settings.choice('action', ['fill', 'clear', 'invert', 'outline', 'clear-outline']);
  if (!stage.screen.device.isVfd) return onCells(stage, settings, action);
  const area = areaOf(stage, settings);
  return (page) => page.graphics(action === 'fill' || action === 'clear' ? area : undefined).draw(area, action);
};
