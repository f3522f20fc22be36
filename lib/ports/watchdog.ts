import fs from 'node:fs';

// Silence is counted in ticks, not in time: a stall of this process costs one tick, however long it is.
const TICK_MS = 200;
const SILENT_TICKS = 5;
/** A Pi Zero that is still booting takes many seconds to start Node or to load a native module. */
const SILENT_TICKS_WHILE_LOADING = 150;

interface Watched {
  pid: number | undefined;
  ping(): void;
  onHang(): void;
}

function isStopped(pid: number | undefined): boolean {
  try {
    return /^State:\s+t/im.test(fs.readFileSync(`/proc/${String(pid)}/status`, 'utf8'));
  } catch {
    return false;
  }
}

/** Notices a process that has gone silent. While it runs, its timer keeps this process alive. */
export class Watchdog {
  private timer: NodeJS.Timeout | undefined;
  private silentTicks = 0;
  private loading = true;

  constructor(private readonly watched: Watched) {}

  start(): void {
    this.timer ??= setInterval(() => this.tick(), TICK_MS);
  }

  stop(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  heard(loading: boolean): void {
    this.silentTicks = 0;
    this.loading = loading;
  }

  private tick(): void {
    this.silentTicks++;
    if (this.silentTicks < SILENT_TICKS || this.isStillLoading()) this.watched.ping();
    else this.watched.onHang();
  }

  private isStillLoading(): boolean {
    return this.loading && this.silentTicks < SILENT_TICKS_WHILE_LOADING && !isStopped(this.watched.pid);
  }
}
