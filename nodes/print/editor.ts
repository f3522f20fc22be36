import { isBlank } from '../../lib/settings/errors';
import type { Source } from '../../lib/settings/settings';
import { readWord } from '../../lib/settings/values';
import { CHARSETS, FONT_NAMES } from '../../lib/render/dot-text';
import * as flow from '../editor/flow-fields';
import { choice, mayBe, number, onlyIf, row, section, text, wordIn } from '../editor/form/fields';
import type { Context } from '../editor/form/model';
import { placement, type Placing } from '../editor/glass/placement';
import { toText } from '../editor/saved';

const CELLS = ['row', 'column', 'width'] as const;
const SPACINGS = ['mono 1', 'mono 2', 'proportional 1', 'proportional 2'];
/** Of the 5x7 font, and about that of the module's mini font. */
const USUAL_FONT_HEIGHT = 7;

/** As the runtime reads a flow that gives no type. */
function typeOf({ text, textType }: Source): string {
  return readWord(textType) || (isBlank(text) || text === 'payload' ? 'msg' : 'str');
}

const source = text('text', {
  control: 'typed',
  initial: 'payload',
  // A blank means the payload too, but lets `msg.text` come first: so it shows as the one and stays the other.
  show: (saved, { values }) => (isBlank(saved) && typeOf(values) === 'msg' ? 'payload' : undefined),
  store: (typed, { values }, saved) => (isBlank(saved) && typeOf(values) === 'msg' && typed === 'payload' ? '' : typed),
  check(value, { values, t }) {
    const isValid = RED.utils.validateTypedProperty(toText(value), typeOf(values)) === true;
    return isValid ? undefined : { text: t('problem.typed') };
  },
});

/** Either half may be left out or cut short: `2` is `mono 2`, and `p` is `proportional 1`. */
function spacingOf(saved: unknown): string | undefined {
  const word = readWord(saved) ?? '';
  if (!/^(\W*(1|2|proportional|p|monospaced?|mono|m|spaced))+$/.test(word)) return undefined;
  return `${/\bp/.test(word) ? 'proportional' : 'mono'} ${word.includes('2') ? 2 : 1}`;
}

function findPlacing(context: Context): Placing {
  if (!flow.isFilled(context, 'dotX', 'dotY')) {
    const isOneRow = flow.isFilled(context, 'row') && wordIn(context, 'mode') !== 'log';
    return flow.cellPlacing(context, CELLS, isOneRow ? 1 : Infinity);
  }
  const [left, top] = [flow.numberIn(context, 'dotX') ?? 0, flow.numberIn(context, 'dotY') ?? 0];
  const height = Number(/x(\d+)$/.exec(wordIn(context, 'font'))?.[1] ?? USUAL_FONT_HEIGHT);
  return {
    unit: 'dots',
    box: { left, top, right: Infinity, bottom: top + height - 1 },
    toSettings: (box) => ({ dotX: box.left, dotY: box.top }),
  };
}

export const print = flow.flowForm(
  'lcd-print',
  [
    source,
    text('textType', { control: 'hidden', initial: 'msg', show: (_, { values }) => typeOf(values) }),
    text('template', { control: 'lines' }),
    choice('mode', ['place', 'cursor', 'log']),
    flow.cellRow(...CELLS),
    ...onlyIf(mayBe('mode', '', 'place', 'log'), placement(findPlacing)),
    flow.align,
    choice('overflow', ['wrap', 'clip', 'scroll'], {
      fallback: (context) =>
        flow.isFilled(context, 'row', 'dotX', 'dotY') && mayBe('mode', '', 'place')(context) ? 'clip' : 'wrap',
    }),
    ...onlyIf(
      mayBe('overflow', 'scroll'),
      row(
        'scroll',
        number('scrollSpeed', { min: 0.1, max: 50 }, { fallback: 3 }),
        number('scrollPause', { min: 0 }, { fallback: 1 }),
      ),
    ),
    section(
      'vfd',
      row('dots', ...flow.onlyWithDots(...flow.DOT_FIELDS)),
      ...flow.onlyWithDots(choice('font', FONT_NAMES, { fallback: undefined })),
      ...onlyIf(flow.mayHaveDots, choice('spacing', SPACINGS, { show: spacingOf }), choice('charset', CHARSETS)),
    ),
    section(
      'more',
      flow.page,
      flow.decimals,
      flow.staleness,
      choice('encoding', ['text', 'raw']),
      choice('dialect', ['pilcd', 'lcd20x4', 'pcf8574-lcd', 'i2clcd'], { fallback: undefined }),
    ),
  ],
  (context) => {
    if (!flow.isFilled(context, 'dotX', 'dotY')) return flow.withRow(context, flow.labelBy(context, 'mode'));
    return context.t('atDot', { x: toText(context.values.dotX) || 0, y: toText(context.values.dotY) || 0 });
  },
);
