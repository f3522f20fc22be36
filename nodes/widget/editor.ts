import { readNumber } from '../../lib/settings/values';
import * as flow from '../editor/flow-fields';
import { choice, flag, integer, mayBe, number, onlyIf, row, section, wordIn } from '../editor/form/fields';
import type { Field } from '../editor/form/model';
import { placement } from '../editor/glass/placement';

const CELLS = ['row', 'column', 'width', 'height'] as const;

const anyMax = number('max', {}, { fallback: 100 });
const max: Field = {
  ...anyMax,
  check(value, context) {
    const isTooLow = (readNumber(value) ?? Infinity) <= (flow.numberIn(context, 'min') ?? -Infinity);
    return isTooLow ? { text: context.t('problem.max') } : anyMax.check?.(value, context);
  },
};

export const widget = flow.flowForm(
  'lcd-widget',
  [
    choice('widget', ['bar', 'big-number', 'sparkline']),
    row(
      'cells',
      flow.CELL_FIELDS.row,
      flow.CELL_FIELDS.column,
      flow.CELL_FIELDS.width,
      integer('height', { min: 1, max: 4 }),
    ),
    placement((context) => flow.cellPlacing(context, CELLS, wordIn(context, 'widget') === 'big-number' ? Infinity : 1)),
    ...onlyIf(mayBe('widget', '', 'bar', 'sparkline'), row('range', number('min', {}, { fallback: 0 }), max)),
    ...onlyIf(mayBe('widget', '', 'bar'), flag('frame')),
    ...onlyIf(mayBe('widget', 'big-number'), flow.decimals, flow.align),
    section('more', flow.page, flow.staleness),
  ],
  (context) => flow.withRow(context, flow.labelBy(context, 'widget')),
);
