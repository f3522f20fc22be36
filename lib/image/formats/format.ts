import { createRequire } from 'node:module';
import type { ImageHeader, Pixels } from '../pixels';
import type { Size } from '../../panel/bitmap';

/** One kind of file. Whatever its functions throw means that the file is broken. */
export interface Format {
  name: string;
  /** Matches the file's first bytes, read as Latin-1. */
  signature: RegExp;
  /** Without decoding anything. */
  measure(file: Buffer): ImageHeader;
  /** Takes time and memory in proportion to `size`, whatever the rest of the file says. */
  decode(file: Buffer, size: Size): Pixels;
}

/** Decoders are loaded on first use: most flows never show a picture. */
export const loadDecoder = createRequire(__filename);

export const CUT_SHORT = 'it ends too soon';
