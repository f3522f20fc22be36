export interface ImageOptions {
  /** The box available. */
  width: number;
  height: number;
  fit: 'none' | 'contain' | 'cover';
  dither: boolean;
  invert: boolean;
  /** From 0 to 255: a dot is lit from this brightness up. */
  threshold: number;
}

export interface Size {
  width: number;
  height: number;
}

/** A decoded picture. */
export interface Pixels extends Size {
  /** Red, green, blue and alpha, row by row. */
  data: Uint8Array;
  /** As in Exif, 1 to 8: how the stored rows must be turned. */
  orientation?: number;
}
