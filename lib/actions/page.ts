import { invalid } from '../settings/errors';
import { Settings } from '../settings/settings';
import { MAX_PAGES } from '../scene/book';
import { Page } from '../scene/page';
import { type Command, durationOf, pageNameOf, type Stage } from './command';
import { linesOf } from './lines';
import { print } from './print';

const USUAL_DURATION_MS = 5000;
const SHORTEST_ROTATION_MS = 50;

function toPageNames(name: string, value: unknown): string[] {
  const list: unknown =
    typeof value === 'string' ? value.split(/[,;\n]/, MAX_PAGES + 1).filter((page) => page.trim()) : value;
  if (!Array.isArray(list) || list.length === 0 || list.length > MAX_PAGES) {
    throw invalid(name, value, `a list of 1 to ${MAX_PAGES} page names`);
  }
  return [...new Set(list.map((page: unknown) => pageNameOf(new Settings({ page }))))];
}

function raiseAlert(stage: Stage, settings: Settings, payload: unknown, durationMs: number): void {
  const { screen } = stage;
  const priority = settings.number('priority') ?? 0;
  const page = new Page(screen.device.geometry);
  print(stage, settings, payload)(page);
  const lines = linesOf(stage, settings, payload).slice(0, screen.device.geometry.rows);
  const identity = JSON.stringify([priority, lines.map((line) => line?.cells())]);
  screen.alerts.raise({ page, identity, priority, durationMs: durationMs || Infinity }, screen.now);
}

export const page: Command = (stage, settings, payload) => {
  const { book, alerts, lighting, now } = stage.screen;
  const action = settings.choice('action', ['show', 'next', 'previous', 'rotate', 'alert', 'dismiss']);
  const durationMs = (): number => durationOf(settings, 'seconds') ?? USUAL_DURATION_MS;
  const order = (): string[] | undefined => settings.parse('pages', toPageNames);
  if (action === 'show') book.show(pageNameOf(settings), now);
  if (action === 'next' || action === 'previous') book.turn(action === 'next' ? 1 : -1, now, order());
  if (action === 'rotate') book.rotate(durationMs() && Math.max(durationMs(), SHORTEST_ROTATION_MS), now, order());
  if (action === 'dismiss') alerts.dismiss(now);
  if (action === 'alert') {
    raiseAlert(stage, settings, payload, durationMs());
    lighting.wake(now);
  }
  return undefined;
};
