import type { Color } from '../panel/frame';
import { changeLight } from '../scene/light';
import { toColor } from '../settings/color';
import { InputError } from '../settings/errors';
import { readLevel, toLevel } from '../settings/level';
import { flag, parsed, seconds, type Values } from '../settings/schema';
import type { Action } from './action';

/** An inject node's usual payload, the time in milliseconds, is far above this. */
const TIMESTAMPS_FROM = 1e9;

const schema = {
  level: parsed<number, number | boolean | string>(toLevel),
  power: flag,
  color: parsed<Color, string | readonly number[]>(toColor),
  timeout: seconds,
};

/** Beside another setting, a payload that is no level at all is only the trigger. */
function findLevel(settings: Values<typeof schema>, payload: unknown): number | undefined {
  if (settings.has('level')) return settings.level;
  const isTrigger = (readLevel(payload) ?? Infinity) > TIMESTAMPS_FROM;
  return isTrigger && settings.has('power', 'color', 'timeout') ? undefined : toLevel('level (msg.payload)', payload);
}

export const brightness: Action<typeof schema> = {
  schema,
  prepare({ scene, panel, mark, isSimulated }, settings, { payload }) {
    const level = findLevel(settings, payload);
    const { power, color, timeout } = settings;
    if (color && panel.light.color === 'none' && !isSimulated) {
      throw new InputError(
        'color needs an RGB backlight: a module that has one, the backpack rgb-plate, or a map with red, green and blue',
      );
    }
    return () => {
      changeLight(scene.light, { level, power, color }, scene.now);
      if (timeout !== undefined) scene.light.timeout = timeout ? { owner: mark.owner, ms: timeout * 1000 } : undefined;
      return {};
    };
  },
};
