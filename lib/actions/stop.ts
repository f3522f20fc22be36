// What a display is left showing when it stops.
import { createPages, MAIN_PAGE } from '../scene/pages';
import type { Scene } from '../scene/scene';
import { choice, parsed, readSettings, type Values } from '../settings/schema';
import { formatLines, type TextLine } from '../text/formatter';
import { readText } from '../text/message-data';
import { type ActionContext, paintPage } from './action';
import { toLines } from './lines';
import { printText, TEXT } from './print-text';

export const STOP = {
  onStop: choice(['keep', 'clear', 'off', 'text']),
  stopText: parsed<(TextLine | null)[]>((name, value) => formatLines(readText(value, name) ?? value)),
};

export type Stop = Pick<Values<typeof STOP>, 'onStop' | 'stopText'>;

/** The scene itself is left whole, so that it can be resumed. */
export function createPartingScene(context: ActionContext, { onStop, stopText = [] }: Stop): Scene {
  const { scene, panel } = context;
  const unattended = { ...scene, cover: undefined, openMenu: undefined };
  if (onStop === 'keep') return unattended;
  const light = { ...scene.light, litUntil: undefined };
  if (onStop === 'off') return { ...unattended, alerts: [], light: { ...light, power: false, level: 0 } };
  const parting = { ...context, scene: { ...unattended, alerts: [], light, pages: createPages(panel.grid) } };
  const text = { lines: toLines(parting, onStop === 'text' ? stopText : []), hasLineEnd: false };
  paintPage(parting, MAIN_PAGE, printText(parting, readSettings(TEXT, { own: {}, panel }), text));
  return parting.scene;
}
