import { TIMINGS } from './chips/timing';
import { scrambleCgram, scrambleModule } from './noise';
import { SimulatedPort } from './simulated-port';

/**
 * A simulated display, with the faults that a real one suffers.
 * From any fault until `trust`, the host cannot know the module's state: misuse is then counted, not thrown.
 */
export class Simulator extends SimulatedPort {
  private powerUps = 0;

  /** How many misuses were let pass after faults. */
  get tolerated(): number {
    return this.referee.tolerated;
  }

  trust(): void {
    this.referee.tolerant = false;
  }

  /** I2C and UART calls fail from now on; GPIO and SPI writes go nowhere. */
  unplug(): void {
    const { onLost } = this;
    this.powerCut();
    this.circuit.plugged = false;
    if (this.wiring.kind !== 'uart' || !onLost) return;
    this.onLost = undefined;
    onLost(this.reportAbsence());
  }

  /** Fresh power. A host that saw the module go must wait for it to start; for any other, that time has passed. */
  plug(): void {
    this.circuit.plugged = true;
    this.powerCut();
    if (this.absenceNoticed) this.circuit.module.deafenFor(TIMINGS[this.device.chip].powerUpUs);
    this.absenceNoticed = false;
  }

  /** Module and backpack lose power and start again between two calls. */
  powerCut(): void {
    this.referee.tolerant = true;
    scrambleCgram(this.circuit.powerUp(), ++this.powerUps);
  }

  /** One pulse on a controller's E with `lines` on D7 to D0 (unwired ones are high), or that byte on a serial line. */
  strayStrobe(rs: boolean, lines: number, unit = 0): void {
    const { wiring } = this;
    const { module, plugged } = this.circuit;
    this.referee.tolerant = true;
    if (!plugged) return;
    const unwired = wiring.kind === 'gpio' && wiring.data.length === 8 ? 0x00 : 0x0f;
    if (module.parallel.length === 0) module.receive(rs, lines);
    else module.parallel[unit]?.strayPulse(rs, lines | unwired);
  }

  /** Noise in memory, modes, shift, bus width and nibble phase; on the VFD also in luminance and dots. */
  scramble(seed: number): void {
    this.referee.tolerant = true;
    scrambleModule(this.circuit.module, seed);
  }

  /** Only the first `count` bytes or pin changes of the next run arrive. Later reads of I2C or pins yield 0. */
  cutOff(count: number): void {
    this.referee.tolerant = true;
    this.bytesUntilCut = count;
  }

  /** The busy flag and pin stay high until the next power-up or reset. */
  stickBusy(): void {
    this.referee.tolerant = true;
    for (const controller of this.circuit.module.controllers) controller.stuck = true;
  }
}
