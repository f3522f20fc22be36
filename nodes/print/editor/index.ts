import { print as action } from '../../../lib/actions/print';
import { readStyle } from '../../../lib/actions/print-dots';
import { measurePitch } from '../../../lib/render/dot-text';
import { readSettings } from '../../../lib/settings/schema';
import * as flow from '../../editor/flow-fields';
import { fromSchema, mayBe, onlyIf, section, wordIn } from '../../editor/form/fields';
import type { Context } from '../../editor/form/model';
import { registerDrawing } from '../../editor/glass/drawings';
import { placement } from '../../editor/glass/placement';
import type { Placing } from '../../editor/glass/placing';
import { orUndefined } from '../../editor/saved';
import * as text from '../../editor/text-fields';
import { makeSample, source } from './source';

const field = fromSchema(action.schema);

function findDotPlacing(context: Context): Placing {
  const { panel, values: own } = context;
  const pitch = panel && orUndefined(() => measurePitch(panel, readStyle(panel, readSettings(action.schema, { own }))));
  const { advance = 1, lineHeight = 1 } = pitch ?? {};
  const { left, top } = flow.findCorner(context);
  const width = (flow.numberIn(context, 'width') ?? Infinity) * advance;
  return {
    unit: 'dots',
    box: { left, top, right: left + width - 1, bottom: top + lineHeight - 1 },
    toSettings: (box) => ({ dotX: box.left, dotY: box.top, row: '', column: '' }),
  };
}

const drawing = registerDrawing({
  type: 'lcd-print',
  findPlacing(context) {
    if (text.isAtDots(context)) return findDotPlacing(context);
    const isOneRow = flow.isFilled(context, 'row') && wordIn(context, 'mode') !== 'log';
    return flow.cellPlacing(context, ['row', 'column', 'width'], isOneRow ? 1 : Infinity);
  },
  isWholePage: (context) => !flow.isFilled(context, 'row', 'dotX', 'dotY'),
  sample: { action, makeInput: makeSample },
});

export const print = flow.flowForm(
  'lcd-print',
  [
    ...source,
    text.asTemplate(field('template'), action.schema.template),
    flow.page,
    text.cells,
    ...onlyIf(mayBe('mode', '', 'place', 'log'), placement(drawing)),
    ...text.layout,
    section('dots', ...text.dots),
    ...flow.messageSection(text.mode, ...text.values, field('dialect')),
  ],
  (context) => flow.withPlace(context, flow.labelBy(context, 'mode')),
);
