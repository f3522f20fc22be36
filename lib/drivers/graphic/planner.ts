// A graphic controller's memory as we believe it to be, and the fewest runs of bytes that change it.
import type { Link } from '../../links/link';
import type { Frame } from '../../panel/frame';
import type { Planner } from '../planner';
import { data, type Step } from '../steps';
import { createScan, type MemoryLayout, type Mounting, type DotOrder } from './memory';

export interface GraphicController {
  memory: MemoryLayout;
  /** A run that starts at the left edge goes on into the next line. */
  wraps?: boolean;
  /** How long a byte of data takes it. */
  dataUs?: number;
  /**
   * From any state, a half-sent command included, to every register as it should be, but for Display On.
   * Unless `isStart`, that cannot be seen on a running panel.
   */
  setUp(isStart: boolean, brightness: number): Step[];
  /** `offset` counts bytes from the left of the glass. */
  address(line: number, offset: number): Step[];
  /** All of the memory in one run, where lines otherwise need an address each. It costs as much as two of those. */
  writeWhole?(bytes: Uint8Array): Step[];
  setPower(isOn: boolean): Step[];
  /** On glass that glows. */
  dim?(brightness: number): Step[];
}

const UNKNOWN = -1;
/** Far longer than the datasheets ask, as in the drivers that people use: boards slow their reset with a capacitor. */
const RESET_PULSE_US = 10_000;
const AFTER_RESET_US = 100_000;
/** A message may wait for one slice of a repair, and each slice wakes two processes. */
const LONGEST_SLICE_US = 12_000;

export class GraphicPlanner implements Planner {
  private readonly shown: Int16Array;
  private readonly scan: DotOrder;
  private setUp: 'start' | 'reconnect' | 'repair' | undefined = 'start';
  private power: boolean | undefined;
  private brightness: number | undefined;

  constructor(
    private readonly controller: GraphicController,
    mounting: Mounting,
    private readonly link: Link,
  ) {
    this.shown = new Int16Array(controller.memory.lines * controller.memory.lineBytes).fill(UNKNOWN);
    this.scan = createScan(mounting);
  }

  start(): void {
    this.forgetAll();
    this.setUp = 'start';
  }

  forgetAll(): void {
    this.setUp = 'reconnect';
    this.shown.fill(UNKNOWN);
    this.power = undefined;
  }

  forgetAddress(): void {
    // Every run sets its own.
  }

  /** Display On comes last, so that after a power cut the noise in memory is never seen. */
  repairSlices(): (() => void)[] {
    const { memory, dataUs = 0 } = this.controller;
    const lineUs = memory.lineBytes * Math.max(this.link.byteUs, dataUs);
    const size = memory.lineBytes * Math.max(1, Math.floor(LONGEST_SLICE_US / lineUs));
    const count = Math.ceil(this.shown.length / size);
    return Array.from({ length: count }, (_, n) => () => {
      if (n === 0) this.setUp ??= 'repair';
      this.shown.fill(UNKNOWN, n * size, (n + 1) * size);
      if (n === count - 1) this.power = undefined;
    });
  }

  plan({ graphics, power, brightness, color }: Frame): Step[] {
    const { controller, setUp } = this;
    const light = { brightness, color };
    const steps: Step[] = [];
    if (setUp) steps.push({ type: 'prepare', light });
    if (setUp && setUp !== 'repair') {
      steps.push({ type: 'reset', pulseUs: RESET_PULSE_US }, { type: 'wait', us: AFTER_RESET_US });
    }
    if (setUp) steps.push(...controller.setUp(setUp === 'start', brightness));
    // Glass that is being switched off goes first, and glass that is being switched on waits for its picture.
    if (!power && this.power !== false) steps.push(...controller.setPower(false));
    this.planMemory(steps, controller.memory.pack(graphics?.bitmap.dots ?? new Uint8Array(), this.scan));
    if (!setUp && brightness !== this.brightness) {
      steps.push(...(controller.dim?.(brightness) ?? [{ type: 'light', light } as const]));
    }
    if (power && this.power !== true) steps.push(...controller.setPower(true));
    this.setUp = undefined;
    this.power = power;
    this.brightness = brightness;
    return steps;
  }

  private planMemory(steps: Step[], wanted: Uint8Array): void {
    const { controller } = this;
    const { lineBytes } = controller.memory;
    const runs = this.findRuns(wanted);
    const cost = runs.reduce((sum, [from, to]) => sum + to - from + this.link.addressCost, 0);
    // A start or a repair keeps to the usual way, which mends what the other did to a chip that lacks it.
    const isWhole = cost > wanted.length + 2 * this.link.addressCost && !this.shown.includes(UNKNOWN);
    const whole = isWhole ? controller.writeWhole?.(wanted) : undefined;
    steps.push(...(whole ?? []));
    for (const [from, to] of whole ? [] : runs) {
      const address = controller.address(Math.floor(from / lineBytes), from % lineBytes);
      steps.push(...address, data(wanted.subarray(from, to), controller.dataUs ?? 0));
    }
    this.shown.set(wanted);
  }

  /** Unchanged bytes between two changes are sent along where that beats setting the address. */
  private findRuns(wanted: Uint8Array): [from: number, to: number][] {
    const { memory, wraps } = this.controller;
    const { lineBytes, wordBytes } = memory;
    const runs: [number, number][] = [];
    for (let index = 0; index < wanted.length; index++) {
      if (wanted[index] === this.shown[index]) continue;
      const from = index - (index % wordBytes);
      const last = runs.at(-1);
      const indent = (last?.[0] ?? 0) % lineBytes;
      // To go on into another line, the run must first be drawn back to the left edge.
      const backwards = !last || from < last[0] - indent + lineBytes ? 0 : wraps ? indent : Infinity;
      if (last && from - last[1] + backwards <= this.link.addressCost) {
        last[0] -= backwards;
        last[1] = from + wordBytes;
      } else runs.push([from, from + wordBytes]);
    }
    return runs;
  }
}
