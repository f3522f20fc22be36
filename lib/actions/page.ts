import { MAIN_PAGE, MAX_PAGES, removePage, showPage, startRotation, stepPage } from '../scene/pages';
import { invalid, isBlank } from '../settings/errors';
import { choice, having, parsed, seconds, type Values } from '../settings/schema';
import { readText } from '../text/message-data';
import { type Action, type ActionContext, type Input, leaveOut, PAGE, toPageName } from './action';
import { ALERT, prepareAlert, prepareAlertWhile, prepareDismissal } from './alert';
import { normalizeText } from './print-text';

const SHORTEST_ROTATION_MS = 50;

function toPageNames(name: string, value: unknown): string[] {
  const typed = readText(value, name)?.split(/[,;\n]/, MAX_PAGES + 1);
  const list: unknown = typed?.filter((page) => page.trim()) ?? value;
  if (!Array.isArray(list) || list.length === 0 || list.length > MAX_PAGES) {
    throw invalid(name, value, `a list of 1 to ${MAX_PAGES} page names`, {
      key: 'pageNames',
      values: { most: MAX_PAGES },
    });
  }
  return [...new Set(list.map((page: unknown) => (isBlank(page) ? MAIN_PAGE : toPageName('page', page))))];
}

const schema = {
  action: choice(['show', 'next', 'previous', 'rotate', 'remove', 'alert', 'alert-while', 'dismiss']),
  ...PAGE,
  pages: parsed<string[], string | readonly string[]>(toPageNames),
  seconds: having(seconds, { fallback: 5 }),
  ...ALERT,
};

/** A period of 0 stops it. */
function prepareRotation({ scene, panel, mark }: ActionContext, { seconds, pages: order }: Values<typeof schema>) {
  const everyMs = Math.max(1000 * seconds, SHORTEST_ROTATION_MS);
  return (): void => {
    if (seconds > 0) startRotation(scene, panel.grid, { owner: mark.owner, everyMs, order });
    else scene.pages.rotation = undefined;
  };
}

function prepareChange(context: ActionContext, settings: Values<typeof schema>, input: Input): () => void {
  const { scene, panel } = context;
  const { action } = settings;
  if (action === 'alert') return prepareAlert(context, settings, input, 1000 * settings.seconds);
  if (action === 'alert-while') return prepareAlertWhile(context, settings, input);
  if (action === 'dismiss') return prepareDismissal(context, settings);
  if (action === 'rotate') return prepareRotation(context, settings);
  if (action === 'next' || action === 'previous') {
    const order = settings.pages;
    return () => stepPage(scene, panel.grid, action === 'next' ? 1 : -1, order);
  }
  const name = settings.page;
  return () => (action === 'show' ? showPage : removePage)(scene, panel.grid, name);
}

const TURNING_ACTIONS: readonly string[] = ['show', 'next', 'previous', 'rotate'];

/** By action, where the node names one that leaves something behind. */
const UNUSED_SETTINGS: Partial<Record<string, string[]>> = {
  rotate: ['page', ...Object.keys(ALERT)],
  alert: ['page', 'pages'],
  'alert-while': ['page', 'pages', 'seconds'],
};

export const page: Action<typeof schema> = {
  schema,
  normalize: (settings, panel) => ({
    ...normalizeText(settings, panel),
    ...leaveOut(UNUSED_SETTINGS[settings.action]),
  }),
  prepare(context, settings, input) {
    const change = prepareChange(context, settings, input);
    return () => {
      change();
      if (TURNING_ACTIONS.includes(settings.action)) context.scene.pages.chosenBy = context.mark.owner;
      return {};
    };
  },
};
