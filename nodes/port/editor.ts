import { PORT } from '../../lib/actions/port';
import { alsoChecked, flowForm, labelBy, messageSection } from '../editor/flow-fields';
import { declared, fromSchema, list, mayBe, onlyIf, wordIn } from '../editor/form/fields';
import type { Context, Field, Problem } from '../editor/form/model';
import { findWired } from '../editor/wired';

const field = fromSchema(PORT);

const level = (name: 'clockIdle' | 'txd' | 'miso'): Field =>
  field(name, { describeOption: (option, { t }) => t(`level.${option}`) });

function findObstacle(context: Context): Problem | undefined {
  const { panel, t } = context;
  if (panel && !panel.hasExpansionPort) return { text: t('problem.noPort') };
  const { device, wiring } = findWired(context) ?? {};
  const protocol = device?.driver.expansionPort;
  if (!protocol || !wiring) return undefined;
  if (protocol.refuse(wiring, 'write')) return { text: t('problem.notParallel') };
  const reads = ['read', 'status'].includes(wordIn(context, 'action'));
  return reads && (wiring.readProblem ?? protocol.refuse(wiring, 'read'))
    ? { text: t('problem.noReading') }
    : undefined;
}

// A node's own `inputs` is the number of its input ports, so the list that `msg.inputs` names is saved apart.
const inputPins = list('inputPins', { property: 'inputs', check: declared('inputPins', PORT.inputs).check });

export const port = flowForm(
  'lcd-port',
  [
    alsoChecked(field('action', { checksBlank: true }), (_, context) => findObstacle(context)),
    ...onlyIf(
      mayBe('action', '', 'configure'),
      field('portMode'),
      ...onlyIf(mayBe('portMode', '', 'io'), inputPins),
      ...onlyIf(mayBe('portMode', 'sync'), field('speedHz'), level('clockIdle'), field('clockEdge'), level('txd')),
      ...onlyIf(mayBe('portMode', 'async'), field('baud'), field('parity'), level('miso')),
      ...onlyIf(mayBe('portMode', 'sync', 'async'), field('handshake')),
    ),
    ...messageSection(),
  ],
  (context) => labelBy(context, 'action'),
);
