// The settings that lay a text out: what lcd-print and an alert share.
import { TEXT } from '../../lib/actions/print-text';
import { listFontNames } from '../../lib/render/dot-text';
import type { Setting } from '../../lib/settings/schema';
import * as flow from './flow-fields';
import { choice, fromSchema, mayBe, onlyIf, parsedBy, row } from './form/fields';
import type { Condition, Field, Item } from './form/model';
import { orUndefined } from './saved';

const field = fromSchema(TEXT);

export const isAtDots: Condition = (context) => flow.isFilled(context, 'dotX', 'dotY', 'font');

export const asTemplate = (template: Field, setting: Setting): Field => ({
  ...template,
  control: 'lines',
  check: parsedBy((value) => setting.parse(template.name, value), 'mustache', { detailed: true }),
});

export const mode = flow.alsoChecked(field('mode'), (_, context) =>
  isAtDots(context) && !mayBe('mode', 'place')(context) ? { text: context.t('problem.modeWithDots') } : undefined,
);

export const cells = row(
  'cells',
  flow.CELL_FIELDS.row,
  flow.CELL_FIELDS.column,
  // In another font, a width counts that font's letters.
  flow.endingOnGlass(flow.CELL_FIELDS.width, (context) => !isAtDots(context)),
);

export const layout: Item[] = [
  field('align'),
  field('overflow', {
    fallback: (context) =>
      flow.isFilled(context, 'row', 'dotX', 'dotY') && mayBe('mode', '', 'place')(context) ? 'clip' : 'wrap',
  }),
  ...onlyIf(mayBe('overflow', 'scroll'), row('scroll', field('scrollSpeed'), field('scrollPause'))),
];

/** Either half may be typed short or left out: `2` is `mono 2`, and `p` is `proportional 1`. */
function spellSpacing(saved: unknown): string | undefined {
  const spacing = orUndefined(() => TEXT.spacing.parse('spacing', saved));
  return spacing && `${spacing.proportional ? 'proportional' : 'mono'} ${spacing.gap}`;
}

const font = flow.offering(field('font'), 'font', (name, { panel }) => listFontNames(panel).includes(name));

export const dots: Item[] = [
  row('dots', ...flow.onlyWithDots(...flow.DOT_FIELDS)),
  ...flow.onlyWithDots(font),
  ...onlyIf(
    flow.mayHaveDots,
    choice('spacing', ['mono 1', 'mono 2', 'proportional 1', 'proportional 2'], { show: spellSpacing }),
  ),
  ...onlyIf(({ panel }) => !panel || panel.dots?.encodeLabel !== undefined, field('charset')),
];

export const values: Item[] = [field('decimals'), flow.staleness, field('encoding')];
