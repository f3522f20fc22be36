import { InputError } from '../settings/errors';
import type { Drawing } from './command';
import { refuseOnLcd } from './command';
import { linesOf } from './lines';
import { atCursor, log, place } from './print-cells';
import { atDots, DOT_TEXT_SETTINGS } from './print-dots';

function endsWithLineBreak(payload: unknown): boolean {
  const last = typeof payload === 'string' ? payload.charCodeAt(payload.length - 1) : undefined;
  return [0x0a, 0x0d].includes(last ?? (payload instanceof Uint8Array ? payload.at(-1) : undefined) ?? 0);
}

export const print: Drawing = (stage, settings, payload) => {
  const { screen } = stage;
  refuseOnLcd(stage, settings, DOT_TEXT_SETTINGS, 'row and column');
  const mode = settings.choice('mode', ['place', 'cursor', 'log']);
  const dotSetting = DOT_TEXT_SETTINGS.find((name) => settings.has(name));
  if (dotSetting && mode !== 'place') throw new InputError(`${dotSetting} needs the mode place, but mode is ${mode}`);
  const lines = linesOf(stage, settings, payload);
  if (dotSetting) return atDots(stage, settings, lines);
  if (mode !== 'cursor') return (mode === 'log' ? log : place)(screen, settings, lines);
  const isText = settings.keyword('encoding', ['text', 'raw']) !== 'raw';
  return atCursor(screen, settings, lines, isText && endsWithLineBreak(payload));
};
