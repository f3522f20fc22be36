import fs from 'node:fs';
import { constants } from 'node:os';
import { systemError } from './errors';
import type { ModuleName, System } from './system';

const PR_SET_PDEATHSIG = 1;
const F_SETFL = 4;
const NO_TIMEOUT = -1;

/** The system calls that Node lacks. Each throws an error with a `code` where C returns -1. */
export interface Libc {
  ioctl(fd: number, request: number, argument: Buffer): void;
  ioctlWithNumber(fd: number, request: number, argument: number): void;
  /** On a pool thread, for a request that takes as long as the wire. */
  ioctlAsync(fd: number, request: number, argument: Buffer): Promise<void>;
  /** On a pool thread, for as long as it takes. `list` holds `count` of struct pollfd. */
  poll(list: Buffer, count: number): Promise<void>;
  createEventFd(): number;
  setNonBlocking(fd: number): void;
  findAddress(buffer: Buffer): bigint;
  dieWithParent(): void;
}

type Koffi = typeof import('koffi');

function bind(koffi: Koffi): Libc {
  // The process's own symbols, so that the C library's name (glibc, musl) does not matter.
  const library = koffi.load(null);
  const ioctl = library.func('int ioctl(int, unsigned long, void *)');
  const ioctlWithNumber = library.func('int ioctl(int, unsigned long, unsigned long)');
  const poll = library.func('int poll(void *, unsigned long, int)');
  const eventfd = library.func('int eventfd(unsigned int, int)');
  const fcntl = library.func('int fcntl(int, int, unsigned long)');
  const check = (result: unknown): void => {
    if (result === -1) throw systemError(koffi.errno());
  };
  const callOnThread = (call: typeof ioctl, ...args: unknown[]): Promise<void> =>
    new Promise((resolve, reject) => {
      call.async(...args, (error: Error | null, result: number) => {
        if (error || result === -1) reject(error ?? systemError(koffi.errno()));
        else resolve();
      });
    });
  return {
    ioctl: (fd, request, argument) => check(ioctl(fd, request, argument)),
    ioctlWithNumber: (fd, request, argument) => check(ioctlWithNumber(fd, request, argument)),
    ioctlAsync: (fd, request, argument) => callOnThread(ioctl, fd, request, argument),
    poll: (list, count) => callOnThread(poll, list, count, NO_TIMEOUT),
    createEventFd() {
      const fd = eventfd(0, fs.constants.O_NONBLOCK) as number;
      check(fd);
      return fd;
    },
    setNonBlocking: (fd) => check(fcntl(fd, F_SETFL, fs.constants.O_NONBLOCK)),
    findAddress: (buffer) => koffi.address(buffer),
    dieWithParent: () =>
      check(library.func('int prctl(int, unsigned long)')(PR_SET_PDEATHSIG, constants.signals.SIGKILL)),
  };
}

const bound = new WeakMap<Koffi, Libc>();

/** `user` and `alternative` go into the error if koffi is missing. */
export function loadLibc(system: System, user = 'the I/O process', alternative?: ModuleName): Libc {
  const koffi = system.required('koffi', user, alternative);
  const libc = bound.get(koffi) ?? bind(koffi);
  bound.set(koffi, libc);
  return libc;
}

const request = (direction: number) => (type: number, number: number, size: number) =>
  ((direction << 30) | (size << 16) | (type << 8) | number) >>> 0;

// The _IOW, _IOR and _IOWR of <asm-generic/ioctl.h>.
export const writeRequest = request(1);
export const readRequest = request(2);
export const exchangeRequest = request(3);
