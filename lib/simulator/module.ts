import type { Device } from '../drivers/device';
import type { Wiring } from '../links/wiring';
import { Hd44780 } from './chips/hd44780';
import { Ks0078 } from './chips/ks0078';
import { Sa8016 } from './chips/sa8016';
import { TIMINGS } from './chips/timing';
import { ParallelInterface } from './parallel-interface';
import type { Referee } from './referee';
import { VfdSerialInterface } from './vfd/serial-interface';
import { Vfd } from './vfd/vfd';

const SA8016_FASTEST_HZ = 400_000;

const isSerial = (wiring: Wiring): boolean => wiring.kind === 'uart' || (wiring.kind === 'spi' && !wiring.backpack);

function createController(referee: Referee, { chip, isVfd }: Device, wiring: Wiring): Hd44780 {
  const timing = TIMINGS[chip];
  if (isVfd) return new Vfd(referee, timing);
  if (chip === 'ks0078') return new Ks0078(referee, timing);
  if (chip !== 'sa8016') return new Hd44780(referee, timing);
  if (wiring.kind !== 'spi' || wiring.backpack) return new Sa8016(referee, timing, 'parallel');
  return new Sa8016(referee, timing, wiring.rs === undefined ? 'three wires' : 'four wires');
}

/** A display module from one power-up or reset to the next: its controllers, behind the interface that is wired. */
export class Module {
  readonly controllers: Hd44780[];
  /** One for each controller; none on a serial line. */
  readonly parallel: ParallelInterface[];
  readonly vfdSerial: VfdSerialInterface | undefined;

  constructor(
    private readonly referee: Referee,
    device: Device,
    private readonly wiring: Wiring,
  ) {
    const { readBack } = wiring;
    this.controllers = Array.from({ length: device.geometry.units }, () => createController(referee, device, wiring));
    const [first] = this.controllers;
    this.parallel = isSerial(wiring)
      ? []
      : this.controllers.map((controller) => new ParallelInterface(referee, controller, readBack));
    if (isSerial(wiring) && first instanceof Vfd) {
      this.vfdSerial = new VfdSerialInterface(referee, first, { isUart: wiring.kind === 'uart', readBack });
    }
  }

  /** The levels that the module leaves on D7 to D0. */
  readData(): number {
    const outputs = this.parallel.flatMap(({ output }) => output ?? []);
    if (outputs.length > 1) this.referee.misuse('bus contention: both controllers drive the data');
    return outputs[0] ?? 0xff;
  }

  /** A whole byte on the module's own SPI or UART. */
  receive(rs: boolean, byte: number): void {
    const { wiring, referee } = this;
    const [controller] = this.controllers;
    if (this.vfdSerial) {
      this.vfdSerial.receive(byte);
    } else if (controller instanceof Sa8016 && wiring.kind === 'spi') {
      if (wiring.speedHz > SA8016_FASTEST_HZ) referee.misuse(`SPI at ${wiring.speedHz} Hz; the SA8016 takes 400 kHz`);
      controller.receive(rs, byte);
    } else {
      referee.misuse(`a byte on ${wiring.kind.toUpperCase()}, which this module does not have`);
    }
  }

  deafenFor(us: number): void {
    for (const controller of this.controllers) controller.awakeUs = this.referee.nowUs + us;
  }
}
