import { decodeControlBytes } from '../../../links/i2c-control/decoder';
import type { Emulate } from '../../../simulator/emulation';
import { emulateCharacters } from '../../hd44780/emulator';
import { Hd44780 } from '../../hd44780/emulator/chip';
import { stretchTiming } from '../../hd44780/emulator/timing';
import type { LitDevice } from '../link';
import { EmulatedLight } from './lights';

const TIMING = { ...stretchTiming(39, 43, 1530, 190), powerUpUs: 50_000 };

class Aip31068 extends Hd44780 {
  protected override functionSet(byte: number): void {
    super.functionSet(byte);
    this.eightBit = true;
  }
}

export const emulate: Emulate = (bench) => {
  const chip = new Aip31068(bench.checker, TIMING);
  const characters = { ...emulateCharacters(bench, () => chip), decoder: decodeControlBytes(bench, chip) };
  const fitted = (bench.device as LitDevice).light;
  if (!fitted) return characters;
  const light = new EmulatedLight(fitted.name);
  return {
    ...characters,
    show: () => ({ ...characters.show(), ...light.show() }),
    writeNeighbour(address, bytes) {
      if (address === fitted.address) light.write(bytes);
      return address === fitted.address;
    },
  };
};
