// The deployed displays, live from the runtime.
import { type DisplayReport, IDS_TOPIC, REPORTS_TOPIC, WATCH_TOPIC, type Watch } from '../../../lib/preview/report';

/** Node-RED does not tell when its connection is lost, so the server is asked for a sign of life this often. */
const ASK_MS = 2000;
const MOST_UNANSWERED = 2;

/** A display that has not changed keeps its very report. While the server is away, they are the last known. */
type Listener = (reports: DisplayReport[], isAway: boolean) => void;

const listeners = new Set<Listener>();
let reports: DisplayReport[] = [];
/** The ids whose every change has arrived. */
const followed = new Set<string>();
/** Whether that is all of them. */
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
  followed.clear();
  send({ wantsAll: true });
}

const receiveReports: CommsListener = (_topic, data) => {
  const changed = data as DisplayReport[];
  reports = [...new Map([...reports, ...changed].map((report) => [report.id, report])).values()];
  for (const { id } of changed) followed.add(id);
  unanswered = 0;
  tell();
};

const receiveIds: CommsListener = (_topic, data) => {
  const ids = data as string[];
  const listed = ids.flatMap((id) => reports.find((report) => report.id === id) ?? []);
  const isNews = isAway() || listed.length !== reports.length || listed.some((report, n) => report !== reports[n]);
  reports = listed;
  isComplete = ids.every((id) => followed.has(id));
  unanswered = 0;
  if (isNews) tell();
};

function start(): void {
  RED.comms.subscribe(REPORTS_TOPIC, receiveReports);
  RED.comms.subscribe(IDS_TOPIC, receiveIds);
  RED.comms.on('connect', askForAll);
  timer = window.setInterval(ask, ASK_MS);
  askForAll();
}

function stop(): void {
  RED.comms.unsubscribe(REPORTS_TOPIC, receiveReports);
  RED.comms.unsubscribe(IDS_TOPIC, receiveIds);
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
