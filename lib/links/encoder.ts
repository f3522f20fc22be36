// Steps in, transfers out. An encoder remembers the levels on the pins, so it lasts as long as one opening of a port.
import type { Device } from '../drivers/driver';
import type { Step } from '../drivers/steps';
import type { PortInfo } from '../ports/port';
import type { Transfer } from '../ports/transfers';
import type { Bus, ReadDecoder, Run } from './bus';
import { Header } from './header';
import type { Wiring } from './link';
import { TransferList } from './transfer-list';

/** Where the system does not tell the clock: too slow a guess would cut the controller's waits short. */
const FAST_I2C_HZ = 400_000;

type Input = Extract<Step, { type: 'read' | 'buttons' }>;

interface Job {
  transfers: Transfer[];
  /** About how long the transfers occupy the wire. */
  wireUs: number;
  /** The bytes that the read steps gave, from the values that the port yielded. */
  decode(values: number[]): number[];
}

const sum = (values: Uint16Array | Float32Array): number => [...values].reduce((total, value) => total + value, 0);

function estimateWireUs(transfer: Transfer, bitUs: number): number {
  if (transfer.type === 'wait') return transfer.us;
  if (transfer.type === 'pins') return sum(transfer.holdsUs);
  if (transfer.type === 'i2c-write' || transfer.type === 'i2c-try') return (transfer.bytes.length + 1) * 9 * bitUs;
  if (transfer.type === 'uart-write') return transfer.bytes.length * 10 * bitUs;
  if (transfer.type === 'spi-write') return transfer.bytes.length * 8 * bitUs;
  return transfer.type === 'spi' ? transfer.bytes.length * 8 * bitUs + sum(transfer.delaysUs) : 0;
}

export class Encoder {
  private readonly header: Header;
  private readonly bus: Bus;
  private readonly clockHz: number;

  constructor(
    private readonly wiring: Wiring,
    private readonly device: Device,
    { i2cHz = FAST_I2C_HZ }: PortInfo = {},
  ) {
    const { spec, description } = wiring;
    this.clockHz = spec.spi?.speedHz ?? spec.uart?.baud ?? i2cHz;
    this.header = new Header(wiring, device.timeFactor);
    this.bus = wiring.createBus({ header: this.header, clockHz: this.clockHz, place: description });
  }

  encode(steps: readonly Step[]): Job {
    const list = new TransferList();
    const decoders: ReadDecoder[] = [];
    for (const step of steps) {
      if (step.type === 'read' || step.type === 'buttons') decoders.push(this.encodeInput(list, step));
      else this.encodeOutput(list, step);
    }
    this.bus.flush?.(list);
    const transfers = list.finish();
    return {
      transfers,
      wireUs: transfers.reduce((total, transfer) => total + estimateWireUs(transfer, 1e6 / this.clockHz), 0),
      decode: (values) => decoders.map((decoder) => decoder(values)),
    };
  }

  /** From the values that a job without reads has yielded: what is worth a warning, and was not told yet. */
  findNewProblem(values: readonly number[]): string | undefined {
    return this.bus.findNewProblem?.(values);
  }

  private encodeInput(list: TransferList, step: Input): ReadDecoder {
    const decoder = step.type === 'read' ? this.bus.read?.(list, step) : this.bus.readButtons?.(list, step.setUp);
    if (!decoder) throw new Error(`${this.wiring.description} cannot read`);
    return decoder;
  }

  private encodeOutput(list: TransferList, step: Exclude<Step, Input>): void {
    const { bus, header } = this;
    switch (step.type) {
      case 'prepare':
        header.light(list, step.light);
        header.prepare(list);
        bus.prepare?.(list, step.light);
        break;
      case 'light':
        bus.light?.(list, step.light);
        header.light(list, step.light);
        break;
      case 'reset':
        bus.flush?.(list);
        header.reset(list, step.pulseUs);
        break;
      case 'wait':
        bus.flush?.(list);
        list.wait(step.us * this.device.timeFactor);
        break;
      case 'strobe':
        bus.strobe?.(list, step.byte, step.busyUs);
        break;
      case 'write':
        this.encodeRun(list, step);
    }
  }

  private encodeRun(list: TransferList, run: Run): void {
    const { bus } = this;
    const { rs, busyUs, units } = run;
    bus.writeRun?.(list, run);
    if (!bus.write) return;
    for (const byte of run.bytes) {
      bus.write(list, { rs, byte, busyUs, units });
      if (busyUs >= (bus.busyPinFromUs ?? 0)) this.header.awaitBusyPin(list);
    }
  }
}
