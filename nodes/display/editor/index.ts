import { BIAS_RESISTORS, hasTallFont, parseDevice } from '../../../lib/drivers/device';
import { type Profile, PROFILES } from '../../../lib/drivers/profiles';
import { ROM_NAMES } from '../../../lib/text/roms';
import { InputError } from '../../../lib/settings/errors';
import { Settings, type Source } from '../../../lib/settings/settings';
import { booleanOf } from '../../../lib/settings/values';
import { parseWiring } from '../../../lib/links/from-settings';
import { warning } from '../../editor/elements';
import { choice, flag, number, onlyIf, parsedBy, section, text, wordIn } from '../../editor/form/fields';
import type { Condition, Context, NodeForm, Panel } from '../../editor/form/model';
import { attempt, configNodeOf, deviceOf, isEnv, orUndefined, textOf } from '../../editor/saved';
import { addSidebar, removeSidebar } from '../../editor/sidebar/sidebar';
import { probe } from './probe';

const MIRRORS = ['none', 'com', 'seg', 'both'];
const ALL_SIZES = [...new Set(PROFILES.flatMap(({ sizes }) => sizes))];

const toDevice = (settings: Source) => parseDevice(new Settings(settings));
const isPartNumber = ({ id, chip }: Profile): boolean => id !== chip;

function profileOf(context: Context): Profile | undefined {
  return PROFILES.find(({ id }) => id.toLowerCase() === (wordIn(context, 'profile') || 'hd44780'));
}

function describeProfile(name: string, { t }: Context): string {
  const profile = PROFILES.find(({ id }) => id === name);
  return profile && isPartNumber(profile) ? `${name} (${profile.sizes[0]})` : t(`option.profile.${name}`);
}

/** Those that match every word of the search; with no match, the chosen one stays. */
function profilesOf(context: Context): string[] {
  const words = wordIn(context, 'search').replace('×', 'x').split(/\s+/);
  const found = PROFILES.map(({ id }) => id).filter((id) =>
    words.every((word) => describeProfile(id, context).toLowerCase().includes(word)),
  );
  return found.length > 0 ? found : [profileOf(context)?.id ?? 'hd44780'];
}

/** Where only the runtime knows the profile, the size may be any, or left to it. */
const sizesOf = (context: Context): readonly string[] => profileOf(context)?.sizes ?? ['', ...ALL_SIZES];

/** The size as the runtime reads it: `20 × 4` is 20x4, and a part number has its own whatever is saved. */
function sizeOf(size: unknown, context: Context): string | undefined {
  const profile = profileOf(context);
  return profile && deviceOf({ profile: profile.id, size })?.geometry.size;
}

function onChip(chip: string): Condition {
  return (context) => (profileOf(context)?.chip ?? chip) === chip;
}

function mayBeTall(context: Context): boolean {
  const device = deviceOf({ ...context.values, tallFont: false });
  return !device || hasTallFont(device.chip, device.geometry);
}

/** A combination that the hardware lacks. The two nodes are each valid, so this only warns. */
const mismatch: Panel = {
  kind: 'panel',
  mount(form) {
    const view = warning('');
    form.onChange(({ values, device, t }) => {
      const wiring = configNodeOf(values.wiring);
      const isKnown = device && wiring && !Object.values(wiring).some(isEnv);
      const result = isKnown && attempt(() => parseWiring(new Settings(wiring), device));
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
  label(context) {
    const { device, values } = context;
    const profile = profileOf(context)?.id ?? textOf(values.profile);
    return [device?.geometry.size ?? textOf(values.size), profile].filter(Boolean).join(' ');
  },
  items: [
    text('name'),
    text('wiring', { control: 'config', configType: 'lcd-wiring' }),
    text('search', { unsaved: true }),
    choice('profile', profilesOf, { initial: 'hd44780', describeOption: describeProfile }),
    choice('size', sizesOf, { initial: '16x2', show: sizeOf }),
    mismatch,
    choice('rom', ['', ...ROM_NAMES]),
    probe,
    flag('tallFont', {
      when: (context) => mayBeTall(context) || booleanOf(context.values.tallFont) === true,
      check(value, context) {
        const isOn = booleanOf(value);
        if (isOn === undefined) return { text: context.t('problem.choice') };
        return isOn && !mayBeTall(context) ? { text: context.t('problem.tallFont') } : undefined;
      },
    }),
    ...onlyIf(
      onChip('sa8016'),
      choice('bias', BIAS_RESISTORS, { show: (bias) => orUndefined(() => BIAS_RESISTORS[toDevice({ bias }).bias]) }),
      choice('mirror', MIRRORS, { check: parsedBy((mirror) => toDevice({ mirror }), 'mirror') }),
      flag('threeWireGlyphs'),
    ),
    flag('functionBit0', { when: onChip('ks0078') }),
    choice('onStop', ['keep', 'clear', 'off']),
    section(
      'more',
      number('refresh', { min: 0 }, { fallback: 5 }),
      number('timeFactor', { min: 0.1, max: 100 }, { fallback: 1 }),
    ),
  ],
};
