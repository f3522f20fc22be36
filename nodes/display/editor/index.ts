import { DEVICE_SETTINGS, parseDevice, parseSize } from '../../../lib/drivers/device';
import { DRIVERS, PROFILES } from '../../../lib/drivers/modules';
import { parseWiring } from '../../../lib/links/parse-wiring';
import { InputError } from '../../../lib/settings/errors';
import type { Setting } from '../../../lib/settings/schema';
import { readBoolean } from '../../../lib/settings/values';
import { warning } from '../../editor/elements';
import { choice, declared, fromSchema, number, section, text, wordIn } from '../../editor/form/fields';
import type { Context, Field, NodeForm, Part } from '../../editor/form/model';
import { attempt, findConfigNode, findDevice, isEnv, orUndefined, toText } from '../../editor/saved';
import { addSidebar, removeSidebar } from '../../editor/sidebar/sidebar';
import { probe } from './probe';

const ALL_SIZES = [...new Set(PROFILES.flatMap(({ sizes }) => sizes))];
/** By name, as the first driver that has it declares it. */
const DRIVER_SETTINGS = new Map<string, Setting>();
for (const [name, setting] of DRIVERS.flatMap(({ settings }) => Object.entries(settings))) {
  if (!DRIVER_SETTINGS.has(name)) DRIVER_SETTINGS.set(name, setting);
}

function describeProfile(name: string, { t }: Context): string {
  const profile = PROFILES.find(({ id }) => id === name);
  return profile?.isPartNumber ? `${name} (${profile.sizes[0]})` : t(`option.profile.${name}`);
}

/** Those that match every word of the search; with no match, the chosen one stays. */
function searchProfiles(context: Context): string[] {
  const words = wordIn(context, 'search').replace('×', 'x').split(/\s+/);
  const found = PROFILES.filter(({ id, soldAs }) => {
    const names = [describeProfile(id, context), ...soldAs].join(' ').toLowerCase();
    return words.every((word) => names.includes(word));
  });
  return (found.length > 0 ? found : [context.profile ?? PROFILES[0]]).map(({ id }) => id);
}

/** Where only the runtime knows the profile, the size may be any, or left to it. */
const listSizes = ({ profile }: Context): readonly string[] => profile?.sizes ?? ['', ...ALL_SIZES];

/** The size as the runtime reads it: `20 × 4` is 20x4, and a part number has its own whatever is saved. */
const showSize = (size: unknown, { profile }: Context): string | undefined =>
  profile && orUndefined(() => parseSize(profile, size));

/** Shown where the chosen profile's driver has the setting, or where only the runtime knows the profile. */
function createDriverField([name, setting]: [string, Setting]): Field {
  const find = ({ profile }: Context): Setting | undefined => (profile ? profile.driver.settings[name] : setting);
  const field = declared(name, setting, { when: (context) => find(context) !== undefined }, find);
  return name === 'tallFont' ? { ...field, ...TALL_FONT } : field;
}

function mayBeTall({ values: { profile, size } }: Context): boolean {
  if (!findDevice({ profile, size })) return true;
  const tall = orUndefined(() => parseDevice({ profile, size, tallFont: true }));
  return tall !== undefined && 'tallFont' in tall.driver.settings;
}

/** It depends on the size too, and a character panel that lacks it refuses it: so it shows while it is on. */
const TALL_FONT: Partial<Field> = {
  when: (context) => mayBeTall(context) || readBoolean(context.values.tallFont) === true,
  check(value, context) {
    const isOn = readBoolean(value);
    if (isOn === undefined) return { text: context.t('problem.choice') };
    return isOn && !mayBeTall(context) ? { text: context.t('problem.tallFont') } : undefined;
  },
};

const driverFields = [...DRIVER_SETTINGS].map(createDriverField);

/** A combination that the hardware lacks. The two nodes are each valid, so this only warns. */
const mismatch: Part = {
  kind: 'part',
  mount(form) {
    const view = warning('');
    form.onChange(({ values, t }) => {
      const device = findDevice(values);
      const wiring = findConfigNode(values.wiring);
      const isKnown = device && wiring && !Object.values(wiring).some(isEnv);
      const result = isKnown && attempt(() => parseWiring(wiring, device));
      view.text(result instanceof InputError ? t('mismatch', { reason: result.message }) : '');
    });
    return view;
  },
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
    text('name'),
    text('wiring', { control: 'config', configType: 'lcd-wiring' }),
    text('search', { unsaved: true }),
    choice('profile', searchProfiles, { initial: PROFILES[0].id, describeOption: describeProfile }),
    choice('size', listSizes, { initial: PROFILES[0].sizes[0], show: showSize }),
    mismatch,
    ...driverFields.filter(({ name }) => name === 'rom'),
    probe,
    ...driverFields.filter(({ name }) => name !== 'rom'),
    choice('onStop', ['keep', 'clear', 'off']),
    section('more', number('refresh', { min: 0 }, { fallback: 5 }), fromSchema(DEVICE_SETTINGS)('timeFactor')),
  ],
};
