// Tells the editor's sidebar what every display shows.
import type { NodeAPI } from 'node-red';
import type { DisplayReport } from '../../lib/preview/glass';
import type { DisplayHost } from '../runtime/display-host';

const TOPIC = 'lcd/displays';
/** Timers may fire a little early, and ten a second is a limit. */
const PERIOD_MS = 105;

function reportOf({ id, name = '', display, problem }: DisplayHost): DisplayReport {
  if (!display)
    return { id, name, model: '', connection: '', simulated: false, state: 'error', cause: problem, glass: null };
  const { connection, health } = display;
  return {
    id,
    name,
    model: connection.model,
    connection: connection.description,
    simulated: connection.isSimulated,
    ...health,
    glass: display.glass(),
  };
}

export class Reporter {
  /** Each display with its last report, or undefined once that is out of date. */
  private readonly hosts = new Map<DisplayHost, DisplayReport | undefined>();
  private timer?: NodeJS.Timeout;

  constructor(private readonly RED: NodeAPI) {}

  add(host: DisplayHost): void {
    const outdate = (): void => {
      if (this.hosts.has(host)) this.hosts.set(host, undefined);
      this.publishSoon();
    };
    this.hosts.set(host, undefined);
    host.display?.on('glass', outdate).on('health', outdate);
    this.publishSoon();
  }

  remove(host: DisplayHost): void {
    this.hosts.delete(host);
    this.publishSoon();
  }

  reports(): DisplayReport[] {
    return Array.from(this.hosts, ([host, known]) => {
      const report = known ?? reportOf(host);
      this.hosts.set(host, report);
      return report;
    });
  }

  private publishSoon(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.RED.comms.publish(TOPIC, this.reports(), true);
    }, PERIOD_MS).unref();
  }
}
