import { findLineMask } from '../links/pins';
import { createRandom } from './noise';
import { SimulatedPort } from './simulated-port';

/**
 * A simulated display, with the faults that a real one suffers.
 * From any fault until `trust`, the host cannot know the module's state: misuse is then counted, not thrown.
 */
export class Simulator extends SimulatedPort {
  private powerUps = 0;

  /** How many misuses were let pass after faults. */
  get tolerated(): number {
    return this.checker.tolerated;
  }

  trust(): void {
    this.checker.tolerant = false;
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
    const { module } = this.circuit;
    if (this.absenceNoticed) module.deafenFor(module.emulation.timing.powerUpUs);
    this.absenceNoticed = false;
  }

  /** Module and backpack lose power and start again between two calls. */
  powerCut(): void {
    this.checker.tolerant = true;
    this.circuit.powerUp().emulation.powerUp(createRandom(++this.powerUps));
  }

  /** One pulse on a controller's E with `lines` on D7 to D0 (unwired ones are high), or that byte on a serial line. */
  strayStrobe(rs: boolean, lines: number, unit = 0): void {
    const { wiring } = this;
    const { module, plugged } = this.circuit;
    this.checker.tolerant = true;
    if (!plugged) return;
    const unwired = findLineMask(wiring.spec.gpio?.lines ?? [], 'D0') ? 0x00 : 0x0f;
    if (module.parallel.length === 0) {
      // On I2C a byte is heard only behind its control byte.
      const bytes = wiring.kind === 'i2c' ? [rs ? 0x40 : 0, lines] : [lines];
      bytes.forEach((byte, index) => module.receive(byte, rs, index));
    } else module.parallel[unit]?.strayPulse(rs, lines | unwired);
  }

  /** Noise in memory, modes, shift, bus width and nibble phase; where there are dots, in them and their brightness too. */
  scramble(seed: number): void {
    this.checker.tolerant = true;
    this.circuit.module.scramble(createRandom(seed));
  }

  /** Only the first `count` bytes or pin changes of the next run arrive. Later reads of I2C or pins yield 0. */
  cutOff(count: number): void {
    this.checker.tolerant = true;
    this.bytesUntilCut = count;
  }

  /** The busy flag and pin stay high until the next power-up or reset. */
  stickBusy(): void {
    this.checker.tolerant = true;
    for (const controller of this.circuit.module.controllers) controller.stuck = true;
  }
}
