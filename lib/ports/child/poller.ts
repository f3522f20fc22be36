// Node cannot wait for a GPIO request's descriptor. poll() can, but it blocks a thread: so one call serves all.
import fs from 'node:fs';
import type { Libc } from './libc';

// struct pollfd, from <poll.h>.
const POLL_FD = { size: 8, fd: 0, events: 4, revents: 6 };
const POLLIN = 1;
/** An eventfd counts in 64 bits. */
const COUNT_SIZE = 8;

export class Poller {
  private readonly waiters = new Map<number, () => void>();
  /** Writing to it ends the poll that is under way. */
  private readonly alarm: number;
  private round: Promise<void> | undefined;

  constructor(private readonly libc: Libc) {
    this.alarm = libc.createEventFd();
  }

  /** Also resolves when the device has gone, and on `forget`. */
  untilReadable(fd: number): Promise<void> {
    return new Promise((resolve) => {
      this.waiters.set(fd, resolve);
      if (this.round) this.interrupt();
      else this.startRound();
    });
  }

  /** Must come before the close: a poll keeps the pins of a closed descriptor claimed. */
  async forget(fd: number): Promise<void> {
    this.wake(fd);
    if (this.round) this.interrupt();
    await this.round;
  }

  private readonly interrupt = (): void => {
    fs.writeSync(this.alarm, new BigUint64Array([1n]));
  };

  private wake(fd: number): void {
    this.waiters.get(fd)?.();
    this.waiters.delete(fd);
  }

  private startRound(): void {
    this.round = this.waiters.size > 0 ? this.poll([this.alarm, ...this.waiters.keys()]) : undefined;
  }

  private async poll(fds: number[]): Promise<void> {
    const list = Buffer.alloc(fds.length * POLL_FD.size);
    fds.forEach((fd, n) => {
      list.writeInt32LE(fd, n * POLL_FD.size + POLL_FD.fd);
      list.writeInt16LE(POLLIN, n * POLL_FD.size + POLL_FD.events);
    });
    // An exit waits for the thread.
    process.on('exit', this.interrupt);
    const hasFailed = await this.libc.poll(list, fds.length).then(
      () => false,
      () => true,
    );
    process.off('exit', this.interrupt);
    fds.forEach((fd, n) => {
      const isReady = list.readInt16LE(n * POLL_FD.size + POLL_FD.revents) !== 0;
      if (fd === this.alarm && isReady) fs.readSync(fd, Buffer.alloc(COUNT_SIZE));
      // After a signal each waiter looks for itself.
      else if (isReady || hasFailed) this.wake(fd);
    });
    this.startRound();
  }
}
