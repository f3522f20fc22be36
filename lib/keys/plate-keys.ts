// The buttons on a backpack. No interrupt line reaches the Pi, so they are read in turn with the display's writes.
import { KeyDecoder } from './decoder';
import type { Key, KeyPress } from './key';

const POLL_MS = 25;
const CONFIRM_MS = 8;

interface PlateKeysParts {
  buttons: readonly Key[];
  /** A bit for each that is pressed. Rejects while the display is away. `setUp` first sets the expander up anew. */
  read(setUp: boolean): Promise<number>;
  onPress(press: KeyPress): void;
}

export class PlateKeys {
  /** Undefined until the first reading after an outage. */
  private decoder: KeyDecoder | undefined;
  private closed = 0;
  /** A change that has been seen once. */
  private candidate: number | undefined;
  private timer: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(private readonly parts: PlateKeysParts) {}

  start(): void {
    // After a power cut the pull-ups are off and the registers anything: a change counts once a fresh set-up confirms it.
    this.parts.read(!this.decoder || this.candidate !== undefined).then(
      (closed) => this.continueWith(closed),
      () => this.continueWith(undefined),
    );
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.timer);
  }

  private continueWith(closed: number | undefined): void {
    if (this.isClosed) return;
    const presses = this.decode(closed);
    this.timer = setTimeout(() => this.start(), this.candidate === undefined ? POLL_MS : CONFIRM_MS);
    for (const press of presses) this.parts.onPress(press);
  }

  private decode(closed: number | undefined): KeyPress[] {
    if (closed === undefined) {
      this.decoder = this.candidate = undefined;
      return [];
    }
    if (!this.decoder || closed === this.candidate) this.closed = closed;
    this.decoder ??= new KeyDecoder({ buttons: this.parts.buttons }, closed, 0);
    this.candidate = closed === this.closed ? undefined : closed;
    return this.candidate === undefined ? this.decoder.feed(closed, performance.now() * 1000) : [];
  }
}
