import type { ByteTaker } from '../../simulator/emulation';
import type { Random } from '../../simulator/noise';
import type { ProtocolChecker } from '../../simulator/protocol-checker';

const SHORTEST_PULSE_US = 0.45;

export interface ParallelController extends ByteTaker {
  readonly eightBit: boolean;
  readonly timing: {
    /** From one rise of E to the next. */
    cycleUs: number;
    /** The same between two writes, where that is longer. */
    writeCycleUs?: number;
    nibbleGapUs?: number;
  };
  /** Any change of RS or R/W starts a new byte. */
  readonly followsMode?: boolean;
  readonly needsEightBitsToRead?: boolean;
  /** Sees D7 to D4 of each write pulse. True for one that is no part of a byte: the next then starts one. */
  swallowsPulse?(rs: boolean, nibble: number): boolean;
  /** What it puts on the bus during a read. */
  output(rs: boolean): number;
  finishRead(rs: boolean): void;
}

/** What the host puts on the pins that all controllers of a module share. */
export interface BusLevels {
  rs: boolean;
  rw: boolean;
  /** D7 to D0; a line that is not driven is high. */
  data: number;
  /** Whether the host holds any data line hard enough to fight the module for it. */
  drivesData: boolean;
}

/** One controller's E pin: turns its pulses into bytes, and judges their timing. */
export class ParallelDecoder {
  /** On four bits: the first nibble of a byte, until the second follows. */
  firstNibble: number | undefined;
  private bus: BusLevels = { rs: false, rw: false, data: 0xff, drivesData: false };
  private enable = false;
  /** E has been high since power came, which is not the host's doing. */
  private excused = false;
  private roseUs = -Infinity;
  private writeRoseUs = -Infinity;
  private fellUs = -Infinity;

  constructor(
    private readonly checker: ProtocolChecker,
    private readonly controller: ParallelController,
    private readonly readBack: boolean,
  ) {}

  /** What the controller drives on D7 to D0, if it does. */
  get output(): number | undefined {
    if (!this.enable || !this.bus.rw) return undefined;
    const byte = this.controller.output(this.bus.rs);
    return this.controller.eightBit ? byte : ((this.firstNibble === undefined ? byte : byte << 4) & 0xf0) | 0x0f;
  }

  /** The levels that the controller finds when it starts. */
  powerUp(bus: BusLevels, enable: boolean): void {
    this.bus = bus;
    this.enable = this.excused = enable;
  }

  /** Levels that change at one moment. */
  set(bus: BusLevels, enable: boolean): void {
    const { bus: before, enable: wasEnabled, checker } = this;
    const modeChanges = bus.rs !== before.rs || bus.rw !== before.rw;
    if (!this.excused) {
      if (enable && modeChanges) checker.misuse(`RS or R/W changed ${wasEnabled ? 'while E was high' : 'as E rose'}`);
      if (enable && !wasEnabled) this.rise(bus);
      if (enable && bus.rw && bus.drivesData) checker.misuse('bus contention: host and module both drive the data');
      if (!enable && wasEnabled) {
        const changes = modeChanges || bus.data !== before.data;
        if (changes && !before.rw) checker.misuse('the data, RS or R/W changed as E fell');
        checker.requireGap('the E pulse', this.roseUs, SHORTEST_PULSE_US);
      }
    }
    if (!enable && wasEnabled) this.fall(before);
    if (modeChanges) this.resynchronise();
    this.bus = bus;
    this.enable = enable;
  }

  /** A write pulse that the host did not send, after which the lines are as before. */
  strayPulse(rs: boolean, data: number): void {
    const modeChanges = rs !== this.bus.rs || this.bus.rw;
    if (modeChanges) this.resynchronise();
    this.strobe({ rs, rw: false, data, drivesData: true });
    if (modeChanges) this.resynchronise();
  }

  scramble(random: Random): void {
    this.firstNibble = this.controller.eightBit || random(2) ? undefined : random(16) << 4;
  }

  private resynchronise(): void {
    if (this.controller.followsMode) this.firstNibble = undefined;
  }

  private rise({ rs, rw }: BusLevels): void {
    const { checker, controller } = this;
    checker.requireGap('the E cycle', this.roseUs, controller.timing.cycleUs);
    this.roseUs = checker.nowUs;
    if (!rw) {
      checker.requireGap('the E cycle', this.writeRoseUs, controller.timing.writeCycleUs ?? 0);
      this.writeRoseUs = checker.nowUs;
    } else if (!this.readBack) checker.misuse('a read cycle on a wiring without readBack');
    else if (rs && controller.needsEightBitsToRead && !controller.eightBit) checker.misuse('a data read on four bits');
  }

  private fall(bus: BusLevels): void {
    const isLost = this.excused && this.controller.busy;
    this.excused = false;
    if (!isLost) this.strobe(bus);
  }

  private strobe({ rs, rw, data }: BusLevels): void {
    const { checker, controller, firstNibble } = this;
    const isStatusRead = rw && !rs;
    if (firstNibble === undefined && !isStatusRead && !controller.hears(rw ? 'a data read' : 'a write')) return;
    if (!rw && controller.swallowsPulse?.(rs, data >> 4)) {
      this.firstNibble = undefined;
      return;
    }
    if (firstNibble === undefined) {
      if (!controller.eightBit) {
        this.firstNibble = data & 0xf0;
        this.fellUs = checker.nowUs;
        return;
      }
    } else {
      checker.requireGap('the time between nibbles', this.fellUs, controller.timing.nibbleGapUs ?? 0);
      this.firstNibble = undefined;
    }
    if (rw) controller.finishRead(rs);
    else controller.write(rs, firstNibble === undefined ? data : firstNibble | (data >> 4));
  }
}
