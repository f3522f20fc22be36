// A graphic module: one controller behind a piece of glass, put up as its settings say.
import { type Bench, ByteTaker, type Emulation, type SerialDecoder } from '../../../simulator/emulation';
import { createRandom, fillWithNoise, type Random } from '../../../simulator/noise';
import type { ProtocolChecker } from '../../../simulator/protocol-checker';
import type { GraphicDevice } from '../driver';

export abstract class DotChip extends ByteTaker {
  readonly ram: Uint8Array;

  /** Neither power nor a reset clears the memory. */
  constructor(checker: ProtocolChecker, ramBytes: number) {
    super(checker);
    this.ram = new Uint8Array(ramBytes);
    this.fillMemory(createRandom(ramBytes));
  }

  fillMemory(random: Random): void {
    fillWithNoise(this.ram, 256, random);
  }

  /** Whether the glass is driven at all. */
  abstract get isLit(): boolean;

  /** From the top left of the glass. */
  abstract isSet(x: number, y: number): boolean;
}

/** Its driver made the device, so it is one of these. */
export const readDevice = ({ device }: Bench): GraphicDevice => device as GraphicDevice;

/** Each dot of the glass goes to where a person in front of it sees it. */
function view(chip: DotChip, { width, height, rotation, mirrorX, mirrorY }: GraphicDevice['mounting']): Uint8Array {
  const dots = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      let [x, y] = [mirrorX ? width - 1 - column : column, mirrorY ? height - 1 - row : row];
      if (rotation >= 180) [x, y] = [width - 1 - x, height - 1 - y];
      dots[rotation % 180 === 0 ? y * width + x : (width - 1 - x) * height + y] = Number(chip.isSet(column, row));
    }
  }
  return dots;
}

export const emulateDots = (
  bench: Bench,
  chip: DotChip,
  decoder: SerialDecoder,
  timing: Emulation['timing'],
): Emulation => ({
  controllers: [chip],
  decoder,
  timing,
  show: () => ({ cells: [], cursor: null, power: chip.isLit, dots: view(chip, readDevice(bench).mounting) }),
  powerUp: (random) => chip.fillMemory(random),
});
