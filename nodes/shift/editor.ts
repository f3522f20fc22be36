import { readNumber, toNumber } from '../../lib/settings/values';
import { flowForm, labelBy, page } from '../editor/flow-fields';
import { choice, integer, mayBe, onlyIf, parsedBy, text } from '../editor/form/fields';

const toPeriod = (value: unknown): number => (readNumber(value) === 0 ? 0 : toNumber('every', value, { min: 10 }));

export const shift = flowForm(
  'lcd-shift',
  [
    choice('direction', ['left', 'right', 'home']),
    ...onlyIf(
      mayBe('direction', '', 'left', 'right'),
      integer('steps', { min: 0, max: 1_000_000 }, { fallback: 1 }),
      text('every', { check: parsedBy(toPeriod, 'every') }),
    ),
    page,
  ],
  (context) => labelBy(context, 'direction'),
);
