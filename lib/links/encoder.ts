// Steps in, transfers out. An encoder remembers the levels on the pins, so it lasts as long as one opening of a port.
import type { Device } from '../drivers/device';
import type { Step } from '../drivers/steps';
import { BackpackPins } from './backpack-pins';
import type { Bus, Decoder } from './bus';
import { readProblem } from './compatibility';
import { describeWiring } from './describe';
import { GpioPins } from './gpio-pins';
import { Header } from './header';
import { ParallelBus, type ParallelPins } from './parallel-bus';
import { fourWireBus, threeWireBus, vfdSpiBus, vfdUartBus } from './serial-buses';
import { TransferList } from './transfer-list';
import type { Transfer } from '../ports/transfers';
import type { Wiring } from './wiring';

/** Where the system does not tell the clock: too slow a guess would cut the controller's waits short. */
const FAST_I2C_HZ = 400_000;

export interface Job {
  transfers: Transfer[];
  /** About how long the transfers occupy the wire. */
  wireUs: number;
  /** The bytes that the read steps gave, from the values that the port yielded. */
  decode(values: number[]): number[];
}

function busOf(wiring: Wiring, device: Device, header: Header, clockHz: number): Bus {
  const place = readProblem(wiring, device, 'status') ? undefined : describeWiring(wiring);
  const parallel = (pins: ParallelPins): Bus => new ParallelBus(pins, device, place);
  if (wiring.kind === 'gpio') return parallel(new GpioPins(wiring, header, device.timeFactor));
  if (wiring.kind === 'uart') return vfdUartBus(device, wiring.baud);
  if (wiring.backpack) return parallel(new BackpackPins(wiring.backpack, clockHz));
  if (device.isVfd) return vfdSpiBus(device);
  return wiring.kind === 'spi' && wiring.rs !== undefined
    ? fourWireBus(device, header, wiring.rs)
    : threeWireBus(device);
}

const sum = (values: Uint16Array | Float32Array): number => [...values].reduce((total, value) => total + value, 0);

function wireTimeOf(transfer: Transfer, bitUs: number): number {
  if (transfer.type === 'wait') return transfer.us;
  if (transfer.type === 'pins') return sum(transfer.holdsUs);
  if (transfer.type === 'i2c-write') return (transfer.bytes.length + 1) * 9 * bitUs;
  if (transfer.type === 'uart-write') return transfer.bytes.length * 10 * bitUs;
  return transfer.type === 'spi' ? transfer.bytes.length * 8 * bitUs + sum(transfer.delaysUs) : 0;
}

export class Encoder {
  private readonly header: Header;
  private readonly bus: Bus;
  private readonly clockHz: number;

  constructor(
    private readonly wiring: Wiring,
    private readonly device: Device,
    i2cHz = FAST_I2C_HZ,
  ) {
    this.clockHz = wiring.kind === 'spi' ? wiring.speedHz : wiring.kind === 'uart' ? wiring.baud : i2cHz;
    this.header = new Header(wiring, device.timeFactor);
    this.bus = busOf(wiring, device, this.header, this.clockHz);
  }

  encode(steps: readonly Step[]): Job {
    const list = new TransferList();
    const decoders: Decoder[] = [];
    for (const step of steps) {
      if (step.type !== 'read') this.encodeOutput(list, step);
      else if (this.bus.read) decoders.push(this.bus.read(list, step));
      else throw new Error(`${describeWiring(this.wiring)} cannot read`);
    }
    this.bus.flush?.(list);
    const transfers = list.finish();
    return {
      transfers,
      wireUs: transfers.reduce((total, transfer) => total + wireTimeOf(transfer, 1e6 / this.clockHz), 0),
      decode: (values) => decoders.map((decoder) => decoder(values)),
    };
  }

  private encodeOutput(list: TransferList, step: Exclude<Step, { type: 'read' }>): void {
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
        header.reset(list);
        break;
      case 'wait':
        bus.flush?.(list);
        list.wait(step.us * this.device.timeFactor);
        break;
      case 'strobe':
        bus.strobe?.(list, step.byte, step.busyUs);
        break;
      case 'write':
        bus.write(list, step);
        // A UART is drained to look at the pin, which only a byte that outlasts the next one is worth.
        if (this.wiring.kind !== 'uart' || step.busyUs >= this.device.times.slow) header.awaitBusyPin(list);
    }
  }
}
