// Puts a text on a page: what lcd-print and alerts share.
import type { Panel } from '../panel/panel';
import { InputError } from '../settings/errors';
import { choice, type Values } from '../settings/schema';
import type { Source } from '../settings/source';
import { type ActionContext, FIELD, type Painter, readRegion, requireDots } from './action';
import { ENCODING, type Text } from './lines';
import { atCursor, log, place } from './print-cells';
import { atDots, DOT_TEXT } from './print-dots';
import { TEXT_LAYOUT, normalizeTextLayout } from './text-layout';

const MODES = { place, cursor: atCursor, log };
const DOT_SETTINGS = ['x', 'y', 'font'] as const;

export const TEXT = { mode: choice(['place', 'cursor', 'log']), ...FIELD, ...TEXT_LAYOUT, ...ENCODING, ...DOT_TEXT };

export function printText(context: ActionContext, settings: Values<typeof TEXT>, text: Text): Painter {
  requireDots(context.panel, settings, DOT_SETTINGS, 'row and column');
  const { mode } = settings;
  const dotSetting = DOT_SETTINGS.find((name) => settings.has(name));
  if (dotSetting && mode !== 'place') throw new InputError(`${dotSetting} needs the mode place, but mode is ${mode}`);
  return (dotSetting ? atDots : MODES[mode])(context, settings, text);
}

export function normalizeText(settings: Values<typeof TEXT>, panel: Panel): Source {
  const layout = normalizeTextLayout(
    settings,
    settings.mode === 'place' && settings.has('row', 'x', 'y') ? 'clip' : 'wrap',
  );
  if (settings.has(...DOT_SETTINGS)) return { ...layout, font: settings.font ?? panel.dots?.cellFont };
  const { width } = readRegion(settings, panel.grid);
  return { ...layout, width, font: undefined, spacing: undefined, charset: undefined };
}
