import type { GpioLine, PortSpec } from '../ports/transfers';
import type { Wiring } from './wiring';

/** The header pins that a wiring drives or senses itself, in the order of their bits. */
export function gpioLinesOf(wiring: Wiring): GpioLine[] {
  const lines: GpioLine[] = [];
  const add = (signal: string, pin: number | undefined, start: GpioLine['start'] = 'low'): void => {
    if (pin !== undefined) lines.push({ pin, signal, start });
  };
  if (wiring.kind === 'spi') add('RS', wiring.rs);
  if (wiring.kind === 'gpio') {
    const i80 = wiring.handshake === 'i80';
    add('RS', wiring.rs);
    wiring.data.forEach((pin, n) => add(`D${8 - wiring.data.length + n}`, pin));
    add(i80 ? '/WR' : 'R/W', wiring.rw, i80 ? 'high' : 'low');
    add(i80 ? '/RD' : 'E', wiring.e, i80 ? 'high' : 'low');
    add('E2', wiring.e2);
  }
  add('backlight', wiring.backlight, 'high');
  add('reset', wiring.reset, 'high');
  add('busy', wiring.busy, 'input');
  return lines;
}

export function portSpecOf(wiring: Wiring): PortSpec {
  const spec: PortSpec = {};
  const lines = gpioLinesOf(wiring);
  if (lines.length > 0) spec.gpio = { driver: wiring.gpioDriver, chip: wiring.gpioChip, lines };
  if (wiring.pwm) spec.pwm = wiring.pwm;
  if (wiring.kind === 'i2c') spec.i2c = { bus: wiring.bus, address: wiring.address };
  if (wiring.kind === 'spi') spec.spi = { bus: wiring.bus, chipSelect: wiring.chipSelect, speedHz: wiring.speedHz };
  if (wiring.kind === 'uart') spec.uart = { path: wiring.path, baud: wiring.baud };
  return spec;
}
