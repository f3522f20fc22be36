// The VFD's dots and labels as we believe them to be, and the steps that change them.
import type { Link } from '../../links/link';
import type { Step } from '../steps';
import { drawArea, drawImage, drawLabel, VFD_WIDTH } from './instructions';
import { type Area, areaAt, listEdges, overlap } from '../../panel/bitmap';
import type { Frame, Label } from '../../panel/frame';
import { type Columns, emptyColumns, fill, isLitIn, paste, update, WHOLE_GLASS } from './columns';
import { planDots, sendable } from './dot-planner';
import type { ShownLabel } from '../appearance';

/** A message may wait for one slice of a repair, and each slice wakes two processes: so as wide as this allows. */
const LONGEST_SLICE_US = 42_000;
/** On a serial line: bands that need no splitting, and none with an edge on row 15. */
const SLICE_TOPS = { serial: [0, 8, 14, 20, 26, 32], parallel: [0, 8, 16, 24, 32] };

const toKey = ({ encoded }: Label): string => JSON.stringify(encoded);

export class GraphicsPlanner {
  private shown = emptyColumns();
  private readonly unknown = emptyColumns();
  private labels = new Map<string, Area>();
  /** Labels that may have faded, to be written again where they stand. */
  private readonly doubtful = new Set<string>();
  private readonly isSerial: boolean;
  private readonly sliceWidth: number;

  constructor({ bus, byteUs }: Link) {
    this.isSerial = bus === 'prefixed';
    this.sliceWidth = [128, 64].find((width) => width * byteUs <= LONGEST_SLICE_US) ?? 32;
  }

  /** The module has been cleared. */
  cleared(): void {
    this.shown.fill(0);
    this.unknown.fill(0);
    this.labels.clear();
    this.doubtful.clear();
  }

  repairSlices(): (() => void)[] {
    const tops = SLICE_TOPS[this.isSerial ? 'serial' : 'parallel'];
    const tiles = tops.slice(1).flatMap((bottom, band) =>
      Array.from({ length: VFD_WIDTH / this.sliceWidth }, (_, n) => ({
        x1: n * this.sliceWidth,
        x2: (n + 1) * this.sliceWidth - 1,
        y1: tops[band] ?? 0,
        y2: bottom - 1,
      })),
    );
    return [
      ...tiles.map((tile) => () => fill(this.unknown, tile, true)),
      ...[...this.labels.keys()].map((key) => () => void this.doubtful.add(key)),
    ];
  }

  losesLabels(wanted: readonly Label[]): boolean {
    const keys = wanted.map(toKey);
    return [...this.labels.keys()].some((key) => !keys.includes(key));
  }

  plan({ bitmap, labels }: NonNullable<Frame['graphics']>): Step[] {
    const dots = emptyColumns();
    paste(dots, 0, 0, bitmap);
    const wanted = new Map(labels.map((label) => [toKey(label), label]));
    const steps: Step[] = [];
    const touched: Area[] = [];
    // The dots of the module's fonts are not known, so a label that goes is cleared, box and all.
    for (const [key, box] of this.labels) {
      if (wanted.has(key)) continue;
      const area = this.reach(box);
      steps.push(...drawArea(area, 'clear'));
      touched.push(area);
      fill(this.shown, area, false);
      fill(this.unknown, area, false);
      this.labels.delete(key);
    }

    const opposite = dots.map((column, x) => (column ^ (this.shown[x] ?? 0)) & ~(this.unknown[x] ?? 0));
    const todo = opposite.map((column, x) => column | (this.unknown[x] ?? 0));
    const avoid = this.spareLabels(todo, dots);
    for (const { area, action } of planDots(todo, { wanted: dots, opposite, avoid, isSerial: this.isSerial })) {
      steps.push(
        ...(action === 'image' ? drawImage(area, 'V', (x, y) => isLitIn(dots, x, y)) : drawArea(area, action)),
      );
      touched.push(...(action.endsWith('outline') ? listEdges(area) : [area]));
    }
    this.shown = dots.slice();
    this.unknown.fill(0);

    for (const [key, line] of wanted) {
      const box = overlap(areaAt(line.x, line.y, line.bitmap), WHOLE_GLASS) ?? WHOLE_GLASS;
      const isIntact = this.labels.has(key) && !this.doubtful.has(key) && !touched.some((area) => overlap(area, box));
      if (!isIntact) steps.push(...drawLabel(line.encoded as ShownLabel));
      this.labels.set(key, box);
    }
    this.doubtful.clear();
    return steps;
  }

  private reach(area: Area): Area {
    return this.isSerial ? sendable(area) : area;
  }

  /** Takes the labels that stay out of `todo`, and returns their dots. */
  private spareLabels(todo: Columns, wanted: Columns): Columns {
    const avoid = emptyColumns();
    for (const box of this.labels.values()) {
      fill(avoid, box, true);
      fill(todo, box, false);
      if (!this.isSerial) continue;
      // Coordinate 15 is 0Fh, the serial command prefix, so an area that covers line 15 would reach into this label.
      // That flicker is not worth it just to confirm dark dots.
      const [x1, y1] = [box.x1 === 16 ? 15 : box.x1, box.y1 === 16 ? 15 : box.y1];
      const [x2, y2] = [box.x2 === 14 ? 15 : box.x2, box.y2 === 14 ? 15 : box.y2];
      update(todo, { x1, y1, x2, y2 }, (column, x) => column & ((wanted[x] ?? 0) | (this.shown[x] ?? 0)));
    }
    return avoid;
  }
}
