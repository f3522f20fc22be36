// The deployed displays, live from the runtime.
import { CHANGES_TOPIC, type Changes, type DisplayReport, WATCH_TOPIC, type Watch } from '../../../lib/preview/report';

/** Node-RED does not tell when its connection is lost, so the server is asked for a sign of life this often. */
const ASK_MS = 2000;
const MOST_UNANSWERED = 2;

/** A display that has not changed keeps its very report. While the server is away, they are the last known. */
type Listener = (reports: DisplayReport[], isAway: boolean) => void;

const listeners = new Set<Listener>();
let reports: DisplayReport[] = [];
/** Whether every change since the last full list has arrived. */
let isComplete = false;
let unanswered = 0;
let timer: number | undefined;

const isAway = (): boolean => unanswered > MOST_UNANSWERED;

function tell(): void {
  for (const listener of listeners) listener(reports, isAway());
}

function send(watch: Watch): void {
  RED.comms.send(WATCH_TOPIC, watch);
}

function ask(): void {
  send({ wantsAll: !isComplete });
  if (++unanswered === MOST_UNANSWERED + 1) tell();
}

function askForAll(): void {
  isComplete = false;
  send({ wantsAll: true });
}

const receive: CommsListener = (_topic, data) => {
  const changes = data as Changes;
  const known = new Map([...reports, ...changes.reports].map((report) => [report.id, report]));
  const isNews = isAway() || changes.reports.length > 0 || changes.ids.length !== reports.length;
  reports = changes.ids.flatMap((id) => known.get(id) ?? []);
  isComplete ||= changes.reports.length === changes.ids.length;
  unanswered = 0;
  if (isNews) tell();
};

function start(): void {
  RED.comms.subscribe(CHANGES_TOPIC, receive);
  RED.comms.on('connect', askForAll);
  timer = window.setInterval(ask, ASK_MS);
  askForAll();
}

function stop(): void {
  RED.comms.unsubscribe(CHANGES_TOPIC, receive);
  RED.comms.off('connect', askForAll);
  window.clearInterval(timer);
}

/** Calls `listener` with what is known, and after every change, until the returned function is called. */
export function watchDisplays(listener: Listener): () => void {
  if (listeners.size === 0) start();
  listeners.add(listener);
  // Not at once: a form that is being built cannot be read yet.
  queueMicrotask(() => listeners.has(listener) && listener(reports, isAway()));
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) stop();
  };
}
