// Pins that are watched for edges. Everything but the `Inputs` themselves is plain data.
import type { GpioSpec } from './transfers';

export type Pull = 'up' | 'down' | 'none';

/** Every line starts as an input. */
export interface InputSpec extends GpioSpec {
  pull: Pull;
}

/** The levels of all lines from a moment on. Bit n is line n of the spec, and the clock is monotonic. */
export interface Sample {
  levels: number;
  timeUs: number;
}

export interface InputInfo {
  /** False through sysfs, which leaves each pin's pull as it was at boot. */
  canPull: boolean;
}

export interface InputListener {
  /** First the levels at the start, then one sample for each edge, in order and with the time at which it happened. */
  onSamples(samples: Sample[]): void;
  /** At most once. The inputs must then be closed. */
  onLost(error: Error): void;
}

export interface Inputs {
  /** Claims the pins. If it rejects, nothing is held. */
  open(listener: InputListener): Promise<InputInfo>;
  /** Asks for a sample of this moment. It follows every earlier edge, so it proves that no other is on its way. */
  requestSample(): void;
  /** Frees the pins. It never rejects, is harmless when they are closed, and `open` may follow it. */
  close(): Promise<void>;
}
