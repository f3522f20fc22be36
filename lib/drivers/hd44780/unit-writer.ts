// One controller's memory and registers as we believe them to be, and the steps that change them.
import type { Link } from '../../links/link';
import { command, data, type Step } from '../steps';
import { cgramAddress, type CharacterDevice, type Control, ddramAddress } from './instructions';

export const UNKNOWN = -1;
/** CGRAM follows DDRAM in one address space here. */
export const CGRAM = 128;
const MEMORY_SIZE = CGRAM + 64;

export class UnitWriter {
  readonly memory = new Int16Array(MEMORY_SIZE).fill(UNKNOWN);
  address = UNKNOWN;
  control?: Control;

  constructor(
    private readonly device: CharacterDevice,
    private readonly link: Link,
    private readonly mask: number,
  ) {}

  setControl(steps: Step[], change: Partial<Control>): void {
    const { controller } = this.device;
    const before = this.control;
    const control = { power: true, underline: false, blink: false, fontPage: 0, ...before, ...change };
    const byte = controller.control(control);
    if (!before || controller.control(before) !== byte) {
      steps.push(command(byte, controller.controlUs ?? this.device.times.command, this.mask));
    }
    this.control = control;
  }

  seek(steps: Step[], address: number): void {
    if (address === this.address) return;
    const byte = address < CGRAM ? ddramAddress(address) : cgramAddress(address - CGRAM);
    steps.push(command(byte, this.device.times.command, this.mask));
    this.address = address;
  }

  /** Sends those of the values, by address, that the memory does not hold yet. */
  write(steps: Step[], values: ReadonlyMap<number, number>): void {
    for (const address of Int16Array.from(values.keys()).sort()) {
      const value = values.get(address);
      if (value === undefined || this.memory[address] === value) continue;
      for (const known of this.bridgeTo(address, value)) this.put(steps, known);
      this.seek(steps, address);
      this.put(steps, value);
    }
  }

  /** The unchanged values between the address counter and `address`, where sending them beats setting the address. */
  private bridgeTo(address: number, value: number): number[] {
    const gap = address - this.address;
    if (this.address === UNKNOWN || gap <= 0 || gap >= this.link.addressCost) return [];
    if (this.address < CGRAM && address >= CGRAM) return [];
    const known = [...this.memory.subarray(this.address, address)];
    return known.every((other) => other !== UNKNOWN && other >> 8 === value >> 8) ? known : [];
  }

  private put(steps: Step[], value: number): void {
    const fontPage = value >> 8;
    if (this.address < CGRAM && fontPage !== this.control?.fontPage) this.setControl(steps, { fontPage });
    steps.push(data(value & 0xff, this.device.times.data, this.mask));
    this.memory[this.address] = value;
    this.address = this.after(this.address);
  }

  private after(address: number): number {
    const { lines, lineLength } = this.device.geometry;
    if (lines === 2 && address === 0x27 && this.device.controller.joinsLines) return 0x40;
    const isLineEnd = address < CGRAM && address % (CGRAM / lines) === lineLength - 1;
    return isLineEnd || address === MEMORY_SIZE - 1 ? UNKNOWN : address + 1;
  }
}
