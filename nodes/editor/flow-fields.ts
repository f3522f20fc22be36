// What the forms of the flow nodes have in common.
import { measureGlass } from '../../lib/panel/panel';
import { isBlank } from '../../lib/settings/errors';
import { readNumber } from '../../lib/settings/values';
import { ALIGNMENTS } from '../../lib/scene/cell';
import { element } from './elements';
import { choice, integer, number, row, text, wordIn } from './form/fields';
import type { Condition, Context, Field, Group, Item, NodeForm, Part } from './form/model';
import type { Placing } from './glass/placement';
import { toText } from './saved';

/** For a display that the editor cannot tell: the most that any has. */
const MOST = { rows: 4, columns: 40, dotsWide: 200, dotsHigh: 32 };

const blankTip: Part = {
  kind: 'part',
  mount: (form) => element('div', 'form-tips', form.context().t('blankTip')),
};

export function flowForm(type: string, items: Item[], label: NodeForm['label']): NodeForm {
  const display = text('display', { control: 'config', configType: 'lcd-display', required: true });
  return { type, label, items: [text('name'), display, ...items, blankTip] };
}

export const mayHaveDots: Condition = ({ panel }) => !panel || panel.dots !== undefined;
export const isFilled = ({ values }: Context, ...names: string[]): boolean =>
  names.some((name) => !isBlank(values[name]));

const rowsOf = ({ panel }: Context) => ({ min: 1, max: panel?.grid.rows ?? MOST.rows });
const columnsOf = ({ panel }: Context) => ({ min: 1, max: panel?.grid.columns ?? MOST.columns });

/** Text and pictures may begin off the glass, to the left or above. */
const around = (size: number) => ({ min: -size, max: size - 1 });
const measureDots = ({ panel }: Context) => panel && measureGlass(panel);

export const page = text('page', { fallback: 'main' });
export const align = choice('align', ALIGNMENTS);
export const decimals = integer('decimals', { min: 0, max: 20 });
export const staleness = row('stale', number('staleAfter', { min: 0 }), text('placeholder', { fallback: '--' }));

export const CELL_FIELDS = {
  row: integer('row', rowsOf),
  column: integer('column', columnsOf),
  width: integer('width', { min: 1 }),
  height: integer('height', { min: 1 }),
};
type CellName = keyof typeof CELL_FIELDS;

export const cellRow = (...names: CellName[]): Group => row('cells', ...names.map((name) => CELL_FIELDS[name]));

/** A node's own `x` and `y` are its place in the flow, so the dot that `msg.x` and `msg.y` name is saved apart. */
export const DOT_FIELDS: Field[] = [
  integer('dotX', (context) => around(measureDots(context)?.width ?? MOST.dotsWide), { property: 'x' }),
  integer('dotY', (context) => around(measureDots(context)?.height ?? MOST.dotsHigh), { property: 'y' }),
];

/** Fields that a character LCD refuses. */
export function onlyWithDots(...fields: Field[]): Field[] {
  return fields.map((field) => ({
    ...field,
    when: mayHaveDots,
    check: (value, context) =>
      mayHaveDots(context) ? field.check?.(value, context) : { text: context.t('problem.needsVfd') },
  }));
}

export const numberIn = ({ values }: Context, name: string): number | undefined => readNumber(values[name]);

/** The cells that these settings name. A blank width reaches the edge, and a blank height is `rows`. */
export function cellPlacing(context: Context, names: readonly CellName[], rows = 1): Placing {
  const [top, left] = [(numberIn(context, 'row') ?? 1) - 1, (numberIn(context, 'column') ?? 1) - 1];
  const width = names.includes('width') ? (numberIn(context, 'width') ?? Infinity) : 1;
  const box = { left, top, right: left + width - 1, bottom: top + (numberIn(context, 'height') ?? rows) - 1 };
  return {
    unit: 'cells',
    box,
    toSettings(dragged) {
      const settings = {
        row: dragged.top + 1,
        column: dragged.left + 1,
        width: dragged.right - dragged.left + 1,
        height: dragged.bottom - dragged.top + 1,
      };
      return Object.fromEntries(names.map((name) => [name, settings[name]]));
    },
  };
}

/** `label.<the setting's value>`, or the node's name in the palette where the setting leaves it open. */
export function labelBy(context: Context, name: string): string {
  return context.t.optional(`label.${wordIn(context, name).replace(/[^\w-]/g, '') || 'blank'}`) ?? context.t('palette');
}

/** Such as "print row 2". */
export function withRow({ t, values }: Context, label: string): string {
  return isBlank(values.row) ? label : t('withRow', { label, row: toText(values.row) });
}
