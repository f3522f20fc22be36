import { flowForm, isFilled, labelBy } from '../editor/flow-fields';
import { choice, list, mayBe, number, onlyIf, text } from '../editor/form/fields';
import { toText } from '../editor/saved';

export const page = flowForm(
  'lcd-page',
  [
    choice('action', ['show', 'next', 'previous', 'rotate', 'alert', 'dismiss']),
    ...onlyIf(mayBe('action', '', 'show'), text('page', { fallback: 'main' })),
    ...onlyIf(mayBe('action', '', 'next', 'previous', 'rotate'), list('pages')),
    ...onlyIf(mayBe('action', '', 'rotate', 'alert'), number('seconds', { min: 0 }, { fallback: 5 })),
    ...onlyIf(mayBe('action', '', 'alert'), number('priority', {}, { fallback: 0 })),
  ],
  (context) =>
    isFilled(context, 'page') && mayBe('action', '', 'show')(context)
      ? context.t('showPage', { page: toText(context.values.page) })
      : labelBy(context, 'action'),
);
