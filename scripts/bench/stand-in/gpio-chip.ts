// A stand-in for the GPIO character device, behind the real koffi. The numbers are those of <linux/gpio.h>.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { nowUs } from '../../../lib/ports/child/clock';
import type { Trace } from './trace';

type Koffi = typeof import('koffi');
type Ioctl = ((fd: number, request: number, argument: Buffer) => number) & { async: unknown };

const GPIO_REQUESTS = 0xb4;
const [CHIP_INFO, GET_LINE, GET_VALUES, SET_VALUES] = [0x01, 0x07, 0x0e, 0x0f];
const REQUEST = { flags: 288, outputValues: 352, lineCount: 560, fd: 588 };
const WANTS_EDGES = 1 << 4;
const EVENT = { size: 48, id: 8, pin: 12, seqno: 16 };
const [RISING, FALLING] = [1, 2];
const { O_RDWR, O_NONBLOCK } = fs.constants;

const locateEdges = (root: string): string => path.join(root, 'edges');

/** Edges reach the I/O process through a pipe, which wakes it as the kernel's queue would. */
export function createGpioChip(root: string): void {
  fs.writeFileSync(path.join(root, 'dev/gpiochip0'), '');
  execFileSync('mkfifo', [locateEdges(root)]);
}

/** Gives the function by which a contact moves a pin. */
export function openContacts(root: string): (pin: number, isHigh: boolean) => void {
  const fd = fs.openSync(locateEdges(root), O_RDWR | O_NONBLOCK);
  let seqno = 0;
  return (pin, isHigh) => {
    const event = Buffer.alloc(EVENT.size);
    event.writeBigUInt64LE(process.hrtime.bigint());
    event.writeUInt32LE(isHigh ? RISING : FALLING, EVENT.id);
    event.writeUInt32LE(pin, EVENT.pin);
    event.writeUInt32LE(++seqno, EVENT.seqno);
    fs.writeSync(fd, event);
  };
}

/** The real call is made too, on a file that refuses it, so that koffi's and the kernel's entry are paid for. */
function answerGpio(root: string, trace: Trace, ioctl: Ioctl): Ioctl {
  const pinsByFd = new Map<number, number[]>();
  const drive = (fd: number, mask: number, levels: number): void => {
    const atUs = nowUs();
    pinsByFd.get(fd)?.forEach((pin, n) => {
      if ((mask >> n) & 1) trace.add(atUs, pin, (levels >> n) & 1);
    });
  };
  const claim = (request: Buffer): void => {
    const isInput = (request.readUInt32LE(REQUEST.flags) & WANTS_EDGES) !== 0;
    const fd = fs.openSync(isInput ? locateEdges(root) : '/dev/null', O_RDWR);
    const pins = Array.from({ length: request.readUInt32LE(REQUEST.lineCount) }, (_, n) => request.readUInt32LE(4 * n));
    pinsByFd.set(fd, pins);
    request.writeInt32LE(fd, REQUEST.fd);
    if (!isInput) drive(fd, ~0, request.readUInt32LE(REQUEST.outputValues));
  };
  const answer = (fd: number, request: number, argument: Buffer): number => {
    const result = ioctl(fd, request, argument);
    if (((request >> 8) & 0xff) !== GPIO_REQUESTS) return result;
    const number = request & 0xff;
    if (number === SET_VALUES) drive(fd, argument.readUInt16LE(8), argument.readUInt16LE(0));
    else if (number === GET_VALUES)
      argument.writeUInt16LE(argument.readUInt16LE(8)); // every contact is open
    else if (number === GET_LINE) claim(argument);
    else if (number === CHIP_INFO) {
      argument.write('pinctrl-bcm2711', 32);
      argument.writeUInt32LE(58, 64);
    }
    return 0;
  };
  return Object.assign(answer, { async: ioctl.async });
}

export function addGpioChip(koffi: Koffi, root: string, trace: Trace): object {
  const library = koffi.load(null);
  const func = (signature: string): unknown => {
    const real = library.func(signature);
    return /ioctl\(.*\*\)/.test(signature) ? answerGpio(root, trace, real) : real;
  };
  return { ...koffi, load: () => ({ func }) };
}
