// The SA8016's and the VFD's own serial interfaces.
import type { Device } from '../drivers/device';
import { dataRunFrame, LONGEST_DATA_RUN } from '../drivers/sa8016';
import { COMMAND_PREFIX, isReserved, READ_CURSOR, READ_DATA } from '../drivers/vfd';
import type { Bus, Decoder, Read, Write } from './bus';
import type { Header } from './header';
import type { TransferList } from './transfer-list';
import { hex } from './parse';

const LONGEST_SPI_DELAY_US = 1000;
const VFD_SPI_MARGIN_US = 10;
const UART_FRAME_BITS = 10;

function spiByte(list: TransferList, byte: number, busyUs: number): void {
  const isShort = busyUs <= LONGEST_SPI_DELAY_US;
  list.append('spi', byte, isShort ? busyUs : 0);
  if (!isShort) list.wait(busyUs);
}

export function fourWireBus({ timeFactor }: Device, header: Header, rsPin: number): Bus {
  const rsMask = header.maskOf(rsPin);
  return {
    write(list, { rs, byte, busyUs }) {
      header.set(list, rsMask, rs ? rsMask : 0, timeFactor);
      spiByte(list, byte, busyUs * timeFactor);
    },
  };
}

/** Without RS, data is held back until its length can be announced. */
export function threeWireBus(device: Device): Bus {
  const { times, timeFactor } = device;
  let run: number[] = [];
  const flush = (list: TransferList): void => {
    if (run.length === 0) return;
    const { before, after } = dataRunFrame(device, run.length);
    for (const byte of [...before, ...run, ...after]) spiByte(list, byte, times.data * timeFactor);
    run = [];
  };
  return {
    flush,
    write(list, { rs, byte, busyUs }) {
      if (!rs || run.length === LONGEST_DATA_RUN) flush(list);
      if (rs) run.push(byte);
      else spiByte(list, byte, busyUs * timeFactor);
    },
  };
}

/** The bytes of one write on the VFD's serial line, each with the time that it takes the module. */
function prefixed({ rs, byte, busyUs }: Write, { times }: Device): [byte: number, busyUs: number][] {
  if (rs && isReserved(byte)) throw new Error(`${hex(byte)} cannot be sent as data on the VFD's serial line`);
  const own: [number, number] = [byte, busyUs];
  return rs ? [own] : [[COMMAND_PREFIX, times.command], own];
}

export function vfdSpiBus(device: Device): Bus {
  return {
    write(list, step) {
      for (const [byte, busyUs] of prefixed(step, device)) {
        spiByte(list, byte, (busyUs + VFD_SPI_MARGIN_US) * device.timeFactor);
      }
    },
  };
}

export function vfdUartBus(device: Device, baud: number): Bus {
  const byteUs = (UART_FRAME_BITS * 1e6) / baud;
  const send = (list: TransferList, byte: number, busyUs: number): void => {
    list.append('uart-write', byte);
    // Whether the module buffers is not known: where the next byte would come too soon, drain and wait.
    if (busyUs * device.timeFactor > byteUs) list.wait(busyUs * device.timeFactor);
  };
  return {
    write(list, step) {
      for (const [byte, busyUs] of prefixed(step, device)) send(list, byte, busyUs);
    },
    read(list, { rs, busyUs }: Read): Decoder {
      list.append('uart-write', rs ? READ_DATA : READ_CURSOR);
      list.push({ type: 'uart-read', count: 1 });
      list.wait(busyUs * device.timeFactor);
      return (values) => values.shift() ?? 0;
    },
  };
}
