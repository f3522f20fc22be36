import { toColor } from '../../lib/settings/color';
import { toLevel } from '../../lib/settings/level';
import { readBoolean } from '../../lib/settings/values';
import { flowForm, isFilled, numberIn } from '../editor/flow-fields';
import { flag, number, parsedBy, text } from '../editor/form/fields';
import { toText } from '../editor/saved';

export const brightness = flowForm(
  'lcd-brightness',
  [
    text('level', {
      fallback: 'msg.payload',
      options: ['on', 'off', '25', '50', '75', '100'],
      check: parsedBy((value) => toLevel('level', value), 'level'),
    }),
    flag('power', { fallback: undefined }),
    text('color', {
      options: ['white', 'red', 'green', 'blue', 'yellow', 'cyan', 'magenta'],
      check: parsedBy((value) => toColor('color', value), 'color'),
      when: ({ panel }) => !panel || panel.glass === 'lcd',
    }),
    number('timeout', { min: 0 }),
  ],
  (context) => {
    const { t, values } = context;
    if (isFilled(context, 'level')) {
      return t(numberIn(context, 'level') === undefined ? 'label.level' : 'label.percent', {
        level: toText(values.level),
      });
    }
    const power = readBoolean(values.power);
    return t(power === undefined ? 'palette' : `label.${power ? 'on' : 'off'}`);
  },
);
