// Shows the editor's test pattern or ROM codes with the settings in its form, deployed or not.
import type { EventEmitter } from 'node:events';
import { type Probe, PROBE_MS, showProbe } from '../../lib/actions/probe';
import { PortError } from '../../lib/ports/errors';
import type { Glass } from '../../lib/preview/glass';
import type { Connection } from '../../lib/runtime/connection';
import { Display } from '../../lib/runtime/display';
import { invalid } from '../../lib/settings/errors';
import type { Source } from '../../lib/settings/source';

const DEPLOY = 'flows:stopping';

interface ProbeRequest {
  probe: Probe;
  /** The display that the form belongs to, if that is deployed. */
  deployed: Display | undefined;
  /** Without them, the deployed ones are meant. */
  settings: Source | undefined;
  wiring: Source;
}

export interface Result {
  /** It is shown by the running display. */
  deployed: boolean;
  simulated: boolean;
  glass: Glass;
}

/** A display that is opened only for a probe. */
interface Trial {
  display: Display;
  timer: NodeJS.Timeout;
  /** Where a running display has let go of the hardware for it. */
  giveBack?: () => void;
}

const shareHardware = (a: Connection, b: Connection): boolean =>
  a.resources.some((own) => b.resources.some(({ name }) => name === own.name));

async function showOn(display: Display, probe: Probe, deployed: boolean): Promise<Result> {
  display.stage.apply((context) => showProbe(context, probe));
  await display.settled();
  const { health, connection } = display;
  if (health.state === 'error' && probe !== 'nothing') {
    throw new PortError(health.cause, health.status ?? { key: 'untranslated' });
  }
  return { deployed, simulated: connection.isSimulated, glass: display.glass() };
}

export class Prober {
  private trial?: Trial;
  private last: Promise<unknown> = Promise.resolve();
  private readonly endSoon = (): void => void this.inTurn(() => this.endTrial());

  constructor(private readonly runtimeEvents: EventEmitter) {}

  show(order: ProbeRequest): Promise<Result> {
    return this.inTurn(async () => {
      const { probe, deployed, settings, wiring } = order;
      await this.endTrial();
      const running = deployed?.health.state === 'unused' ? undefined : deployed;
      if (running && (!settings || probe === 'nothing')) return showOn(running, probe, true);
      if (!settings) throw invalid('display', settings, 'the settings of an lcd-display, unless id names one in use');
      const display = new Display({ ...settings, onStop: 'clear' }, wiring, { name: 'being tested in the editor' });
      const isSame = running?.connection.fingerprint === display.connection.fingerprint;
      if (probe !== 'nothing' && !isSame) return this.runTrial(display, probe, running);
      return showOn(running ?? display, probe, running !== undefined).finally(() => display.close());
    });
  }

  /** One at a time: each may need the hardware that the one before has. */
  private inTurn<Answer>(work: () => Promise<Answer>): Promise<Answer> {
    const turn = this.last.then(work);
    this.last = turn.catch(() => undefined);
    return turn;
  }

  private async runTrial(display: Display, probe: Probe, running: Display | undefined): Promise<Result> {
    const trial: Trial = (this.trial = { display, timer: setTimeout(this.endSoon, PROBE_MS[probe]).unref() });
    this.runtimeEvents.once(DEPLOY, this.endSoon); // the new flows may want this very hardware
    try {
      if (running && shareHardware(running.connection, display.connection)) trial.giveBack = await running.lend();
      display.start();
      const result = await showOn(display, probe, false);
      trial.timer.refresh();
      return result;
    } catch (error) {
      await this.endTrial();
      throw error;
    }
  }

  private async endTrial(): Promise<void> {
    const { trial } = this;
    this.trial = undefined;
    this.runtimeEvents.off(DEPLOY, this.endSoon);
    clearTimeout(trial?.timer);
    await trial?.display.close();
    trial?.giveBack?.();
  }
}
