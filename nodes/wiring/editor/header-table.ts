// The Pi's 40-pin header, with what is wired to each pin.
import type { Panel } from '../../../lib/panel/panel';
import { element } from '../../editor/elements';
import { createTranslator } from '../../editor/strings';
import { type PinUse, signalsOn } from './pins';

/** By physical number from 1, two to a row: a BCM number, or a rail. */
const HEADER = [
  ...['3.3 V', '5 V', 2, '5 V', 3, 'GND', 4, 14, 'GND', 15, 17, 18, 27, 'GND', 22, 23, '3.3 V', 24, 10, 'GND'],
  ...[9, 25, 11, 8, 'GND', 7, 0, 1, 5, 'GND', 6, 12, 13, 'GND', 19, 16, 26, 20, 'GND', 21],
];

/** A wire to a supply or to ground. */
export interface RailUse {
  signal: string;
  to: Panel['supply'] | 'ground';
}

const t = createTranslator('lcd-wiring');

export const isOnHeader = (pin: number): boolean => HEADER.includes(pin);

/** Each wire has a pin of its rail to itself, until the last, which takes the rest. */
function listSignals(index: number, uses: PinUse[], rails: RailUse[]): string[] {
  const pin = HEADER[index];
  if (typeof pin === 'number') return signalsOn(pin, uses);
  const wires = rails.filter(({ to }) => pin === (to === 'ground' ? 'GND' : `${to} V`)).map(({ signal }) => signal);
  const earlier = HEADER.slice(0, index).filter((other) => other === pin).length;
  return wires.slice(earlier, HEADER.includes(pin ?? '', index + 1) ? earlier + 1 : undefined);
}

/** From the outside in: the module's signal, the Pi's name for the pin, its physical number. */
function drawPin(index: number, signals: string[]): JQuery[] {
  const pin = HEADER[index];
  const isGpio = typeof pin === 'number';
  const use = isGpio ? (signals.length > 1 ? 'clash' : 'used') : pin === 'GND' ? 'ground' : 'supply';
  const parts = { signal: signals.join(isGpio ? ' + ' : ', '), name: isGpio ? `GPIO ${pin}` : pin, number: index + 1 };
  return Object.entries(parts).map(([part, text]) =>
    element('td', `lcd-pin-${part}`)
      .attr({ 'data-pin': index + 1, 'data-state': signals.length > 0 ? use : 'free' })
      .append(element('span', '', String(text))),
  );
}

/** With `isTrimmed`, it ends a row after the last pin in use. */
export function drawHeader(uses: PinUse[], rails: RailUse[], { isTrimmed = false } = {}): JQuery {
  const signals = HEADER.map((_, index) => listSignals(index, uses, rails));
  const pins = signals.map((onPin, index) => drawPin(index, onPin));
  const lastRow = isTrimmed ? Math.floor(signals.findLastIndex((onPin) => onPin.length > 0) / 2) + 1 : Infinity;
  const rows = Array.from({ length: Math.min(HEADER.length / 2, lastRow + 1) }, (_, n) =>
    element('tr').append(pins[2 * n] ?? [], pins[2 * n + 1]?.toReversed() ?? []),
  );
  const titles = ['signal', 'name', 'number'].map((part) => t(`header.${part}`));
  const head = element('tr').append([...titles, ...titles.toReversed()].map((title) => element('th', '', title)));
  return element('table', 'lcd-header').append(element('caption', '', t('header.caption')), head, rows);
}
