import { KEYPAD, type PIN_SETTINGS } from '../../../lib/keys/settings';
import { toPin } from '../../../lib/links/parse';
import { isBlank } from '../../../lib/settings/errors';
import { readBoolean, readWord } from '../../../lib/settings/values';
import { flowForm, isFilled } from '../../editor/flow-fields';
import { fromSchema, onlyIf, row, section } from '../../editor/form/fields';
import type { Condition, Context, Field } from '../../editor/form/model';
import { isEnv, orUndefined } from '../../editor/saved';
import { signalsOn } from '../../wiring/editor/pins';
import { monitor } from './monitor';
import { picture } from './picture';
import { findWiring, listDisplayPins, listKeyPins } from './pins';

const field = (name: keyof typeof KEYPAD, more?: Partial<Field>): Field =>
  fromSchema(KEYPAD)(name, { nodeOnly: true, ...more });
const hasKnob: Condition = (context) => isFilled(context, 'encoderA', 'encoderB');

function pin(name: (typeof PIN_SETTINGS)[number], more?: Partial<Field>): Field {
  const check: Field['check'] = (value, context) => {
    const number = orUndefined(() => toPin(name, value));
    if (number === undefined) return { text: context.t('problem.pin') };
    const signals = signalsOn(number, [...listKeyPins(context), ...listDisplayPins(context)]);
    if (signals.length < 2) return undefined;
    return { text: context.t('problem.twice', { pin: number, signals: signals.join(' + ') }) };
  };
  return field(name, { check, ...more });
}

function mayHavePlate(context: Context): boolean {
  const { kind, backpack } = findWiring(context) ?? {};
  // A simulated display stands in for any.
  return (
    isBlank(kind) ||
    readWord(kind) === 'simulated' ||
    [kind, backpack].some(isEnv) ||
    readWord(backpack) === 'rgb-plate'
  );
}

const checkPlate: Field['check'] = (value, context) => {
  const isOn = readBoolean(value);
  if (isOn === undefined) return { text: context.t('problem.choice') };
  return isOn && !mayHavePlate(context) ? { text: context.t('problem.noPlate') } : undefined;
};

function label(context: Context): string {
  if (hasKnob(context)) return context.t('label.knob');
  return context.t(readBoolean(context.values.plate) ? 'label.plate' : 'palette');
}

export const keys = flowForm(
  'lcd-keys',
  [
    field('navigate'),
    field('plate', { when: mayHavePlate, check: checkPlate }),
    row('knob', pin('encoderA', { required: hasKnob }), pin('encoderB', { required: hasKnob }), pin('selectPin')),
    ...onlyIf(hasKnob, field('detent'), field('reverse')),
    row('buttons', pin('upPin'), pin('downPin'), pin('leftPin'), pin('rightPin'), pin('backPin')),
    field('pull'),
    monitor,
    section('more', field('gpioDriver'), field('gpioChip')),
    picture,
  ],
  label,
);
