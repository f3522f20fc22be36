// What a layout has been told: the latest reading of each source, and the topics that it has heard.
import type { Element } from '../layout/elements';
import type { Bitmap } from '../panel/bitmap';

/** Null is a sensor without a reading. */
export type ReadingValue = string | number | boolean | null;

/** The name and unit of a Home Assistant entity. */
export interface Naming {
  label?: string;
  unit?: string;
}

export interface Reading extends Naming {
  value: ReadingValue;
  /** Why `value` is null, where the message held something that is no single value. */
  problem?: string;
  /** When it came. */
  at: number;
  /** When its text last changed in more than digits: scrolling starts then. */
  changedAt: number;
  /** For a sparkline, oldest first. */
  samples?: number[];
  /** The message brought all of `samples`. */
  isList?: boolean;
  picture?: Bitmap;
  /** Of its message, since an older one with a picture may take longer to decode. */
  order?: number;
}

export interface Heard extends Naming {
  /** A bounded copy. JSON that came as text is parsed only when it is asked for. */
  payload: unknown;
  at: number;
}

/** The elements that share one reading. */
export interface Binding {
  source: string;
  path: readonly string[];
  targets: { page: string; element: Element }[];
}

export interface Feed {
  /** Of the layout that is drawn. */
  fingerprint: string;
  pages: Map<string, Element[]>;
  /** By topic; under the empty one, those that take any. */
  bindings: Map<string, Binding[]>;
  /** By source. */
  readings: Map<string, Reading>;
  /** By topic, the least recent first. */
  heard: Map<string, Heard>;
}
