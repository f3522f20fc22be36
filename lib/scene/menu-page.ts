// What an open menu looks like: `>Target      [21.5]`.
import type { Geometry } from '../drivers/geometry';
import { BLANK, type Cell } from './cell';
import { fit, overflowMark } from './layout';
import type { Menu } from './menu';
import type { MenuItem, NumberItem } from './menu-items';
import { Page } from './page';

const decimalsOf = (number: number): number => String(number).split('.')[1]?.length ?? 0;

/** As many places as the step has, so that the digits stand still. */
const numberText = ({ value, step }: NumberItem): string =>
  value.toFixed(Math.min(6, Math.max(decimalsOf(step), decimalsOf(Number(value.toPrecision(12))))));

function valueText(item: MenuItem): string {
  if (item.type === 'number') return numberText(item);
  if (item.type === 'toggle') return item.value ? 'on' : 'off';
  if (item.type === 'choice') return item.options.find(({ value }) => value === item.value)?.label ?? '';
  return item.type === 'menu' ? '>' : '';
}

function rowOf(item: MenuItem, isEditing: boolean, width: number, cellsOf: (line: string) => Cell[]): Cell[] {
  const room = width - (isEditing ? 2 : 0);
  let value = cellsOf(valueText(item));
  if (value.length > room) value = item.type === 'number' ? overflowMark(room) : value.slice(0, room);
  if (isEditing) value = ['[', ...value, ']'];
  const gap = value.length > 0 && value.length < width ? [BLANK] : [];
  return [...fit(cellsOf(item.label), width - value.length - gap.length, 'left'), ...gap, ...value];
}

/** Undefined for a closed menu. */
export function menuPage(menu: Menu, geometry: Geometry, cellsOf: (line: string) => Cell[]): Page | undefined {
  const { level, draft } = menu;
  if (!level) return undefined;
  level.top = Math.min(level.index, Math.max(level.top, level.index - geometry.rows + 1));
  const page = new Page(geometry);
  const onOneRow = (text: string): Cell[] => cellsOf(text.replace(/[\r\n]+/g, ' '));
  level.items.slice(level.top, level.top + geometry.rows).forEach((item, row) => {
    const isChosen = level.top + row === level.index;
    const edited = isChosen ? draft : undefined;
    page.write(row, 0, [isChosen ? '>' : BLANK, ...rowOf(edited ?? item, !!edited, geometry.columns - 1, onOneRow)]);
  });
  return page;
}
