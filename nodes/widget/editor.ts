import type { Input } from '../../lib/actions/action';
import { widget as action, WIDGET } from '../../lib/actions/widget';
import * as flow from '../editor/flow-fields';
import { fromSchema, mayBe, onlyIf, row, wordIn } from '../editor/form/fields';
import type { Condition, Context } from '../editor/form/model';
import { registerDrawing } from '../editor/glass/drawings';
import { placement } from '../editor/glass/placement';
import { isEnv } from '../editor/saved';

const ROUND = ['gauge', 'qr'];
const TALL = [...ROUND, 'big-number'];

const field = fromSchema(WIDGET);

const readEnd = (context: Context, name: 'min' | 'max'): number =>
  flow.numberIn(context, name) ?? WIDGET[name].fallback;

/** A blank end may still come by message. */
const max = flow.alsoChecked(field('max'), (_, context) => {
  const isKnown = flow.isFilled(context, 'min') && !isEnv(context.values.min);
  return isKnown && readEnd(context, 'max') <= readEnd(context, 'min') ? { text: context.t('problem.max') } : undefined;
});

const mayHaveFrame: Condition = (context) =>
  mayBe('widget', '', 'bar')(context) ||
  (wordIn(context, 'widget') === 'sparkline' && (!context.panel || context.panel.dots?.isDetailed === true));

function makeInput(context: Context): Input {
  const [low, high] = [readEnd(context, 'min'), readEnd(context, 'max')];
  const at = (share: number): number => low + share * (high - low);
  const payloads: Record<string, unknown> = {
    'big-number': 21.5,
    qr: 'nodered.org',
    sparkline: Array.from({ length: 128 }, (_, n) => at(0.5 + 0.4 * Math.sin(n / (context.panel?.dots ? 8 : 2)))),
  };
  return { payload: payloads[wordIn(context, 'widget')] ?? at(0.6) };
}

const drawing = registerDrawing({
  type: 'lcd-widget',
  findPlacing: (context) =>
    flow.cellPlacing(
      context,
      ['row', 'column', 'width', 'height'],
      TALL.includes(wordIn(context, 'widget')) ? Infinity : 1,
    ),
  sample: { action, makeInput },
});

const align = field('align', {
  fallback: (context) => (ROUND.includes(wordIn(context, 'widget')) ? 'center' : 'left'),
});

export const widget = flow.flowForm(
  'lcd-widget',
  [
    flow.withDotOptions(field('widget'), ROUND),
    flow.page,
    row(
      'cells',
      flow.CELL_FIELDS.row,
      flow.CELL_FIELDS.column,
      flow.endingOnGlass(field('width')),
      flow.endingOnGlass(field('height')),
    ),
    placement(drawing),
    ...onlyIf(mayBe('widget', '', 'bar', 'sparkline', 'gauge'), row('range', field('min'), max)),
    ...onlyIf(mayHaveFrame, field('frame')),
    ...onlyIf(mayBe('widget', 'big-number', 'gauge'), field('decimals')),
    ...onlyIf(mayBe('widget', 'gauge'), field('unit')),
    ...onlyIf(mayBe('widget', ...TALL), align),
    ...flow.messageSection(flow.staleness),
  ],
  (context) => flow.withPlace(context, flow.labelBy(context, 'widget')),
);
