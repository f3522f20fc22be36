// The Pi's 40-pin header with the module's signals on it, and what to beware of when connecting them.
import { readBoolean } from '../../../lib/settings/values';
import { element, warning } from '../../editor/elements';
import { wordIn } from '../../editor/form/fields';
import type { Context, Part } from '../../editor/form/model';
import { listConfigNodes, findProfile, findWiredDisplay, toText } from '../../editor/saved';
import { createTranslator } from '../../editor/strings';
import { type PinUse, listPinUses, signalsOn } from './pins';

/** By physical number from 1, two to a row: a BCM number, or a supply. */
const HEADER = [
  ...['3.3 V', '5 V', 2, '5 V', 3, 'GND', 4, 14, 'GND', 15, 17, 18, 27, 'GND', 22, 23, '3.3 V', 24, 10, 'GND'],
  ...[9, 25, 11, 8, 'GND', 7, 0, 1, 5, 'GND', 6, 12, 13, 'GND', 19, 16, 26, 20, 'GND', 21],
];

/** A wire that goes to a supply and not to a GPIO pin. */
export interface Tie {
  signal: string;
  to: 3.3 | 5 | 'ground';
}

const SUPPLY_PINS = { 3.3: 1, 5: 2, ground: 6 };

export const isOnHeader = (pin: number): boolean => HEADER.includes(pin);

type Supplies = Partial<Record<number, string>>;

const listTies = ({ panel }: Context): Tie[] => [
  { signal: 'VCC', to: panel?.supply === 3.3 ? 3.3 : 5 },
  { signal: 'GND', to: 'ground' },
];

/** From the outside in: the module's signal, the Pi's name for the pin, its physical number. */
function pinCells(physical: number, uses: PinUse[], supplies: Supplies): JQuery[] {
  const pin = HEADER[physical - 1];
  const signals = typeof pin === 'number' ? signalsOn(pin, uses) : [supplies[physical] ?? []].flat();
  const state =
    signals.length > 1 ? 'clash' : signals.length === 0 ? 'free' : typeof pin === 'number' ? 'used' : 'supply';
  const parts = {
    signal: signals.join(' + '),
    name: typeof pin === 'number' ? `GPIO ${pin}` : pin,
    number: String(physical),
  };
  return Object.entries(parts).map(([part, text]) =>
    element('td', `lcd-pin-${part}`)
      .attr({ 'data-pin': physical, 'data-state': state })
      .append(element('span', '', text)),
  );
}

export function drawHeader(uses: PinUse[], ties: Tie[]): JQuery {
  const t = createTranslator('lcd-wiring');
  const supplies = Object.fromEntries(ties.map(({ signal, to }) => [SUPPLY_PINS[to], signal]));
  const titles = ['signal', 'name', 'number'].map((part) => t(`header.${part}`));
  const head = element('tr').append([...titles, ...titles.toReversed()].map((title) => element('th', '', title)));
  const rows = Array.from({ length: HEADER.length / 2 }, (_, n) =>
    element('tr').append(pinCells(2 * n + 1, uses, supplies), pinCells(2 * n + 2, uses, supplies).reverse()),
  );
  return element('table', 'lcd-header').append(element('caption', '', t('header.caption')), head, rows);
}

function sharedPins(uses: PinUse[], nodeId: string, { t }: Context): string[] {
  const others = listConfigNodes('lcd-wiring').filter(({ id, users }) => id !== nodeId && users?.length);
  return others.flatMap((other) => {
    const theirs = listPinUses(other, findProfile(findWiredDisplay(other.id)));
    const shared = uses.filter((use) => theirs.some(({ pin, setting }) => pin === use.pin && (setting ?? use.setting)));
    const pins = shared.map(({ pin }) => pin).join(', ');
    return pins ? [t('header.shared', { pins, wiring: toText(other.name) || other.id })] : [];
  });
}

function warnings(uses: PinUse[], nodeId: string, context: Context): string[] {
  const { t, values, profile } = context;
  const kind = wordIn(context, 'kind');
  const drivesThePi = kind !== 'i2c' && kind !== 'spi' && readBoolean(values.readBack) === true;
  const elsewhere = uses.filter(({ pin }) => !isOnHeader(pin)).map(({ pin }) => pin);
  return [
    t(drivesThePi ? 'volts.readBack' : `volts.${kind}`),
    ...(profile?.driver.notes ?? []).map((note) => t(`volts.${note}`)),
    ...(uses.some(({ setting }) => setting === 'busy') ? [t('volts.busy')] : []),
    ...(elsewhere.length > 0 ? [t('header.elsewhere', { pins: elsewhere.join(', ') })] : []),
    ...sharedPins(uses, nodeId, context),
  ];
}

export const header: Part = {
  kind: 'part',
  when: (context) => ['i2c', 'gpio', 'spi', 'uart'].includes(wordIn(context, 'kind')),
  mount(form) {
    const view = element('div');
    form.onChange((context) => {
      const uses = listPinUses(context.values, context.profile);
      view.empty().append(warnings(uses, form.nodeId, context).map(warning), drawHeader(uses, listTies(context)));
    });
    return view;
  },
};
