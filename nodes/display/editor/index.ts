import { DEVICE_SETTINGS, parseDevice, parseSize } from '../../../lib/drivers/device';
import { DRIVERS, PROFILES } from '../../../lib/drivers/modules';
import { DISPLAY } from '../../../lib/runtime/display-settings';
import { isBlank } from '../../../lib/settings/errors';
import type { Setting } from '../../../lib/settings/schema';
import { readBoolean, readNumber } from '../../../lib/settings/values';
import { button, element } from '../../editor/elements';
import { choice, declared, fromSchema, mayBe, section, text } from '../../editor/form/fields';
import type { Context, Field, NodeForm, Part } from '../../editor/form/model';
import { findConfigNode, findDevice, orUndefined, toText } from '../../editor/saved';
import { addSidebar, removeSidebar } from '../../editor/sidebar/sidebar';
import { explainMismatch } from '../../wiring/editor/mismatch';
import { chooser } from './chooser';
import { inlineWiring } from './inline-wiring';
import { probe } from './probe';
import { describeProfile } from './search';

const ALL_SIZES = [...new Set(PROFILES.flatMap(({ sizes }) => sizes))];
/** By name, as the first driver that has it declares it. */
const DRIVER_SETTINGS = new Map<string, Setting>();
for (const [name, setting] of DRIVERS.flatMap(({ settings }) => Object.entries(settings))) {
  if (!DRIVER_SETTINGS.has(name)) DRIVER_SETTINGS.set(name, setting);
}
/** Those of the drivers' settings that many people need. The others are folded away. */
const BEFORE_WIRING = ['supply'];
const AFTER_TEST = ['contrast', 'rom', 'rotation', 'cellFont'];
const SUGGESTED_SLEEP_S = 300;

const common = fromSchema(DISPLAY);

/** Where only the runtime knows the profile, the size may be any, or left to it. */
const listSizes = ({ profile }: Context): readonly string[] => profile?.sizes ?? ['', ...ALL_SIZES];

/** The size as the runtime reads it: `20 × 4` is 20x4, and a part number has its own whatever is saved. */
const showSize = (size: unknown, { profile }: Context): string | undefined =>
  profile && !isBlank(size) ? orUndefined(() => parseSize(profile, size)) : undefined;

/** Shown where the chosen profile's driver has the setting, or where only the runtime knows the profile. */
function createDriverField([name, setting]: [string, Setting]): Field {
  const find = ({ profile }: Context): Setting | undefined => {
    if (!profile) return setting;
    const own = profile.driver.settings[name];
    return own && { ...own, fallback: profile.presets?.[name] ?? own.fallback };
  };
  return { ...declared(name, setting, { when: (context) => find(context) !== undefined }, find), ...SPECIAL[name] };
}

function mayBeTall({ values: { profile, size } }: Context): boolean {
  if (!findDevice({ profile, size })) return true;
  const tall = orUndefined(() => parseDevice({ profile, size, tallFont: true }));
  return tall !== undefined && 'tallFont' in tall.driver.settings;
}

const SPECIAL: Partial<Record<string, Partial<Field>>> = {
  // It depends on the size too, and a character panel that lacks it refuses it: so it shows while it is on.
  tallFont: {
    when: (context) => mayBeTall(context) || readBoolean(context.values.tallFont) === true,
    check(value, context) {
      const isOn = readBoolean(value);
      if (isOn === undefined) return { text: context.t('problem.choice') };
      return isOn && !mayBeTall(context) ? { text: context.t('problem.tallFont') } : undefined;
    },
  },
  lightDots: { fallback: ({ panel }) => panel?.dots?.lightDots.toString() },
};

const driverFields = [...DRIVER_SETTINGS].map(createDriverField);
const pickFields = (names: string[]): Field[] =>
  names.flatMap((name) => driverFields.filter((field) => field.name === name));

const sleepSuggestion: Part = {
  kind: 'part',
  when: ({ panel, values }) =>
    panel?.glass === 'oled' && (isBlank(values.sleepAfter) || readNumber(values.sleepAfter) === 0),
  mount(form) {
    const { t } = form.context();
    const accept = button(t('sleep.accept'), () => form.set({ sleepAfter: SUGGESTED_SLEEP_S }));
    return element('div', 'lcd-indented lcd-hint lcd-finds', t('sleep.suggestion')).append(
      accept.addClass('red-ui-button-small'),
    );
  },
};

/** In the open dialog the wiring's own fields say this, and of what they hold now. */
const checkWiring: Field['check'] = (id, { values, isOpen }) => {
  const reason = isOpen ? undefined : explainMismatch(findConfigNode(id), values);
  return reason === undefined ? undefined : { text: reason };
};

export const display: NodeForm = {
  type: 'lcd-display',
  isConfig: true,
  onPaletteAdd: addSidebar,
  onPaletteRemove: removeSidebar,
  label({ profile, values }) {
    return [findDevice(values)?.size ?? toText(values.size), profile?.id ?? toText(values.profile)]
      .filter(Boolean)
      .join(' ');
  },
  items: [
    chooser,
    text('name'),
    choice(
      'profile',
      PROFILES.map(({ id }) => id),
      {
        initial: PROFILES[0].id,
        describeOption: (name, { t }) => describeProfile(PROFILES.find(({ id }) => id === name) ?? PROFILES[0], t),
      },
    ),
    choice('size', listSizes, { initial: PROFILES[0].sizes[0], show: showSize }),
    ...pickFields(BEFORE_WIRING),
    inlineWiring,
    probe,
    ...pickFields(AFTER_TEST),
    common('resume'),
    common('onStop'),
    common('stopText', { control: 'lines', when: mayBe('onStop', 'text') }),
    common('sleepAfter'),
    sleepSuggestion,
    section(
      'more',
      ...driverFields.filter(({ name }) => ![...BEFORE_WIRING, ...AFTER_TEST].includes(name)),
      common('refresh'),
      fromSchema(DEVICE_SETTINGS)('timeFactor'),
      text('wiring', { control: 'config', configType: 'lcd-wiring', check: checkWiring }),
    ),
  ],
};
