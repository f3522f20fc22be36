// Raising and ending alerts.
import { addAlert, type Alert, hasId } from '../scene/alerts';
import { flag, having, number, shortText, type Values } from '../settings/schema';
import { readWord } from '../settings/values';
import type { ActionContext, Input } from './action';
import { layOutAlert } from './alert-frame';
import { mustache, readPrintable } from './lines';
import { TEXT } from './print-text';

const LONGEST_KEPT_TEXT = 1024;
const RAISING_WORDS = ['true', 'on', 'open', '1'];
const ENDING_WORDS = ['false', 'off', 'closed', '0'];

export const ALERT = {
  ...TEXT,
  priority: having(number(), { fallback: 0 }),
  alertText: having(mustache, { nodeOnly: true }),
  alertId: shortText,
  acknowledge: having(flag, { fallback: true, nodeOnly: true }),
};

type Settings = Values<typeof ALERT>;

function createAlert(context: ActionContext, settings: Settings, input: Input, durationMs: number): Alert {
  const { panel, mark } = context;
  const { priority, alertText: source, alertId: id, acknowledge: canAcknowledge } = settings;
  const content = readPrintable(context, settings, input, source === undefined ? undefined : { source, isOwn: true });
  const seen = content.lines.slice(0, panel.grid.rows).map((line) => line?.text ?? '');
  // A copy, since a slice would keep the whole of a long text alive.
  const text = Array.from(seen.join('\n').slice(0, LONGEST_KEPT_TEXT)).join('');
  return {
    owner: mark.owner,
    ...layOutAlert(context, settings, content),
    id,
    text,
    priority,
    canAcknowledge,
    durationMs,
  };
}

function raise({ scene }: ActionContext, alert: Alert): void {
  scene.alerts = addAlert(scene.alerts, alert);
  scene.light.wokenAt = scene.now;
}

export function prepareAlert(context: ActionContext, settings: Settings, input: Input, durationMs: number): () => void {
  const alert = createAlert(context, settings, input, durationMs || Infinity);
  return () => raise(context, alert);
}

/** An alert that stands while the payloads of its topic say so. A sensor that repeats itself does not restart it. */
export function prepareAlertWhile(context: ActionContext, settings: Settings, input: Input): () => void {
  const { scene, mark } = context;
  const word = readWord(input.payload) ?? '';
  const topic = input.topic === undefined || input.topic === null ? '' : shortText.parse('topic', input.topic);
  const isSame = (alert: Alert): boolean => alert.owner === mark.owner && alert.topic === topic;
  const alert = RAISING_WORDS.includes(word)
    ? { ...createAlert(context, settings, input, Infinity), topic }
    : undefined;
  return () => {
    if (ENDING_WORDS.includes(word)) scene.alerts = scene.alerts.filter((old) => !isSame(old));
    const standing = scene.alerts.find(isSame);
    if (alert && (standing?.text !== alert.text || standing.priority !== alert.priority)) raise(context, alert);
  };
}

/** Without an id, the one in front. */
export function prepareDismissal({ scene }: ActionContext, { alertId }: Settings): () => void {
  return () => {
    scene.alerts = scene.alerts.filter((alert, n) => (alertId === undefined ? n > 0 : !hasId(alert, alertId)));
  };
}
