// A parallel module wired straight to the header.
import { spread } from '../bus';
import type { Header } from '../header';
import type { ParallelPins } from './bus';
import type { TransferList } from '../transfer-list';

/** Covers the address set-up (60 ns), the E pulse (480 ns), and with its pause the E cycle (1200 ns). */
const EDGE_US = 0.625;

export class GpioPins implements ParallelPins {
  readonly readMasks: number[];
  private readonly dataMask: number;
  private readonly rs: number;
  private readonly rw: number;
  private readonly enables: number[];
  private readonly isI80: boolean;
  private readonly edgeUs: number;

  constructor(
    private readonly header: Header,
    timeFactor: number,
  ) {
    this.readMasks = Array.from({ length: 8 }, (_, n) => header.findMask(`D${n}`)).filter(Boolean);
    this.dataMask = spread(0xff, this.readMasks);
    this.rs = header.findMask('RS');
    this.rw = header.findMask('R/W', '/WR');
    this.enables = [header.findMask('E', '/RD'), header.findMask('E2')];
    this.isI80 = header.findMask('/WR') !== 0;
    this.edgeUs = EDGE_US * Math.max(1, timeFactor);
  }

  write(list: TransferList, rs: number, value: number, units: number, restUs: number): void {
    const strobe = this.isI80 ? this.rw : spread(units, this.enables);
    const active = this.isI80 ? 0 : strobe;
    this.header.set(list, this.rs, rs ? ~0 : 0, this.edgeUs);
    // Data counts at the end of the pulse, so it can change with its start.
    this.header.set(list, this.dataMask | strobe, spread(value, this.readMasks) | active, this.edgeUs);
    this.header.set(list, strobe, ~active, Math.max(restUs, this.edgeUs));
  }

  beginReading(list: TransferList, rs: number): void {
    this.header.setInputs(list, this.dataMask);
    this.header.set(list, this.rs | this.rw, (rs ? this.rs : 0) | this.rw, this.edgeUs);
  }

  read(list: TransferList, units: number, restUs: number): void {
    const strobe = spread(units, this.enables);
    const active = this.isI80 ? 0 : strobe;
    this.header.set(list, strobe, active, this.edgeUs);
    list.push({ type: 'pin-read' });
    this.header.set(list, strobe, ~active, Math.max(restUs, this.edgeUs));
  }

  endReading(list: TransferList): void {
    if (!this.isI80) this.header.set(list, this.rw, 0, this.edgeUs);
    this.header.setInputs(list, 0);
  }
}
