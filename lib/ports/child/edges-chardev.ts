// Edges from the GPIO character device, each with the kernel's own time.
import fs from 'node:fs';
import type { InputSpec, Sample } from '../inputs';
import { gpioName } from '../names';
import { nowUs } from './clock';
import { hasCode } from './errors';
import { claimWithEdges, readLevels } from './gpio-chardev';
import type { EdgeSource } from './gpio-lines';
import { loadLibc, type Libc } from './libc';
import { Poller } from './poller';
import type { System } from './system';

// struct gpio_v2_line_event, from <linux/gpio.h>.
const EVENT = { size: 48, timestampNs: 0, id: 8, offset: 12, seqno: 16 };
const RISING_EDGE = 1;
/** The most that the kernel will queue. Its usual 16 a line overflow under a fast, bouncing knob. */
const QUEUE_LENGTH = 1024;

const pollers = new WeakMap<Libc, Poller>();

class ChardevEdges implements EdgeSource {
  readonly canPull = true;
  private readonly events = Buffer.alloc(QUEUE_LENGTH * EVENT.size);
  private readonly bitsByPin: Map<number, number>;
  private levels = 0;
  private seqno = 0;

  constructor(
    private readonly libc: Libc,
    private readonly poller: Poller,
    private readonly fd: number,
    { lines }: InputSpec,
  ) {
    this.bitsByPin = new Map(lines.map(({ pin }, n) => [pin, 1 << n]));
  }

  read(): Sample {
    this.levels = readLevels(this.libc, this.fd, (1 << this.bitsByPin.size) - 1);
    return { levels: this.levels, timeUs: nowUs() };
  }

  take(): Sample[] {
    const { events } = this;
    const samples: Sample[] = [];
    const length = this.readEvents();
    let hasOverflowed = false;
    for (let at = 0; at < length; at += EVENT.size) {
      const bit = this.bitsByPin.get(events.readUInt32LE(at + EVENT.offset)) ?? 0;
      // The id is the level a moment after the edge, so it may well be the same twice.
      this.levels = events.readUInt32LE(at + EVENT.id) === RISING_EDGE ? this.levels | bit : this.levels & ~bit;
      samples.push({ levels: this.levels, timeUs: Number(events.readBigUInt64LE(at + EVENT.timestampNs)) / 1000 });
      const seqno = events.readUInt32LE(at + EVENT.seqno);
      hasOverflowed ||= seqno !== this.seqno + 1;
      this.seqno = seqno;
    }
    // A release may be among the events that the kernel dropped.
    return hasOverflowed ? [...samples, this.read()] : samples;
  }

  untilEdge(): Promise<void> {
    return this.poller.untilReadable(this.fd);
  }

  async close(): Promise<void> {
    await this.poller.forget(this.fd);
    fs.closeSync(this.fd);
  }

  private readEvents(): number {
    try {
      return fs.readSync(this.fd, this.events, 0, this.events.length, null);
    } catch (error) {
      if (hasCode(error, 'EAGAIN', 'EINTR')) return 0;
      throw error;
    }
  }
}

export function watchChardev(system: System, spec: InputSpec): EdgeSource {
  const libc = loadLibc(system, gpioName(spec));
  const poller = pollers.get(libc) ?? new Poller(libc);
  pollers.set(libc, poller);
  const fd = claimWithEdges(system, libc, spec, QUEUE_LENGTH);
  libc.setNonBlocking(fd);
  return new ChardevEdges(libc, poller, fd, spec);
}
