import { toColor } from '../input/color';
import { InputError, invalid } from '../input/errors';
import type { Settings } from '../input/settings';
import { booleanOf, numberOf, wordOf } from '../input/values';
import { type Command, durationOf } from './command';

/** An inject node's usual payload, the time in milliseconds, is far above this. */
const TIMESTAMPS_FROM = 1e9;

function levelIn(value: unknown): number | undefined {
  const switched = booleanOf(value);
  return numberOf(wordOf(value)?.replace(/\s*%$/, '')) ?? (switched === undefined ? undefined : switched ? 100 : 0);
}

function toLevel(name: string, value: unknown): number {
  const level = levelIn(value);
  if (level !== undefined && level >= 0 && level <= 100) return level;
  throw invalid(name, value, 'a level from 0 to 100, on or off');
}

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
