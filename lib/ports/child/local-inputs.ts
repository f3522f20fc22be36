import { setTimeout as sleep } from 'node:timers/promises';
import type { InputInfo, InputSpec, Sample } from '../inputs';
import { gpioName } from '../names';
import { nowUs } from './clock';
import { watchChardev } from './edges-chardev';
import { watchSysfs } from './edges-sysfs';
import { failed } from './errors';
import { claimLines, openWithDriver } from './gpio';
import type { EdgeSource } from './gpio-lines';
import { releaseAll, type System } from './system';

/** A pull takes a moment to charge a long wire, and those edges are nobody's doing. */
const SETTLING_MS = 10;
/** Between two batches, so that a pin that floats or oscillates cannot take all of a core. */
const PAUSE_MS = 1;

interface Receiver {
  /** Nothing more is sent unasked until it resolves. Meanwhile edges wait in a queue of fixed length. */
  deliver(samples: Sample[]): Promise<void>;
  onLost(error: Error): void;
}

/** Pins that are watched from this very process. */
export class LocalInputs {
  private source: EdgeSource | undefined;
  private readonly releases: (() => unknown)[] = [];
  private opening: Promise<unknown> = Promise.resolve();
  private levels = 0;

  constructor(
    private readonly system: System,
    private readonly spec: InputSpec,
    private readonly receiver: Receiver,
  ) {}

  open(): Promise<InputInfo> {
    const opening = this.claim().catch(async (error: unknown) => {
      await this.release();
      throw failed(gpioName(this.spec), error);
    });
    this.opening = opening.catch(() => undefined);
    return opening;
  }

  requestSample(): void {
    const timeUs = nowUs();
    const edges = this.take();
    if (this.source) void this.receiver.deliver([...edges, { levels: this.levels, timeUs }]);
  }

  async close(): Promise<void> {
    await this.opening;
    await this.release();
  }

  private async claim(): Promise<InputInfo> {
    const { system, spec } = this;
    this.releases.unshift(claimLines(system, spec));
    const source = await openWithDriver(system, spec, watchChardev, watchSysfs);
    this.releases.unshift(() => source.close());
    await sleep(SETTLING_MS);
    source.take();
    const start = source.read();
    this.levels = start.levels;
    this.source = source;
    void this.relay(source, start);
    return { canPull: source.canPull };
  }

  private async relay(source: EdgeSource, start: Sample): Promise<void> {
    await this.receiver.deliver([start]);
    while (this.source === source) {
      await source.untilEdge();
      const edges = this.take();
      if (edges.length > 0) await this.receiver.deliver(edges);
      await sleep(PAUSE_MS);
    }
  }

  private take(): Sample[] {
    try {
      const edges = this.source?.take() ?? [];
      this.levels = edges.at(-1)?.levels ?? this.levels;
      return edges;
    } catch (error) {
      this.source = undefined;
      this.receiver.onLost(failed(gpioName(this.spec), error));
      return [];
    }
  }

  private async release(): Promise<void> {
    this.source = undefined;
    await releaseAll(this.releases);
  }
}
