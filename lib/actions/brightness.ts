import { toColor } from '../settings/color';
import { InputError } from '../settings/errors';
import { levelIn, toLevel } from '../settings/level';
import type { Settings } from '../settings/settings';
import { type Command, durationOf } from './command';

/** An inject node's usual payload, the time in milliseconds, is far above this. */
const TIMESTAMPS_FROM = 1e9;

/** Beside another setting, a payload that is no level at all is only the trigger. */
function levelOf(settings: Settings, payload: unknown): number | undefined {
  if (settings.has('level')) return settings.parse('level', toLevel);
  const isTrigger = (levelIn(payload) ?? Infinity) > TIMESTAMPS_FROM;
  if (isTrigger && ['power', 'color', 'timeout'].some((name) => settings.has(name))) return undefined;
  return toLevel('level (msg.payload)', payload);
}

export const brightness: Command = ({ screen, link, isSimulated }, settings, payload) => {
  const change = {
    level: levelOf(settings, payload),
    power: settings.boolean('power'),
    color: settings.parse('color', toColor),
    idleMs: durationOf(settings, 'timeout'),
  };
  if (change.color && !link.hasColor && !isSimulated) {
    throw new InputError('color needs an RGB backlight: the backpack rgb-plate, or a map with red, green and blue');
  }
  screen.lighting.change(change, screen.now);
  return undefined;
};
