// What an open menu looks like: `>Target      [21.5]`.
import { BLANK, type Cell } from '../scene/cell';
import { USUAL_SCROLL } from '../scene/live';
import { NOBODY } from '../scene/mark';
import type { OpenMenu } from '../scene/menu';
import type { MenuItem, NumberItem } from '../scene/menu-items';
import { createPage, type Page, type Pen, writeCells } from '../scene/page';
import { findNumber, formatNumber } from '../text/numbers';
import { type Alphabet, toRowCells } from './alphabet';
import { clip, fit, overflowMark } from './cell-line';
import type { RenderContext } from './live';
import { countMenuRows } from './menu-look';

const countDecimals = (number: number): number => String(number).split('.')[1]?.length ?? 0;

/** As many places as the step has, so that the digits stand still. */
const formatStepped = ({ value, step }: NumberItem): string =>
  value.toFixed(Math.min(6, Math.max(countDecimals(step), countDecimals(Number(value.toPrecision(12))))));

function formatValue(item: MenuItem): string {
  if (item.type === 'number') return formatStepped(item);
  if (item.type === 'toggle') return item.value ? 'on' : 'off';
  if (item.type === 'choice') return item.options.find(({ value }) => value === item.value)?.label ?? '';
  if (item.type === 'info') return typeof item.value === 'number' ? formatNumber(item.value) : String(item.value);
  return item.type === 'menu' ? '>' : '';
}

/** An info row is a reading, in whatever words it comes: digits that are cut off from others become `#`. */
function cutText(item: MenuItem, cells: readonly Cell[], room: number): Cell[] {
  const outline = cells.map((cell) => (typeof cell === 'string' && cell.length === 1 ? cell : ' ')).join('');
  const found = item.type === 'info' ? [...outline.matchAll(/\d+(?:[.,]\d+)*/g)] : [];
  return clip({ cells, numbers: found.map(({ index, 0: digits }) => [index, index + digits.length]) }, room);
}

/** The right end of a row. Where it is too long, the unit gives way first. */
function layOutValue(alphabet: Alphabet, item: MenuItem, isEditing: boolean, width: number): Cell[] {
  const room = width - (isEditing ? 2 : 0);
  const text = formatValue(item);
  let value: Cell[] = toRowCells(alphabet, text);
  if (value.length > room) value = findNumber(text) ? overflowMark(room) : cutText(item, value, room);
  const hasUnit = item.type === 'number' || item.type === 'choice' || item.type === 'info';
  const unit = hasUnit ? toRowCells(alphabet, item.unit ?? '') : [];
  return [...(isEditing ? ['[', ...value, ']'] : value), ...(value.length + unit.length <= room ? unit : [])];
}

/** How many cells the value that is being edited takes, if any is. */
export const countEditedCells = (alphabet: Alphabet, { draft }: OpenMenu): number =>
  draft ? layOutValue(alphabet, draft, true, alphabet.panel.grid.columns - 1).length : 0;

export function drawMenu(context: RenderContext, { levels, draft, pressedAt }: OpenMenu): Page {
  const { panel, scene } = context;
  const [rows, { columns }] = [countMenuRows(panel), panel.grid];
  const page = createPage(panel.grid);
  const pen: Pen = { panel, page, mark: { owner: NOBODY, order: 0 }, now: scene.now };
  const { items = [], top = 0, index = 0 } = levels.at(-1) ?? {};
  items.slice(top, top + rows).forEach((item, row) => {
    const isChosen = top + row === index;
    const edited = isChosen ? draft : undefined;
    const value = layOutValue(context, edited ?? item, edited !== undefined, columns - 1);
    const width = Math.max(0, columns - 1 - value.length - Number(value.length > 0));
    const label = toRowCells(context, item.label);
    writeCells(pen, row, 0, [isChosen ? '>' : BLANK]);
    writeCells(pen, row, columns - value.length, value);
    const mark = { ...pen.mark };
    writeCells({ ...pen, mark }, row, 1, fit(label, width, 'left'));
    if (!isChosen || width === 0 || label.length <= width) return;
    const scroll = { ...USUAL_SCROLL, text: label, width, startedAt: pressedAt };
    page.live.push({ kind: 'line', mark, region: { row, column: 1, width, height: 1 }, align: 'left', scroll });
  });
  return page;
}
