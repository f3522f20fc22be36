// What the forms of the flow nodes have in common.
import { FIELD, MESSAGE, PAGE } from '../../lib/actions/action';
import { dotPosition } from '../../lib/actions/place-image';
import { STALE } from '../../lib/actions/text-layout';
import { MAIN_PAGE } from '../../lib/scene/pages';
import { isBlank } from '../../lib/settings/errors';
import { readBoolean, readNumber } from '../../lib/settings/values';
import { NO_VALUE } from '../../lib/text/numbers';
import { element } from './elements';
import { declared, fromSchema, row, section, text, wordIn } from './form/fields';
import { type Condition, type Context, type Field, type Group, type Item, type NodeForm, resolve } from './form/model';
import type { Placing } from './glass/placing';
import { listPageNames } from './pages';
import { toText } from './saved';

export function flowForm(type: string, items: Item[], label: NodeForm['label']): NodeForm {
  const display = text('display', { control: 'config', configType: 'lcd-display', required: true });
  return { type, label, items: [text('name'), display, ...items] };
}

/** The end of the form of a node that reads settings from the message. */
export const messageSection = (...items: Item[]): Item[] => [
  section('more', ...items, fromSchema(MESSAGE)('ignoreMessageSettings')),
  {
    kind: 'part',
    when: ({ values }) => !readBoolean(values.ignoreMessageSettings),
    mount: (form) => element('div', 'form-tips', form.context().t('blankTip')),
  },
];

export const isFilled = ({ values }: Context, ...names: string[]): boolean =>
  names.some((name) => !isBlank(values[name]));

export const numberIn = ({ values }: Context, name: string): number | undefined => readNumber(values[name]);

/** Gives a field one more check, which is asked once its own has passed. */
export const alsoChecked = (field: Field, check: NonNullable<Field['check']>): Field => ({
  ...field,
  check: (value, context) => (isBlank(value) ? undefined : field.check?.(value, context)) ?? check(value, context),
});

export const page = declared('page', PAGE.page, { options: listPageNames });

const stale = fromSchema(STALE);
export const staleness = row(
  'stale',
  stale('staleAfter', { fallback: undefined }),
  stale('placeholder', { fallback: NO_VALUE }),
);

const cell = fromSchema(FIELD);
// A schema's fallback for a column counts from 0.
export const CELL_FIELDS = { row: cell('row'), column: cell('column', { fallback: undefined }), width: cell('width') };
type CellName = keyof typeof CELL_FIELDS | 'height';

export const cellRow = (...names: (keyof typeof CELL_FIELDS)[]): Group =>
  row('cells', ...names.map((name) => CELL_FIELDS[name]));

/** A width or height that must end on the glass. */
export function endingOnGlass(field: Field, applies: Condition = () => true): Field {
  const [start, count] = field.name === 'width' ? (['column', 'columns'] as const) : (['row', 'rows'] as const);
  return alsoChecked(field, (value, context) => {
    const max = (context.panel?.grid[count] ?? Infinity) - (numberIn(context, start) ?? 1) + 1;
    const isOver = applies(context) && max > 0 && (readNumber(value) ?? 0) > max;
    return isOver ? { text: context.t('problem.offGlass', { max }) } : undefined;
  });
}

/** A node's own `x` and `y` are its place in the flow, so the dot that `msg.x` and `msg.y` name is saved apart. */
export const DOT_FIELDS: Field[] = [
  declared('dotX', dotPosition('width'), { property: 'x' }),
  declared('dotY', dotPosition('height'), { property: 'y' }),
];

export const mayHaveDots: Condition = ({ panel }) => !panel || panel.dots !== undefined;

/** Fields that a character display refuses. */
export function onlyWithDots(...fields: Field[]): Field[] {
  return fields.map((field) => ({
    ...field,
    when: mayHaveDots,
    check: (value, context) =>
      mayHaveDots(context) ? field.check?.(value, context) : { text: context.t('problem.needsDots') },
  }));
}

/** Lists only what the display can do. An option that it cannot stays while it is chosen, with `problem.<key>`. */
export function offering(field: Field, key: string, isOffered: (option: string, context: Context) => boolean): Field {
  const options = (context: Context): string[] =>
    resolve(field.options ?? [], context).filter(
      (option) => isOffered(option, context) || option === wordIn(context, field.name),
    );
  return alsoChecked({ ...field, options }, (_, context) =>
    isOffered(wordIn(context, field.name), context) ? undefined : { text: context.t(`problem.${key}`) },
  );
}

/** For a select of which a character display lacks these options. */
export const withDotOptions = (field: Field, options: readonly string[]): Field =>
  offering(field, 'needsDots', (option, context) => !options.includes(option) || mayHaveDots(context));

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

/** The top left dot that `dotX` and `dotY` name, or else `row` and `column`. */
export function findCorner(context: Context): { left: number; top: number } {
  const { width = 1, height = 1 } = context.panel?.cell ?? {};
  return {
    left: numberIn(context, 'dotX') ?? ((numberIn(context, 'column') ?? 1) - 1) * width,
    top: numberIn(context, 'dotY') ?? ((numberIn(context, 'row') ?? 1) - 1) * height,
  };
}

/** `label.<the setting's value>`, or the node's name in the palette where the setting leaves it open. */
export function labelBy(context: Context, name: string): string {
  return context.t.optional(`label.${wordIn(context, name).replace(/[^\w-]/g, '') || 'blank'}`) ?? context.t('palette');
}

/** Such as "print row 2 col 9 (garden)". */
export function withPlace(context: Context, label: string): string {
  const { t, values } = context;
  const spell = (name: string): string => toText(values[name]).trim();
  const [x, y] = [spell('dotX') || spell('x1'), spell('dotY') || spell('y1')];
  const cells = ['row', 'column'].filter(spell).map((name) => t(`place.${name}`, { value: spell(name) }));
  const place = x || y ? [t('place.dot', { x: x || 0, y: y || 0 })] : cells;
  const isElsewhere = !['', MAIN_PAGE].includes(wordIn(context, 'page'));
  return [label, ...place, ...(isElsewhere ? [`(${spell('page')})`] : [])].join(' ');
}
