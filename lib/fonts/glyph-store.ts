// The glyphs of a user's font, at one bit a dot and with no object for each: Unifont's 57,000 take 2.5 MB.
import { InputError } from '../settings/errors';

/** As BDF has it: the lit box, its offset from the pen on the baseline, and the pen's step. */
interface GlyphBox {
  width: number;
  height: number;
  left: number;
  bottom: number;
  advance: number;
}

interface StoredGlyph extends GlyphBox {
  isLit(x: number, y: number): boolean;
}

const HEADER_BYTES = 5;
/** Lets a byte hold a negative offset. */
const BIAS = 128;
const BLOCK_BYTES = 1 << 16;
const MOST_BLOCKS = 256;
const PAGE = 256;

export class GlyphStore {
  private readonly blocks: Uint8Array[] = [];
  private block = new Uint8Array(0);
  private used = 0;
  /** By code point, in pages: where its glyph starts, plus one. */
  private readonly pages = new Map<number, Uint32Array>();

  get isEmpty(): boolean {
    return this.pages.size === 0;
  }

  /** Gives the bytes for the caller to fill: whole bytes a row, the left dot in bit 7. */
  add(code: number, { width, height, left, bottom, advance }: GlyphBox): Uint8Array {
    const length = HEADER_BYTES + Math.ceil(width / 8) * height;
    if (this.used + length > this.block.length) this.addBlock();
    const start = this.used;
    this.used += length;
    this.block.set([width, height, left + BIAS, bottom + BIAS, advance], start);
    const page = this.pages.get(Math.floor(code / PAGE)) ?? new Uint32Array(PAGE);
    page[code % PAGE] = (this.blocks.length - 1) * BLOCK_BYTES + start + 1;
    this.pages.set(Math.floor(code / PAGE), page);
    return this.block.subarray(start + HEADER_BYTES, this.used);
  }

  find(code: number): StoredGlyph | undefined {
    const place = (this.pages.get(Math.floor(code / PAGE))?.[code % PAGE] ?? 0) - 1;
    const bytes = this.blocks[Math.floor(place / BLOCK_BYTES)]?.subarray(place % BLOCK_BYTES);
    if (!bytes) return undefined;
    const [width = 0, height = 0, left = 0, bottom = 0, advance = 0] = bytes;
    const isLit = (x: number, y: number): boolean =>
      x >= 0 &&
      x < width &&
      y >= 0 &&
      y < height &&
      ((bytes[HEADER_BYTES + y * Math.ceil(width / 8) + (x >> 3)] ?? 0) & (0x80 >> (x & 7))) !== 0;
    return { width, height, left: left - BIAS, bottom: bottom - BIAS, advance, isLit };
  }

  private addBlock(): void {
    if (this.blocks.length === MOST_BLOCKS) {
      throw new InputError(`its glyphs are over the limit of ${(MOST_BLOCKS * BLOCK_BYTES) / 2 ** 20} MB`);
    }
    this.block = new Uint8Array(BLOCK_BYTES);
    this.blocks.push(this.block);
    this.used = 0;
  }
}
