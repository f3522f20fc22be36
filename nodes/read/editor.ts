import { isFromModule, READ } from '../../lib/actions/read-settings';
import { alsoChecked, flowForm, labelBy, messageSection, offering } from '../editor/flow-fields';
import { fromSchema, mayBe, onlyIf, wordIn } from '../editor/form/fields';
import { findWired } from '../editor/wired';

const field = fromSchema(READ);

const source = alsoChecked(
  offering(field('source'), 'notReadable', (option, { panel }) => !isFromModule(option) || panel?.isReadable !== false),
  (_, context) =>
    isFromModule(wordIn(context, 'source')) && findWired(context)?.wiring.readProblem
      ? { text: context.t('problem.noReadBack') }
      : undefined,
);

export const read = flowForm(
  'lcd-read',
  [source, ...onlyIf(mayBe('source', 'png'), field('glass'), field('scale')), ...messageSection()],
  (context) => labelBy(context, 'source'),
);
