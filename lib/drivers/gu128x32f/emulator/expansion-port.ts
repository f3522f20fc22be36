import { hasBit } from '../../../simulator/emulation';

const LONGEST_RECORD = 4096;
const [MISO, HB] = [3, 6];
const HANDSHAKE = 4;

/** The VFD's serial connector as a user's port (F4h to F8h). Sending takes no time. */
export class ExpansionPort {
  /** The byte of the last Port Configure. */
  config: number | undefined;
  /** The latest bytes that went out; in I/O mode, the levels set. */
  readonly sent: number[] = [];
  /** The levels that the outside holds the lines at; undefined leaves them to the pull-ups. */
  inputs: number | undefined;
  private levels = 0;
  private waiting: number[] = [];
  private transmitted = false;
  private buffered = 0;
  private hasReceived = false;
  private overrun = false;

  private get mode(): 'io' | 'sync' | 'async' {
    if (this.config === undefined || hasBit(this.config, 7)) return 'io';
    return hasBit(this.config, 6) ? 'async' : 'sync';
  }

  configure(config: number): void {
    this.config = config;
    this.levels = 0;
    this.waiting = [];
  }

  send(bytes: number[]): void {
    this.waiting = bytes;
    this.flush();
  }

  /** From outside: holds the lines at these levels, HB in bit 6 down to SCK in bit 0. */
  driveInputs(levels: number): void {
    this.inputs = levels;
    this.flush();
  }

  /** From outside: a byte arrives. */
  receive(byte: number): void {
    this.overrun = this.hasReceived && this.mode === 'async';
    this.buffered = byte;
    this.hasReceived = true;
  }

  readStatus(): number {
    const flags = [this.overrun, this.hasReceived, this.transmitted, this.waiting.length > 0, this.isHigh(HB)];
    this.transmitted = false;
    return flags.reduce((status, flag, bit) => status | (Number(flag) << bit), 0);
  }

  readData(): number {
    if (this.mode === 'io') {
      const inputLines = this.config ?? 0x7f;
      return ((this.levels & ~inputLines) | ((this.inputs ?? this.levels) & inputLines)) & 0x7f;
    }
    this.hasReceived = this.overrun = false;
    return this.buffered;
  }

  private isHigh(line: number): boolean {
    return hasBit(this.inputs ?? 0, line);
  }

  private flush(): void {
    const last = this.waiting.at(-1);
    const isHeld = this.mode !== 'io' && hasBit(this.config ?? 0, HANDSHAKE) && this.isHigh(HB);
    if (last === undefined || isHeld) return;
    this.sent.push(...this.waiting.splice(0));
    this.sent.splice(0, this.sent.length - LONGEST_RECORD);
    if (this.mode === 'io') this.levels = last;
    else this.transmitted = true;
    if (this.mode === 'sync') this.receive(this.isHigh(MISO) ? 0xff : 0x00);
  }
}
