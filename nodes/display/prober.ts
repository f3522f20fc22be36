// Shows the editor's test pattern or ROM codes, also on a display that is not deployed yet.
import type { EventEmitter } from 'node:events';
import { type Probe, PROBE_MS, showProbe } from '../../lib/actions/probe';
import { Display } from '../../lib/runtime/display';
import type { Source } from '../../lib/settings/settings';
import type { Glass } from '../../lib/preview/glass';

const DEPLOY = 'flows:stopping';

export class Prober {
  /** A display opened only for a probe. There is one at most. */
  private loan?: { display: Display; timer: NodeJS.Timeout };
  private readonly endNow = (): void => void this.end();

  constructor(private readonly runtimeEvents: EventEmitter) {}

  async show(display: Display, probe: Probe): Promise<Glass> {
    display.stage.apply((context) => showProbe(context, probe));
    await display.settled();
    const { health } = display;
    if (health.state === 'error' && probe !== 'nothing') throw new Error(health.cause);
    return display.glass();
  }

  async showOnLoan(settings: Source, wiring: Source, probe: Probe): Promise<Glass> {
    const display = new Display({ ...settings, onStop: 'clear' }, wiring, { name: 'being tested in the editor' });
    const ended = this.end();
    if (probe === 'nothing') return ended.then(() => display.glass());
    const loan = (this.loan = { display, timer: setTimeout(this.endNow, PROBE_MS[probe]).unref() });
    this.runtimeEvents.once(DEPLOY, this.endNow); // the new flows may want this very hardware
    await ended;
    display.start();
    return this.show(display, probe).catch(async (error: unknown) => {
      if (this.loan === loan) await this.end();
      throw error;
    });
  }

  /** Gives the hardware back. */
  async end(): Promise<void> {
    const { loan } = this;
    this.loan = undefined;
    this.runtimeEvents.off(DEPLOY, this.endNow);
    clearTimeout(loan?.timer);
    await loan?.display.close();
  }
}
