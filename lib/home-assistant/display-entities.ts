// The entities that every display has.
import { brightness } from '../actions/brightness';
import { page } from '../actions/page';
import { KEYS } from '../keys/key';
import { isTimedOut } from '../scene/light';
import { listDrawn, listTurning } from '../scene/pages';
import { formatChoices, invalid, isBlank } from '../settings/errors';
import { isObject, isRecord, type Source } from '../settings/source';
import { readWord, toBoolean, toNumber } from '../settings/values';
import { readJson } from '../text/message-data';
import type { Entity, EntitySource } from './entity';

export const KEY_EVENTS = 'key';

/** Home Assistant's full brightness, and full channel of a colour. */
const FULL = 255;

function readObject(payload: unknown): Source | undefined {
  const data = readJson(payload);
  return isRecord(data) && !ArrayBuffer.isView(data) ? data : undefined;
}

function describeNotify({ stage }: EntitySource, usualSeconds: number): Entity {
  return {
    key: 'notify',
    platform: 'notify',
    name: 'Notification',
    command(payload, mark) {
      const data = readObject(payload);
      const { message, seconds, priority } = data && 'message' in data ? data : ({ message: payload } as Source);
      const own = { action: 'alert', seconds: isBlank(seconds) ? usualSeconds : seconds, priority };
      if (isBlank(message)) throw invalid('message', message, 'the text to show');
      return stage.perform(page, { mark, own, payload: message });
    },
  };
}

/** It follows what was set, and the time-out, but not the light that an alert or a key lends for a while. */
function describeLight({ stage, panel }: EntitySource): Entity {
  const { light, now } = stage.scene;
  const { levels, color: colors } = panel.light;
  const mode = colors !== 'none' ? 'rgb' : levels === 'dimmed' || levels === 'quarters' ? 'brightness' : 'onoff';
  // Where the backlight has no switch, the text goes off instead.
  const hasSwitch = panel.glass !== 'lcd' || levels !== 'fixed';
  const isBlack = mode === 'rgb' && !light.color.some(Boolean);
  const isOn = light.power && !isBlack && (!hasSwitch || (light.level > 0 && !isTimedOut(light, now)));
  const [r, g, b] = light.color.map((channel) => Math.round(channel * FULL));
  const state = {
    state: isOn ? 'ON' : 'OFF',
    color_mode: mode,
    brightness: mode === 'onoff' ? undefined : Math.max(1, Math.round((light.lastLitLevel * FULL) / 100)),
    color: mode === 'rgb' ? { r, g, b } : undefined,
  };
  return {
    key: 'light',
    platform: 'light',
    name: 'Light',
    config: { schema: 'json', supported_color_modes: [mode], brightness: mode !== 'onoff' },
    state: JSON.stringify(state),
    command(payload, mark) {
      const { state = 'ON', brightness: asked, color } = readObject(payload) ?? { state: payload };
      const level = isBlank(asked)
        ? light.lastLitLevel
        : (100 * toNumber('brightness', asked, { min: 0, max: FULL })) / FULL;
      const rgb = isObject(color) ? [color.r, color.g, color.b] : (color ?? (isBlack ? 'white' : undefined));
      const on = { level, power: true, color: mode === 'rgb' ? rgb : undefined };
      const off = hasSwitch ? { level: 0 } : { power: false };
      return stage.perform(brightness, { mark, own: toBoolean('state', state) && level > 0 ? on : off });
    },
  };
}

function describePages({ stage }: EntitySource): Entity {
  const { pages } = stage.scene;
  const options = [...new Set([...listTurning(pages), ...listDrawn(pages), pages.shown])];
  return {
    key: 'page',
    platform: 'select',
    name: 'Page',
    config: { options },
    state: pages.shown,
    command(payload, mark) {
      const name = readWord(payload) ?? '';
      if (!options.includes(name)) throw invalid('the page', readWord(payload) ?? payload, formatChoices(options));
      return stage.perform(page, { mark, own: { action: 'show', page: name } });
    },
  };
}

export function listDisplayEntities(display: EntitySource, notifySeconds: number): Entity[] {
  return [
    describeNotify(display, notifySeconds),
    describeLight(display),
    describePages(display),
    { key: KEY_EVENTS, platform: 'event', name: 'Key', config: { event_types: KEYS }, state: null },
    {
      key: 'unreachable',
      platform: 'binary_sensor',
      name: 'Unreachable',
      config: { device_class: 'problem', entity_category: 'diagnostic' },
      state: display.health.state === 'error' ? 'ON' : 'OFF',
    },
  ];
}
