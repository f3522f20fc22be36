import type { Size } from '../panel/bitmap';

/** A picture as it is stored. */
export interface ImageHeader extends Size {
  /** As in Exif, 1 to 8: how the stored rows must be turned. */
  orientation?: number;
}

/** A decoded picture. */
export interface Pixels extends ImageHeader {
  /** Red, green, blue and alpha, row by row. */
  data: Uint8Array;
}

/** Whether the stored rows are upright columns, and which of the stored axes run backwards. */
export const findFlips = ({ orientation = 1 }: ImageHeader) => ({
  isTurned: orientation > 4,
  columnsReversed: [2, 3, 7, 8].includes(orientation),
  rowsReversed: [3, 4, 6, 7].includes(orientation),
});

export function measureUpright(header: ImageHeader): Size {
  const { width, height } = header;
  return findFlips(header).isTurned ? { width: height, height: width } : { width, height };
}
