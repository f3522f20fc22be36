import { toColor } from '../../lib/settings/color';
import { toLevel } from '../../lib/settings/level';
import { booleanOf } from '../../lib/settings/values';
import { flowForm, isFilled, numberIn } from '../editor/flow-fields';
import { flag, number, parsedBy, text } from '../editor/form/fields';
import { textOf } from '../editor/saved';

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
      when: ({ device }) => !device?.isVfd,
    }),
    number('timeout', { min: 0 }),
  ],
  (context) => {
    const { t, values } = context;
    if (isFilled(context, 'level')) {
      return t(numberIn(context, 'level') === undefined ? 'label.level' : 'label.percent', {
        level: textOf(values.level),
      });
    }
    const power = booleanOf(values.power);
    return t(power === undefined ? 'palette' : `label.${power ? 'on' : 'off'}`);
  },
);
