// What a font is, wherever its dots come from.
import type { Bitmap, Size } from '../panel/bitmap';

/** `width` is a digit's, and `height` a line's. */
export interface Metrics extends Size {
  /** The rows from the top of a line to the foot of its capitals. */
  baseline: number;
}

export interface Font extends Metrics {
  /** As high as a line, and as wide as the step to the next letter. Shared: never draw on it. */
  find(char: string): Bitmap | undefined;
}
