// Shows the editor's test pattern or ROM codes, also on a display that is not deployed yet.
import { type Probe, PROBE_MS, showProbe } from '../../lib/commands/probe';
import { Display } from '../../lib/display/display';
import type { Source } from '../../lib/input/settings';
import type { Glass } from '../../lib/preview/glass';

export class Prober {
  /** A display opened only for a probe. There is one at most. */
  private loan?: { display: Display; timer: NodeJS.Timeout };

  async show(display: Display, probe: Probe): Promise<Glass> {
    display.apply(({ screen }) => showProbe(screen, probe));
    await display.settled();
    const { health } = display;
    if (health.state === 'error' && probe !== 'nothing') throw new Error(health.cause);
    return display.glass();
  }

  async showOnLoan(settings: Source, wiring: Source, probe: Probe): Promise<Glass> {
    const display = new Display({ ...settings, onStop: 'clear' }, wiring, { name: 'being tested in the editor' });
    const ended = this.end();
    if (probe === 'nothing') return ended.then(() => display.glass());
    const loan = (this.loan = { display, timer: setTimeout(() => void this.end(), PROBE_MS[probe]).unref() });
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
    clearTimeout(loan?.timer);
    await loan?.display.close();
  }
}
