import type { Hd44780 } from './chips/hd44780';
import { Sa8016 } from './chips/sa8016';
import type { Referee } from './referee';
import { Vfd } from './vfd/vfd';

const SHORTEST_PULSE_US = 0.45;

/** What the host puts on the pins that all controllers of a module share. */
export interface Bus {
  rs: boolean;
  rw: boolean;
  /** D7 to D0; a line that is not driven is high. */
  data: number;
  /** Whether the host holds any data line hard enough to fight the module for it. */
  drivesData: boolean;
}

/** One controller's E pin: turns its pulses into bytes, and judges their timing. */
export class ParallelInterface {
  /** On four bits: the first nibble of a byte, until the second follows. */
  firstNibble: number | undefined;
  private bus: Bus = { rs: false, rw: false, data: 0xff, drivesData: false };
  private enable = false;
  /** E has been high since power came, which is not the host's doing. */
  private excused = false;
  private roseUs = -Infinity;
  private writeRoseUs = -Infinity;
  private fellUs = -Infinity;

  constructor(
    private readonly referee: Referee,
    private readonly controller: Hd44780,
    private readonly readBack: boolean,
  ) {}

  /** What the controller drives on D7 to D0, if it does. */
  get output(): number | undefined {
    if (!this.enable || !this.bus.rw) return undefined;
    const byte = this.controller.output(this.bus.rs);
    return this.controller.eightBit ? byte : ((this.firstNibble === undefined ? byte : byte << 4) & 0xf0) | 0x0f;
  }

  /** The levels that the controller finds when it starts. */
  powerUp(bus: Bus, enable: boolean): void {
    this.bus = bus;
    this.enable = this.excused = enable;
  }

  /** Levels that change at one moment. */
  set(bus: Bus, enable: boolean): void {
    const { bus: before, enable: wasEnabled, referee } = this;
    const modeChanges = bus.rs !== before.rs || bus.rw !== before.rw;
    if (!this.excused) {
      if (enable && modeChanges) referee.misuse(`RS or R/W changed ${wasEnabled ? 'while E was high' : 'as E rose'}`);
      if (enable && !wasEnabled) this.rise(bus);
      if (enable && bus.rw && bus.drivesData) referee.misuse('bus contention: host and module both drive the data');
      if (!enable && wasEnabled) {
        const changes = modeChanges || bus.data !== before.data;
        if (changes && !before.rw) referee.misuse('the data, RS or R/W changed as E fell');
        referee.requireGap('the E pulse', this.roseUs, SHORTEST_PULSE_US);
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

  /** On the SA8016 any change of RS or R/W starts a new byte. */
  private resynchronise(): void {
    if (this.controller instanceof Sa8016) this.firstNibble = undefined;
  }

  private rise({ rs, rw }: Bus): void {
    const { referee, controller } = this;
    referee.requireGap('the E cycle', this.roseUs, controller.timing.cycleUs);
    this.roseUs = referee.nowUs;
    if (!rw) {
      referee.requireGap('the E cycle', this.writeRoseUs, controller.timing.writeCycleUs ?? 0);
      this.writeRoseUs = referee.nowUs;
    } else if (!this.readBack) referee.misuse('a read cycle on a wiring without readBack');
    else if (rs && controller instanceof Vfd && !controller.eightBit) referee.misuse('a VFD data read on four bits');
  }

  private fall(bus: Bus): void {
    const isLost = this.excused && this.controller.busy;
    this.excused = false;
    if (!isLost) this.strobe(bus);
  }

  private strobe({ rs, rw, data }: Bus): void {
    const { referee, controller, firstNibble } = this;
    if (firstNibble === undefined) {
      const isStatusRead = rw && !rs;
      if (!isStatusRead && !controller.hears(rw ? 'a data read' : 'a write')) return;
      if (!controller.eightBit) {
        this.firstNibble = data & 0xf0;
        this.fellUs = referee.nowUs;
        return;
      }
    } else {
      referee.requireGap('the time between nibbles', this.fellUs, controller.timing.nibbleGapUs ?? 0);
      this.firstNibble = undefined;
    }
    if (rw) controller.finishRead(rs);
    else controller.write(rs, firstNibble === undefined ? data : firstNibble | (data >> 4));
  }
}
