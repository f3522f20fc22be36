import { splitGraphemes } from '../../../lib/text/graphemes';
import { flowForm, isFilled } from '../../editor/flow-fields';
import { integer, parsedBy, row, text } from '../../editor/form/fields';
import type { Field } from '../../editor/form/model';
import { toText } from '../../editor/saved';
import { dotGrid } from './dot-grid';
import { patternText, rowsOf, toRows } from './pattern';

const char = text('char', {
  check: (value, { t }) =>
    splitGraphemes(toText(value).trim()).length === 1 ? undefined : { text: t('problem.char') },
});

const asArt: Field['show'] = (value, context) => {
  const rows = rowsOf(value, context);
  return rows && patternText(rows);
};

export const customChar = flowForm(
  'lcd-custom-char',
  [
    row(
      'glyph',
      char,
      integer('slot', ({ panel }) => ({ min: 0, max: (panel?.glyphs.slots ?? 8) - 1 })),
    ),
    dotGrid,
    text('pattern', {
      control: 'lines',
      fallback: 'msg.payload',
      check: parsedBy(toRows, 'pattern', { detailed: true }),
      show: asArt,
      store: asArt,
    }),
  ],
  (context) =>
    isFilled(context, 'char') ? context.t('label', { char: toText(context.values.char) }) : context.t('palette'),
);
