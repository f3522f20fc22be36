// The header pins that a link drives or senses itself.
import type { GpioLine } from '../ports/transfers';
import { InputError, isBlank } from '../settings/errors';
import type { Source } from '../settings/source';
import { toPin } from './parse';

export interface PinRole {
  /** The setting that holds its BCM number. */
  setting: string;
  /** The module's name for it. */
  signal: string;
  /** What is printed beside it on a board, where that is not `signal`. */
  label?: string;
  /** Low, unless given. */
  start?: GpioLine['start'];
  isRequired?: boolean;
  /** Where it must be wired to if it has no pin. */
  tiedTo?: 'supply' | 'ground';
  /** What to beware of where it is wired: a key below `volts` in the catalogue of lcd-wiring. */
  note?: string;
  /** For a setting that holds several pins. */
  parse?(source: Source): GpioLine[];
}

export const RESET_PIN: PinRole = { setting: 'reset', signal: 'reset', label: 'RESET', start: 'high' };
/** High while the module is busy. */
export const BUSY_PIN: PinRole = { setting: 'busy', signal: 'busy', label: 'BUSY', start: 'input', note: 'busy' };
export const BACKLIGHT_PIN: PinRole = {
  setting: 'backlight',
  signal: 'backlight',
  label: 'LED',
  start: 'high',
  note: 'backlight',
};

/** None for an optional pin that is blank. */
export function parsePinRole(role: PinRole, source: Source): GpioLine[] {
  const { setting, signal, start = 'low', isRequired } = role;
  if (role.parse) return role.parse(source);
  return isBlank(source[setting]) && !isRequired ? [] : [{ pin: toPin(setting, source[setting]), signal, start }];
}

/** The bit of the first line that carries one of these signals; 0 where none is wired. */
export function findLineMask(lines: readonly GpioLine[], ...signals: string[]): number {
  const index = lines.findIndex(({ signal }) => signals.includes(signal));
  return index < 0 ? 0 : 1 << index;
}

export function refuseRepeatedPins(lines: readonly GpioLine[]): void {
  for (const line of lines) {
    const first = lines.find(({ pin }) => pin === line.pin) ?? line;
    if (first === line) continue;
    throw new InputError(`GPIO pin ${line.pin} is listed twice, for ${first.signal} and ${line.signal}`, {
      key: 'pinTwice',
      values: { pin: line.pin, first: first.signal, second: line.signal },
    });
  }
}
