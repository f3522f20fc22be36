// The picture of a module's wires, and what to beware of when connecting them.
import type { LinkType, Tie } from '../../../lib/links/link';
import { isBlank } from '../../../lib/settings/errors';
import { readBoolean } from '../../../lib/settings/values';
import { element, warning } from '../../editor/elements';
import { wordIn } from '../../editor/form/fields';
import type { Context, Part } from '../../editor/form/model';
import { findProfile, findWiredDisplay, listConfigNodes, toText } from '../../editor/saved';
import { drawHeader, isOnHeader, type RailUse } from './header-table';
import { listLinks, listPinUses, type PinUse } from './pins';

/** A module on I2C or behind a backpack has all of that on its board. */
const isBare = (link: LinkType | undefined): boolean => link?.kind !== 'i2c' && !link?.settings.backpack;

const isBareLcd = (link: LinkType | undefined, { panel }: Context): boolean =>
  isBare(link) && (panel?.glass ?? 'lcd') === 'lcd';

const needsPotentiometer = (link: LinkType | undefined, context: Context): boolean =>
  isBareLcd(link, context) && !context.profile?.driver.settings.contrast;

function listLightTies(link: LinkType | undefined, context: Context): Tie[] {
  const { values } = context;
  const isSwitched = !isBlank(values.backlight) || !isBlank(values.pwmChannel);
  if (!isBareLcd(link, context)) return [];
  if (!needsPotentiometer(link, context)) {
    return isSwitched ? [] : [{ signal: 'LED', to: readBoolean(values.backlightActiveLow) ? 'ground' : 'supply' }];
  }
  const anode: Tie = { signal: 'A (LED+)', to: 'supply' };
  return isSwitched ? [anode] : [anode, { signal: 'K (LED−)', to: 'ground' }];
}

function listRailUses(link: LinkType | undefined, context: Context): RailUse[] {
  const { values, panel, t } = context;
  const unwired = (link?.listPins(values) ?? []).filter(({ setting }) => isBlank(values[setting]));
  const contrast: Tie[] = [
    { signal: t('header.potEnd'), to: 'supply' },
    { signal: t('header.potEnd'), to: 'ground' },
  ];
  const ties: Tie[] = [
    { signal: 'VCC', to: 'supply' },
    { signal: 'GND', to: 'ground' },
    ...(link?.ties ?? []),
    ...unwired.flatMap(({ signal, label, tiedTo }) => (tiedTo ? { signal: label ?? signal, to: tiedTo } : [])),
    ...listLightTies(link, context),
    ...(needsPotentiometer(link, context) ? contrast : []),
  ];
  return ties.map(({ signal, to }) => ({ signal, to: to === 'ground' ? to : (panel?.supply ?? 5) }));
}

function listSharedPins(uses: PinUse[], nodeId: string, { t }: Context): string[] {
  const others = listConfigNodes('lcd-wiring').filter(({ id, users }) => id !== nodeId && users?.length);
  return others.flatMap((other) => {
    const theirs = listPinUses(other, findProfile(findWiredDisplay(other.id)));
    const shared = uses.filter((use) => theirs.some(({ pin, setting }) => pin === use.pin && (setting ?? use.setting)));
    const pins = shared.map(({ pin }) => pin).join(', ');
    return pins ? [t('header.shared', { pins, wiring: toText(other.name) || other.id })] : [];
  });
}

function listWarnings(uses: PinUse[], nodeId: string, context: Context): string[] {
  const { t, values, profile, panel } = context;
  const kind = wordIn(context, 'kind');
  const drivesThePi = kind !== 'i2c' && kind !== 'spi' && readBoolean(values.readBack) === true;
  const roles = listLinks(values, profile).flatMap((link) => link.listPins(values));
  const wired = roles.filter((role) => uses.some(({ setting }) => setting === role.setting));
  const notes = [
    ...(panel?.supply === 3.3 ? [] : [drivesThePi ? 'readBack' : kind]),
    // A note that has a pin's name applies where that pin is wired.
    ...(profile?.driver.notes ?? []).filter((note) => !(note in values)),
    ...new Set(wired.flatMap(({ note }) => note ?? [])),
  ];
  const elsewhere = uses.map(({ pin }) => pin).filter((pin) => !isOnHeader(pin));
  return [
    ...notes.map((note) => t(`volts.${note}`)),
    ...(elsewhere.length > 0 ? [t('header.elsewhere', { pins: elsewhere.join(', ') })] : []),
    ...listSharedPins(uses, nodeId, context),
  ];
}

function listLegends(link: LinkType | undefined, rails: RailUse[], context: Context): string[] {
  const has = (start: string): boolean => rails.some(({ signal }) => signal.startsWith(start));
  const legends = {
    contrast: needsPotentiometer(link, context),
    resistor: has('A ') || has('LED'),
    transistor: has('A ') && !has('K '),
  };
  return Object.entries(legends).flatMap(([key, applies]) => (applies ? context.t(`header.${key}`) : []));
}

export const header: Part = {
  kind: 'part',
  when: (context) => ['i2c', 'gpio', 'spi', 'uart'].includes(wordIn(context, 'kind')),
  mount(form) {
    const view = element('div');
    form.onChange((context) => {
      const [link] = listLinks(context.values, context.profile);
      const [uses, rails] = [listPinUses(context.values, context.profile), listRailUses(link, context)];
      view.empty().append(
        listWarnings(uses, form.nodeId, context).map(warning),
        drawHeader(uses, rails, { isTrimmed: link?.kind === 'i2c' }),
        listLegends(link, rails, context).map((legend) => element('div', 'lcd-hint', legend)),
      );
    });
    return view;
  },
};
