import { toPin } from '../links/parse';
import { refuseRepeatedPins } from '../links/pins';
import { WIRING_SETTINGS } from '../links/settings';
import type { InputSpec } from '../ports/inputs';
import type { GpioLine } from '../ports/transfers';
import { InputError } from '../settings/errors';
import { choice, flag, flagOff, having, parsed, readSettings } from '../settings/schema';
import type { Source } from '../settings/source';
import type { Contacts } from './decoder';

const BUTTONS = ['up', 'down', 'left', 'right', 'select', 'back'] as const;

const pin = parsed<number, number | string>(toPin);

/** None is read from a message. */
export const KEYPAD = {
  upPin: pin,
  downPin: pin,
  leftPin: pin,
  rightPin: pin,
  selectPin: pin,
  backPin: pin,
  encoderA: pin,
  encoderB: pin,
  detent: choice(['full', 'half']),
  reverse: flagOff,
  pull: choice(['up', 'down', 'none']),
  plate: flagOff,
  navigate: having(flag, { fallback: true }),
  gpioDriver: WIRING_SETTINGS.gpioDriver,
  gpioChip: WIRING_SETTINGS.gpioChip,
};

/** In the order of the contacts. */
export const PIN_SETTINGS = [...BUTTONS.map((key) => `${key}Pin` as const), 'encoderA', 'encoderB'] as const;

export interface KeyPins {
  spec: InputSpec;
  contacts: Contacts;
}

/** Undefined where no pin is given. */
export function parseKeyPins(own: Source): KeyPins | undefined {
  const settings = readSettings(KEYPAD, { own });
  const lines = PIN_SETTINGS.flatMap((signal): GpioLine[] => {
    const number = settings[signal];
    return number === undefined ? [] : [{ pin: number, signal, start: 'input' }];
  });
  refuseRepeatedPins(lines);
  const hasKnob = settings.has('encoderA');
  if (hasKnob !== settings.has('encoderB')) {
    throw new InputError(`${hasKnob ? 'encoderB' : 'encoderA'} is missing: a knob needs both encoderA and encoderB`, {
      key: 'halfKnob',
    });
  }
  if (lines.length === 0) return undefined;
  return {
    spec: { driver: settings.gpioDriver, chip: settings.gpioChip, pull: settings.pull, lines },
    contacts: {
      buttons: BUTTONS.filter((key) => settings.has(`${key}Pin`)),
      knob: hasKnob ? { detent: settings.detent, reverse: settings.reverse } : undefined,
    },
  };
}
