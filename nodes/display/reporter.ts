// Tells the open editors what the displays show. With none open, it does nothing.
import type { NodeAPI } from 'node-red';
import { type DisplayReport, IDS_TOPIC, REPORTS_TOPIC, WATCH_TOPIC, type Watch } from '../../lib/preview/report';
import type { Glass } from '../../lib/preview/glass';
import { listDrawn } from '../../lib/scene/pages';
import { describeError } from '../../lib/settings/errors';
import type { DisplayHost } from '../runtime/display-host';

/** Timers may fire a little early, and ten a second is a limit. */
const PERIOD_MS = 105;

interface Entry {
  stopListening(): void;
  /** Undefined once it is out of date. */
  glass?: Glass;
  /** Its report may differ from the one last sent. */
  isTouched: boolean;
  sent?: string;
}

interface CommsEvent {
  session: string;
  data?: Partial<Watch> | null;
}

function createReport({ id, z, name = '', display, problem, problemStatus }: DisplayHost, entry: Entry): DisplayReport {
  const blank = { id, name, flow: z, model: '', connection: '', simulated: false, pages: [], glass: null };
  if (!display) return { ...blank, state: 'error', cause: problem, status: problemStatus };
  const { connection, health, stage } = display;
  const known = { ...blank, model: connection.model, connection: connection.description };
  try {
    entry.glass ??= display.glass();
  } catch (error) {
    return { ...known, state: 'error', cause: `Its picture cannot be drawn: ${describeError(error)}` };
  }
  const { pages } = stage.scene;
  const names = [...new Set([...listDrawn(pages), pages.shown])];
  return {
    ...known,
    ...health,
    simulated: connection.isSimulated,
    page: pages.shown,
    pages: names,
    glass: entry.glass,
  };
}

export class Reporter {
  private readonly entries = new Map<DisplayHost, Entry>();
  private readonly editors = new Set<string>();
  /** The list of displays has changed, or an editor is waiting for a sign of life. */
  private isListDue = false;
  private timer?: NodeJS.Timeout;

  constructor(private readonly RED: NodeAPI) {
    RED.events.on(`comms:message:${WATCH_TOPIC}`, (event: CommsEvent) => this.answer(event));
    RED.events.on('comms:connection-added', ({ session }: CommsEvent) => this.editors.add(session));
    RED.events.on('comms:connection-removed', ({ session }: CommsEvent) => this.editors.delete(session));
  }

  add(host: DisplayHost): void {
    const { display } = host;
    const touch = (): void => {
      entry.isTouched = true;
      this.publishSoon();
    };
    const outdate = (): void => {
      entry.glass = undefined;
      touch();
    };
    const stopListening = () => display?.off('glass', outdate).off('health', outdate).off('scene', touch);
    const entry: Entry = { stopListening, isTouched: true };
    display?.on('glass', outdate).on('health', outdate).on('scene', touch);
    this.entries.set(host, entry);
    this.isListDue = true;
    this.publishSoon();
  }

  remove(host: DisplayHost): void {
    this.entries.get(host)?.stopListening();
    this.entries.delete(host);
    this.isListDue = true;
    this.publishSoon();
  }

  listReports(): DisplayReport[] {
    return Array.from(this.entries, ([host, entry]) => createReport(host, entry));
  }

  private answer({ session, data }: CommsEvent): void {
    // An editor from which the package was installed connected before this was listening.
    this.editors.add(session);
    if (data?.wantsAll) {
      for (const entry of this.entries.values()) Object.assign(entry, { isTouched: true, sent: undefined });
    }
    this.isListDue = true;
    this.publishSoon();
  }

  private publishSoon(): void {
    if (this.editors.size === 0) return;
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      try {
        if (this.editors.size > 0) this.publish();
      } catch (error) {
        this.RED.log.warn(`The lcd sidebar cannot be updated: ${describeError(error)}`);
      }
    }, PERIOD_MS).unref();
  }

  private publish(): void {
    const reports = [...this.entries].flatMap(([host, entry]) => {
      if (!entry.isTouched) return [];
      const [report, before] = [createReport(host, entry), entry.sent];
      Object.assign(entry, { isTouched: false, sent: JSON.stringify(report) });
      return entry.sent === before ? [] : report;
    });
    const { comms } = this.RED;
    if (reports.length > 0) comms.publish(REPORTS_TOPIC, reports, false);
    if (this.isListDue)
      comms.publish(
        IDS_TOPIC,
        Array.from(this.entries.keys(), ({ id }) => id),
        false,
      );
    this.isListDue = false;
  }
}
