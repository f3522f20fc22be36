// Buttons and a knob on GPIO pins. It keeps trying to have the pins, as a display does.
import type { InputInfo, Inputs, Pull, Sample } from '../ports/inputs';
import { type Contacts, KeyDecoder } from './decoder';
import type { KeyPress } from './key';

const SETTLING_US = 15_000;
const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 1000;
/** Freeing pins takes a millisecond, unless the I/O process is still starting, or hangs. */
const LONGEST_CLOSE_MS = 250;

interface PinKeysParts {
  inputs: Inputs;
  contacts: Contacts;
  pull: Pull;
  /** Throws while a display or other keys have one of the pins. */
  claim(): void;
  onPress(press: KeyPress): void;
  onConnected(info: InputInfo): void;
  /** At each attempt that fails. */
  onFailure(error: unknown): void;
}

export class PinKeys {
  private decoder: KeyDecoder | undefined;
  private sampleTimer: NodeJS.Timeout | undefined;
  private retryTimer: NodeJS.Timeout | undefined;
  private retryMs = FIRST_RETRY_MS;
  private opening: Promise<void> | undefined;
  private isClosed = false;

  constructor(private readonly parts: PinKeysParts) {}

  /** Resolves after the first attempt, however that went. */
  start(): Promise<void> {
    return (this.opening = this.connect());
  }

  close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.sampleTimer);
    clearTimeout(this.retryTimer);
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, LONGEST_CLOSE_MS);
      void Promise.resolve(this.opening)
        .then(() => this.parts.inputs.close())
        .then(() => {
          clearTimeout(timer);
          resolve();
        });
    });
  }

  private async connect(): Promise<void> {
    let info: InputInfo;
    this.decoder = undefined;
    try {
      this.parts.claim();
      info = await this.parts.inputs.open({
        onSamples: (samples) => this.decode(samples),
        onLost: (error) => this.retry(error),
      });
    } catch (error) {
      this.retry(error);
      return;
    }
    if (this.isClosed || this.retryTimer) return;
    this.retryMs = FIRST_RETRY_MS;
    this.parts.onConnected(info);
  }

  private retry(error: unknown): void {
    if (this.isClosed || this.retryTimer) return;
    clearTimeout(this.sampleTimer);
    this.retryTimer = setTimeout(() => {
      this.retryTimer = undefined;
      void this.start();
    }, this.retryMs);
    this.retryMs = Math.min(2 * this.retryMs, LONGEST_RETRY_MS);
    this.parts.onFailure(error);
  }

  private decode(samples: Sample[]): void {
    const { contacts, pull, inputs } = this.parts;
    let waitUs = Infinity;
    for (const { levels, timeUs } of samples) {
      const closed = pull === 'down' ? levels : ~levels;
      this.decoder ??= new KeyDecoder(contacts, closed, SETTLING_US);
      for (const press of this.decoder.feed(closed, timeUs)) if (!this.isClosed) this.parts.onPress(press);
      waitUs = this.decoder.dueAt - timeUs;
    }
    clearTimeout(this.sampleTimer);
    if (this.isClosed || waitUs === Infinity) return;
    // Our own clock cannot tell a long press from a release that is still on its way.
    this.sampleTimer = setTimeout(() => inputs.requestSample(), Math.ceil(waitUs / 1000));
  }
}
