import { HOME_ASSISTANT, nameBaseTopic } from '../../lib/home-assistant/settings';
import { readSettings } from '../../lib/settings/schema';
import { element } from '../editor/elements';
import { flowForm } from '../editor/flow-fields';
import { fromSchema } from '../editor/form/fields';
import type { Part } from '../editor/form/model';
import { orUndefined } from '../editor/saved';

const field = fromSchema(HOME_ASSISTANT);

/** The default base topic holds the node's id, which nobody knows by heart. */
const topicsTip: Part = {
  kind: 'part',
  mount(form) {
    const topics = element('div');
    form.onChange(({ values }) => {
      const settings = readSettings(HOME_ASSISTANT, { own: values });
      const prefix = orUndefined(() => settings.discoveryPrefix) ?? HOME_ASSISTANT.discoveryPrefix.fallback;
      const base = orUndefined(() => settings.baseTopic) ?? nameBaseTopic(form.nodeId);
      topics
        .empty()
        .append([`${prefix}/status`, `${base}/#`].map((topic) => element('div').append(element('code', '', topic))));
    });
    return element('div', 'form-tips', form.context().t('wiringTip')).append(topics);
  },
};

export const homeAssistant = flowForm(
  'lcd-home-assistant',
  [
    field('baseTopic', { fallback: nameBaseTopic('<id>') }),
    field('availabilityTopic'),
    field('discoveryPrefix'),
    field('seconds'),
    topicsTip,
  ],
  ({ t }) => t('palette'),
);
