import type { Area } from '../../../panel/bitmap';
import type { ShownLabel } from '../../appearance';

export const VFD_WIDTH = 128;
export const VFD_HEIGHT = 32;

/** The VFD's one frame, which graphics, characters and labels share. */
export class FrameBuffer {
  readonly dots = new Uint8Array(VFD_WIDTH * VFD_HEIGHT);
  labels: ShownLabel[] = [];
  /** 1 where a character was drawn last. Its dots are not known, but graphics can wipe it out. */
  private readonly underCharacter = new Uint8Array(VFD_WIDTH * VFD_HEIGHT);

  fill(area: Area, dot: 0 | 1): void {
    this.eachRow(area, (start, end) => {
      this.dots.fill(dot, start, end);
      this.underCharacter.fill(0, start, end);
    });
    this.dropLabels(area);
  }

  invert(area: Area): void {
    this.eachRow(area, (start, end) => {
      for (let index = start; index < end; index++) this.dots[index] = this.dots[index] ? 0 : 1;
    });
  }

  outline({ x1, y1, x2, y2 }: Area, dot: 0 | 1): void {
    for (let x = x1; x <= x2; x++) for (const y of [y1, y2]) this.put(x, y, dot);
    for (let y = y1; y <= y2; y++) for (const x of [x1, x2]) this.put(x, y, dot);
  }

  /** Starts an image: the result says how many bytes it has, and draws the one at an index. */
  image(area: Area, layout: string): { length: number; draw: (byte: number, index: number) => void } {
    const { x1, y1, x2, y2 } = area;
    const [byteWidth, byteHeight] = layout.toUpperCase() === 'V' ? [1, 8] : [8, 1];
    const across = Math.ceil((x2 - x1 + 1) / byteWidth);
    const down = Math.ceil((y2 - y1 + 1) / byteHeight);
    const movesAcross = layout === layout.toUpperCase();
    this.dropLabels(area);
    const draw = (byte: number, index: number): void => {
      const left = x1 + byteWidth * (movesAcross ? index % across : Math.floor(index / down));
      const top = y1 + byteHeight * (movesAcross ? Math.floor(index / across) : index % down);
      for (let n = 0; n < 8; n++) {
        const x = left + (n % byteWidth);
        const y = top + (n % byteHeight);
        if (x <= x2 && y <= y2) this.put(x, y, (byte >> (7 - n)) & 1);
      }
    };
    return { length: across * down, draw };
  }

  addLabel(label: ShownLabel): void {
    this.labels = [...this.labels.filter(({ x, y }) => x !== label.x || y !== label.y), label];
  }

  drawCharacter(cell: Area): void {
    this.fill(cell, 0);
    this.eachRow(cell, (start, end) => this.underCharacter.fill(1, start, end));
  }

  /** Whether anything is left of the character drawn there. */
  hasCharacter({ x1, y1, x2, y2 }: Area): boolean {
    for (let y = y1; y <= y2; y++) {
      for (let x = x1; x <= x2; x++) if (this.underCharacter[y * VFD_WIDTH + x]) return true;
    }
    return false;
  }

  private put(x: number, y: number, dot: number): void {
    this.dots[y * VFD_WIDTH + x] = dot;
    this.underCharacter[y * VFD_WIDTH + x] = 0;
  }

  /** A label's extent is not known, so it goes with its first dot. */
  private dropLabels({ x1, y1, x2, y2 }: Area): void {
    if (this.labels.length === 0) return;
    this.labels = this.labels.filter(({ x, y }) => x < x1 || x > x2 || y - 1 < y1 || y - 1 > y2);
  }

  private eachRow({ x1, y1, x2, y2 }: Area, visit: (start: number, end: number) => void): void {
    for (let y = y1; y <= y2; y++) visit(y * VFD_WIDTH + x1, y * VFD_WIDTH + x2 + 1);
  }
}
