import { IMAGE } from '../../lib/actions/place-image';
import * as flow from '../editor/flow-fields';
import { fromSchema, onlyIf, row } from '../editor/form/fields';
import { registerDrawing } from '../editor/glass/drawings';
import { placement } from '../editor/glass/placement';

const field = fromSchema(IMAGE);

const drawing = registerDrawing({
  type: 'lcd-image',
  findPlacing(context) {
    const { left, top } = flow.findCorner(context);
    const extent = (name: string): number => (flow.numberIn(context, name) ?? Infinity) - 1;
    return {
      unit: 'dots',
      box: { left, top, right: left + extent('width'), bottom: top + extent('height') },
      toSettings: (box) => ({
        dotX: box.left,
        dotY: box.top,
        width: box.right - box.left + 1,
        height: box.bottom - box.top + 1,
        row: '',
        column: '',
      }),
    };
  },
  isWholePage: (context) => !flow.isFilled(context, 'dotX', 'dotY', 'row', 'column', 'width', 'height'),
});

export const image = flow.flowForm(
  'lcd-image',
  [
    flow.page,
    row('box', ...flow.DOT_FIELDS, field('width'), field('height')),
    ...onlyIf((context) => !flow.isFilled(context, 'dotX', 'dotY'), flow.cellRow('row', 'column')),
    placement(drawing),
    field('fit'),
    field('dither'),
    ...flow.messageSection(field('threshold'), field('invert')),
  ],
  (context) => flow.withPlace(context, context.t('label')),
);
