import { createRequire } from 'node:module';
import { ParallelDecoder } from '../links/parallel/decoder';
import type { Bench, ByteTaker, Emulate, Emulation } from './emulation';
import type { Random } from './noise';

const load = createRequire(__filename);

/** A display module from one power-up or reset to the next: its controllers, behind the interface that is wired. */
export class Module {
  readonly emulation: Emulation;
  readonly controllers: ByteTaker[];
  /** One for each controller; none on a serial line. */
  readonly parallel: ParallelDecoder[];

  constructor(private readonly bench: Bench) {
    const { checker, device, wiring } = bench;
    // Found by its folder, so that no list of emulators is kept, and only those in use are loaded.
    const { emulate } = load(`../drivers/${device.driver.folder}/emulator`) as { emulate: Emulate };
    const { controllers, decoder, parallel = [] } = (this.emulation = emulate(bench));
    this.controllers = controllers;
    this.parallel = decoder ? [] : parallel.map((chip) => new ParallelDecoder(checker, chip, wiring.readBack));
  }

  /** The levels that the module leaves on D7 to D0. */
  readData(): number {
    const outputs = this.parallel.flatMap(({ output }) => output ?? []);
    if (outputs.length > 1) this.bench.checker.misuse('bus contention: both controllers drive the data');
    return outputs[0] ?? 0xff;
  }

  /** The byte at `index` of a write on the module's own serial line. */
  receive(byte: number, rs: boolean, index: number): void {
    const { checker, wiring } = this.bench;
    if (this.emulation.decoder) this.emulation.decoder.receive(byte, { rs, index });
    else checker.misuse(`a byte on ${wiring.kind.toUpperCase()}, which this module does not have`);
  }

  deafenFor(us: number): void {
    for (const controller of this.controllers) controller.awakeUs = this.bench.checker.nowUs + us;
  }

  scramble(random: Random): void {
    for (const controller of this.controllers) controller.scramble(random);
    for (const pins of this.parallel) pins.scramble(random);
  }
}
