import { ASYNC_BAUDS, SYNC_SPEEDS, toPortPins } from '../../lib/panel/expansion-port';
import { readBoolean } from '../../lib/settings/values';
import { warning } from '../editor/elements';
import { flowForm, labelBy } from '../editor/flow-fields';
import { choice, flag, list, mayBe, onlyIf, parsedBy } from '../editor/form/fields';
import type { Field } from '../editor/form/model';

function level(name: string): Field {
  const show = (saved: unknown): string | undefined => {
    const isHigh = readBoolean(saved);
    return isHigh === undefined ? undefined : isHigh ? 'high' : 'low';
  };
  return choice(name, ['low', 'high'], { show, describeOption: (option, { t }) => t(`level.${option}`) });
}

// A node's own `inputs` is the number of its input ports, so the list that `msg.inputs` names is saved apart.
const inputPins = list('inputPins', {
  property: 'inputs',
  check: parsedBy((value) => toPortPins('inputs', value), 'pins'),
});

export const port = flowForm(
  'lcd-port',
  [
    {
      kind: 'part',
      when: ({ panel }) => panel?.hasExpansionPort === false,
      mount: (form) => warning(form.context().t('needsVfd')),
    },
    choice('action', ['configure', 'write', 'read', 'status']),
    ...onlyIf(
      mayBe('action', '', 'configure'),
      choice('portMode', ['io', 'sync', 'async']),
      ...onlyIf(mayBe('portMode', '', 'io'), inputPins),
      ...onlyIf(
        mayBe('portMode', 'sync'),
        choice('speedHz', SYNC_SPEEDS.map(String)),
        level('clockIdle'),
        choice('clockEdge', ['falling', 'rising']),
        level('txd'),
      ),
      ...onlyIf(
        mayBe('portMode', 'async'),
        choice('baud', ASYNC_BAUDS.map(String), { fallback: '9600' }),
        choice('parity', ['none', 'even', 'odd']),
        level('miso'),
      ),
      ...onlyIf(mayBe('portMode', 'sync', 'async'), flag('handshake')),
    ),
  ],
  (context) => labelBy(context, 'action'),
);
