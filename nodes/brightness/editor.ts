import { brightness as action } from '../../lib/actions/brightness';
import { readBoolean } from '../../lib/settings/values';
import { alsoChecked, flowForm, isFilled, messageSection, numberIn } from '../editor/flow-fields';
import { element } from '../editor/elements';
import { fromSchema, onlyIf } from '../editor/form/fields';
import type { Condition, Part } from '../editor/form/model';
import { orUndefined, toText } from '../editor/saved';
import { findWired } from '../editor/wired';

const field = fromSchema(action.schema);

/** A simulated display takes any colour. */
const takesColor: Condition = (context) => {
  const wired = findWired(context);
  return !wired || wired.isSimulated || wired.panel.light.color !== 'none';
};
const mayShowColor: Condition = (context) => takesColor(context) && (context.panel?.glass ?? 'lcd') === 'lcd';

const color = alsoChecked(
  field('color', { options: ['white', 'red', 'orange', 'yellow', 'green', 'cyan', 'blue', 'magenta'] }),
  (_, context) => (takesColor(context) ? undefined : { text: context.t('problem.noColor') }),
);

const toHex = (level: number): string =>
  Math.round(level * 255)
    .toString(16)
    .padStart(2, '0');

const colorPicker: Part = {
  kind: 'part',
  mount(form) {
    const input = $('<input type="color">').on('input', () => form.set({ color: toText(input.val()) }));
    form.onChange(({ values }) => {
      const channels = orUndefined(() => action.schema.color.parse('color', values.color)) ?? [1, 1, 1];
      input.val(`#${channels.map(toHex).join('')}`);
    });
    return element('div', 'lcd-indented').append(
      element('label', 'lcd-swatch', form.context().t('pickColor')).prepend(input),
    );
  },
};

export const brightness = flowForm(
  'lcd-brightness',
  [
    field('level', { fallback: 'msg.payload', options: ['on', 'off', '25', '50', '75', '100'] }),
    field('power'),
    ...onlyIf(mayShowColor, color, colorPicker),
    field('timeout'),
    ...messageSection(),
  ],
  (context) => {
    const { t, values } = context;
    if (isFilled(context, 'level')) {
      return t(numberIn(context, 'level') === undefined ? 'label.level' : 'label.percent', {
        level: toText(values.level),
      });
    }
    if (isFilled(context, 'color')) return t('label.color', { color: toText(values.color) });
    const power = readBoolean(values.power);
    return t(power === undefined ? 'palette' : `label.${power ? 'on' : 'off'}`);
  },
);
