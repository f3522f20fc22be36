import type { Size } from '../panel/bitmap';

/** The size is that of the box available. */
export interface ImageOptions extends Size {
  fit: 'none' | 'contain' | 'cover';
  dither: boolean;
  invert: boolean;
  /** From 0 to 255: a dot is set from this brightness up, or with dark dots from this darkness up. */
  threshold: number;
  /** Whether a set dot is light, as it is unless told. Rows of `#` set dots either way. */
  lightDots?: boolean;
  /** Names where the picture goes, so that a burst for one place costs no other place its picture. */
  place?: string;
}
