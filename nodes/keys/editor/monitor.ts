// Lights each key as it is pressed, so that the wiring can be checked by hand.
import { KEYS } from '../../../lib/keys/key';
import { KEYPAD } from '../../../lib/keys/settings';
import { isBlank } from '../../../lib/settings/errors';
import { readWord } from '../../../lib/settings/values';
import { element } from '../../editor/elements';
import type { Context, Part } from '../../editor/form/model';
import { KEY_ICONS } from '../../editor/sidebar/key-buttons';
import { findWiring } from './pins';

const LIT_MS = 300;

const describeSettings = ({ values }: Context): string =>
  JSON.stringify(['display', ...Object.keys(KEYPAD)].map((name) => values[name]));

function isSimulated(context: Context): boolean {
  const kind = findWiring(context)?.kind;
  return context.profile !== undefined && (isBlank(kind) || readWord(kind) === 'simulated');
}

export const monitor: Part = {
  kind: 'part',
  mount(form) {
    const { t } = form.context();
    const lamps = KEYS.map((key) =>
      element('span', 'lcd-key-lamp')
        .attr('data-key', key)
        .append(
          element('i', `fa fa-${KEY_ICONS[key]}`).attr('aria-hidden', 'true'),
          element('span', '', t(`key.${key}`)),
        ),
    );
    const hint = element('div', 'lcd-hint');
    const spoken = element('span', 'lcd-key-spoken').attr('aria-live', 'polite');

    const timers: number[] = [];
    const light: CommsListener = (_topic, key) => {
      const n = KEYS.findIndex((one) => one === key);
      const lamp = lamps[n]?.addClass('lcd-key-lit');
      spoken.text(lamp?.text() ?? '');
      clearTimeout(timers[n]);
      timers[n] = window.setTimeout(() => lamp?.removeClass('lcd-key-lit'), LIT_MS);
    };
    const topic = `lcd/keys/${form.nodeId}`;
    RED.comms.subscribe(topic, light);
    form.onClose(() => RED.comms.unsubscribe(topic, light));

    let opened: string | undefined;
    form.onChange((context) => {
      opened ??= describeSettings(context);
      const isDeployed = !RED.nodes.node(form.nodeId)?.changed && describeSettings(context) === opened;
      hint.text(t(`monitor.${isSimulated(context) ? 'simulated' : isDeployed ? 'live' : 'undeployed'}`));
    });
    return element('div', 'lcd-indented lcd-key-monitor').append(
      element('div', 'lcd-key-lamps').append(lamps),
      hint,
      spoken,
    );
  },
};
