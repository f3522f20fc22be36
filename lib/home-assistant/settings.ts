import { invalid } from '../settings/errors';
import { having, parsed, seconds, shortText } from '../settings/schema';

/** It is often copied from an `mqtt in` node, with its `/#`. */
const topic = parsed((name, value) => {
  const text = shortText.parse(name, value).replace(/\/+#?$/, '');
  if (text === '' || /[#+\p{Cc}]/u.test(text))
    throw invalid(name, value, 'an MQTT topic without + or #', { key: 'topic' });
  return text;
});

export const HOME_ASSISTANT = {
  baseTopic: having(topic, { nodeOnly: true }),
  discoveryPrefix: having(topic, { fallback: 'homeassistant', nodeOnly: true }),
  availabilityTopic: having(topic, { nodeOnly: true }),
  /** How long a notification is shown. */
  seconds: having(seconds, { fallback: 10, nodeOnly: true }),
};

export const nameBaseTopic = (nodeId: string): string => `lcd/${nodeId}`;
