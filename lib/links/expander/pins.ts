// A parallel module behind an expander. The time that bytes spend on the bus counts towards the controller's waits.
import type { Light } from '../../drivers/steps';
import type { Backpack } from './backpacks';
import { type ReadDecoder, spread } from '../bus';
import { EXPANDER_CHIPS, type ExpanderChip } from './chips';
import type { ParallelPins } from '../parallel/bus';
import type { TransferList } from '../transfer-list';

/** Up to here a wait is spent on the bus, which keeps an update in one write; a longer one frees the bus. */
const LONGEST_PADDING_US = 1000;

/** The first fall of E after power-up completes a cycle, which the controller then carries out. */
const FIRST_FALL_US = 100;

const toMask = (bit: number | undefined): number => (bit === undefined ? 0 : 1 << bit);

export class BackpackPins implements ParallelPins {
  readonly readMasks: number[];
  private readonly chip: ExpanderChip;
  private readonly stateUs: number;
  private readonly dataMasks: number[];
  private readonly enables: number[];
  private readonly lightMasks: number[];
  private readonly rs: number;
  private readonly rw: number;
  private readonly allData: number;
  private readonly outputs: number;
  private readonly buttons: number;
  private lights = 0;
  /** RS, R/W and data, as last sent. */
  private signals = 0;
  /** What the controller still needs before E may fall again. */
  private owedUs = 0;

  constructor(
    private readonly backpack: Backpack,
    clockHz: number,
  ) {
    this.chip = EXPANDER_CHIPS[backpack.expander];
    this.stateUs = (this.chip.clocks * 1e6) / clockHz;
    this.dataMasks = backpack.data.map(toMask);
    this.readMasks = backpack.data.map((bit) => toMask(bit & 7));
    this.enables = [backpack.e, backpack.e2].map(toMask);
    this.lightMasks = backpack.lights.map(toMask);
    this.rs = toMask(backpack.rs);
    this.rw = toMask(backpack.rw);
    this.allData = spread(15, this.dataMasks);
    this.buttons = (1 << (backpack.buttons?.length ?? 0)) - 1;
    this.outputs = this.rs | this.rw | this.allData | spread(~0, this.enables) | spread(~0, this.lightMasks);
  }

  prepare(list: TransferList, light: Light): void {
    this.setLights(light);
    // A PCF8574 powers up all high: RS and data stay there while E falls for the first time.
    this.signals = this.rs | this.allData;
    this.chip.prepare(list, this.lights | this.signals, this.outputs, this.buttons);
    this.owedUs = FIRST_FALL_US;
  }

  light(list: TransferList, light: Light): void {
    this.setLights(light);
    this.send(list, this.signals);
  }

  write(list: TransferList, rs: number, value: number, units: number, restUs: number): void {
    const signals = (rs ? this.rs : 0) | spread(value, this.dataMasks);
    if ((signals ^ this.signals) & this.rs) this.send(list, signals); // RS settles before E rises
    const delayUs = this.passTime(list, this.owedUs - 2 * this.stateUs);
    this.send(list, signals, spread(units, this.enables), delayUs);
    this.send(list, signals);
    this.owedUs = restUs;
  }

  beginReading(list: TransferList, rs: number): void {
    this.chip.setOutputs?.(list, this.outputs & ~this.allData);
    this.send(list, (rs ? this.rs : 0) | this.rw | this.allData);
    this.flush(list);
  }

  read(list: TransferList, units: number, restUs: number): void {
    this.passTime(list, this.owedUs - this.stateUs);
    this.send(list, this.signals, spread(units, this.enables));
    this.chip.read?.(list, (this.backpack.data[0] ?? 0) >> 3);
    this.send(list, this.signals);
    this.owedUs = restUs;
  }

  endReading(list: TransferList): void {
    this.send(list, this.signals & ~this.rw);
    this.chip.setOutputs?.(list, this.outputs);
  }

  readButtons(list: TransferList, setUp: boolean): ReadDecoder {
    const { buttons } = this;
    if (setUp) this.chip.prepare(list, this.lights | this.signals, this.outputs, buttons);
    this.chip.read?.(list, 0);
    return (values) => ~(values.shift() ?? buttons) & buttons;
  }

  flush(list: TransferList): void {
    list.wait(this.owedUs);
    this.owedUs = 0;
  }

  private setLights({ brightness, color }: Light): void {
    const [red, green, blue] = color ?? [1, 1, 1];
    const lit = brightness > 0 ? red | (green << 1) | (blue << 2) : 0;
    this.lights = spread(this.backpack.lightsActiveLow ? ~lit : lit, this.lightMasks);
  }

  private send(list: TransferList, signals: number, enable = 0, delayUs = 0): void {
    this.signals = signals;
    this.chip.write(list, this.lights | signals | enable, delayUs);
    this.owedUs -= this.stateUs;
  }

  /** Lets `us` pass with E low. On SPI a short time is returned instead, as the delay for the next byte. */
  private passTime(list: TransferList, us: number): number {
    if (us > LONGEST_PADDING_US) list.wait(us);
    else if (this.backpack.expander === '74hc595') return Math.max(0, us);
    else for (let left = us; left > 0; left -= this.stateUs) this.send(list, this.signals);
    return 0;
  }
}
